package org.carryover.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import org.carryover.classroom.Account;
import org.carryover.classroom.School;

/** Joining a class: {@code join}, or {@code join/CODE}. */
@Route(value = "join", layout = Masthead.class)
final class JoinView extends SchoolPage {
    private static final long serialVersionUID = 1L;

    private final transient SignIn signIn;

    JoinView(School school, SignIn signIn) {
        super(school);
        this.signIn = signIn;
    }

    @Override
    void draw() {
        Optional<String> failure = piece(0).isEmpty() ? Optional.of("") : Failures.of(() -> offer(piece(0)));
        if (failure.isPresent()) {
            head(say("join"));
            if (!failure.get().isEmpty()) {
                add(ProblemPage.paragraph("notice wrong", new Span(failure.get())));
            }
            add(new Form().text("code", piece(0)).button("next", form -> {
                school.classes().nameFor(form.text("code"), caller());
                go(address(form.text("code")));
            }));
        }
    }

    private void offer(String code) {
        head(say("join.class", school.classes().nameFor(code, caller())));
        Account account = actor();
        if (account != null) {
            add(
                    new Paragraph(say("signed-in", account.name(), account.login())),
                    new Form().button("join.now", form -> {
                        school.classes().join(actor(), code, caller());
                        go("work");
                    }));
            return;
        }
        add(
                new Paragraph(say("join.text")),
                WelcomeView.newcomer()
                        .button(
                                "join.now",
                                form -> signIn.become(
                                        school.classes().register(code, WelcomeView.newcomerIn(form), caller()),
                                        "work")),
                new Paragraph(
                        new Span(say("join.have-account") + " "),
                        new Anchor("login?next=" + address(code), say("sign-in"))));
    }

    private static String address(String code) {
        return "join/" + code.replaceAll("[^A-Za-z0-9]", "");
    }
}
