package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;

/** The editor for a problem of one's own. */
@Route(value = "sandbox", layout = Masthead.class)
final class SandboxView extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    SandboxView(Desk desk) {
        getContent().addClassName("school");
        getContent().add(new H1(Words.of("sandbox")));
        desk.objectionToOwnProblems()
                .ifPresentOrElse(
                        why -> getContent().add(ProblemPage.paragraph("notice", new Span(why))),
                        () -> getContent().add(new SandboxElement(desk)));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("sandbox"));
    }
}
