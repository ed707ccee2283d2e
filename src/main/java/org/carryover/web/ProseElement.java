package org.carryover.web;

import com.vaadin.flow.component.Tag;

/** HTML that {@link Page} or {@link Reference} wrote, with all of a writer's own markup escaped. The browser typesets it. */
@Tag("carryover-prose")
final class ProseElement extends com.vaadin.flow.component.Component {
    private static final long serialVersionUID = 1L;

    ProseElement(String html) {
        getElement().setProperty("markup", html);
    }
}
