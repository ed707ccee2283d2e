package org.carryover.web;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import org.carryover.classroom.Account;
import org.carryover.classroom.School;

/** One's own account: signing out, the password, and one's data. */
@Route(value = "account", layout = Masthead.class)
final class AccountView extends SchoolPage {
    private static final long serialVersionUID = 1L;

    private final transient SignIn signIn;

    AccountView(School school, SignIn signIn) {
        super(school);
        this.signIn = signIn;
    }

    @Override
    void draw() {
        Account account = school.accounts().own(actor());
        head(say("account"));
        add(
                new Paragraph(say("signed-in", account.name(), account.login())),
                new Form().button("sign-out", form -> signIn.become(null, "")));
        if (asked("changed").isPresent()) {
            add(ProblemPage.paragraph("notice right", new Span(say("password.changed"))));
        }
        section("own-data");
        add(Downloads.link(
                say("own-data.download"),
                "carryover",
                "json",
                () -> school.accounts().export(account)));
        section("change-password");
        add(new Form()
                .field("old-password", "current-password", "")
                .field("new-password", "new-password", "")
                .button(
                        "set-password",
                        form -> signIn.become(
                                school.accounts()
                                        .changePassword(
                                                actor(),
                                                form.text("old-password"),
                                                form.text("new-password"),
                                                caller()),
                                "account?changed=yes")));
    }
}
