package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;

/** A page that could not be made. It has no masthead, because that needs the database. */
final class FaultView extends Composite<Main> implements HasErrorParameter<Exception>, HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        getContent().removeAll();
        getContent()
                .add(
                        new H1(Words.of("fault")),
                        new Paragraph(Failures.unforeseen(parameter.getCaughtException())),
                        new NativeButton(
                                Words.of("fault.again"),
                                click -> event.getUI().getPage().reload()));
        return 500;
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("fault"));
    }
}
