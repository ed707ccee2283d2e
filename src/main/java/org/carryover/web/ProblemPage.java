package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasDynamicTitle;

/** A problem's title over its sheet. The address may end in {@code ?mode=guided} or {@code ?mode=check}. */
abstract class ProblemPage extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    private String title = "";

    void show(Sitting sitting, BeforeEvent event) {
        event.getLocation().getQueryParameters().getSingleParameter("mode").ifPresent(sitting::switchTo);
        title = sitting.file.problem().title();
        Div page = getContent();
        page.removeAll();
        page.addClassName("problem");
        page.add(new H1(title));
        if (!sitting.file.description().isEmpty()) {
            var lead = new Paragraph(sitting.file.description());
            lead.addClassName("lead");
            page.add(lead);
        }
        page.add(new SheetElement(sitting));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", title);
    }
}
