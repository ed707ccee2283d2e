package org.carryover.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import org.carryover.classroom.Account;
import org.carryover.classroom.School;

/** Signing in. {@code ?next=} names the page to go on to. */
@Route(value = "login", layout = Masthead.class)
final class LoginView extends SchoolPage {
    private static final long serialVersionUID = 1L;

    private final transient SignIn signIn;

    LoginView(School school, SignIn signIn) {
        super(school);
        this.signIn = signIn;
    }

    @Override
    void draw() {
        head(say("sign-in"));
        add(
                new Form()
                        .field("login", "username", "")
                        .field("password", "current-password", "")
                        .button("sign-in", this::enter),
                new Paragraph(new Span(say("sign-in.new") + " "), new Anchor("join", say("join"))),
                new Paragraph(say("sign-in.lost")));
    }

    private void enter(Form.Values form) {
        Account account = school.accounts().signIn(form.text("login"), form.text("password"), caller());
        // Only an address inside the app, so that a link cannot send anyone elsewhere.
        signIn.become(
                account,
                asked("next")
                        .filter(next -> next.matches("[a-z][\\w/?=&.%-]*"))
                        .orElse(account.isTeacher() ? "teach" : "work"));
    }
}
