package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import org.carryover.course.Reference;
import org.jspecify.annotations.Nullable;

/** One reference page, under links to them all. */
@Route(value = "reference", layout = Masthead.class)
final class ReferenceView extends Composite<Div> implements HasUrlParameter<String>, HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    private String title = "";

    @Override
    public void setParameter(BeforeEvent event, @OptionalParameter @Nullable String named) {
        String id = named == null ? Reference.PAGES.get(0) : named;
        if (!Reference.PAGES.contains(id)) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        title = Reference.title(id).plain();
        var pages = new Nav();
        pages.setAriaLabel(Words.of("reference"));
        pages.addClassName("units");
        for (String page : Reference.PAGES) {
            var link = new RouterLink(Reference.title(page).plain(), ReferenceView.class, page);
            link.getElement().setAttribute("aria-current", String.valueOf(page.equals(id)));
            pages.add(link);
        }
        getContent().removeAll();
        getContent().addClassName("reference");
        getContent().add(pages, new H1(title), new ProseElement(Reference.html(id)));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", title);
    }
}
