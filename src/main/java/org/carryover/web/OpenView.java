package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;

/** Opens a problem file, or its text. */
@Route(value = "open", layout = Masthead.class)
final class OpenView extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    OpenView(Desk desk) {
        getContent().addClassName("open");
        getContent().add(new H1(Words.of("open")), new Paragraph(Words.of("open.text")), new OpenElement(desk));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("open"));
    }
}
