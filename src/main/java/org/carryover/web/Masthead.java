package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import org.carryover.classroom.Account;

/** The frame around every page. */
final class Masthead extends Composite<Div> implements RouterLayout {
    private static final long serialVersionUID = 1L;

    private final Main main = new Main();

    Masthead() {
        var name = new RouterLink(Words.of("name"), HomeView.class);
        name.addClassName("name");
        var links = new Nav(
                new RouterLink(Words.of("course"), HomeView.class),
                new RouterLink(Words.of("review"), ReviewView.class),
                new RouterLink(Words.of("reference"), ReferenceView.class),
                new RouterLink(Words.of("sandbox"), SandboxView.class));
        Account account = SignIn.account();
        Div who = account == null
                ? new Div(new Anchor("login", Words.of("sign-in")))
                : new Div(
                        account.isTeacher()
                                ? new Anchor("teach", Words.of("teach"))
                                : new Anchor("work", Words.of("work")),
                        new Anchor("account", Words.of("account")));
        who.addClassName("who");
        var header = new Header(name, links, who);
        header.addClassName("masthead");
        getContent().add(header, main);
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        main.getElement().appendChild(content.getElement());
    }
}
