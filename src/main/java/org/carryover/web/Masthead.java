package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;

/** The frame around every page. */
final class Masthead extends Composite<Div> implements RouterLayout {
    private static final long serialVersionUID = 1L;

    private final Main main = new Main();

    Masthead() {
        var name = new RouterLink(Words.of("name"), HomeView.class);
        name.addClassName("name");
        var header = new Header(
                name,
                new Nav(
                        new RouterLink(Words.of("course"), HomeView.class),
                        new RouterLink(Words.of("review"), ReviewView.class),
                        new RouterLink(Words.of("reference"), ReferenceView.class),
                        new RouterLink(Words.of("open.short"), OpenView.class)));
        header.addClassName("masthead");
        getContent().add(header, main);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }
}
