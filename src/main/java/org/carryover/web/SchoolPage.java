package org.carryover.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.WildcardParameter;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServletRequest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.carryover.classroom.Account;
import org.carryover.classroom.Caller;
import org.carryover.classroom.Denied;
import org.carryover.classroom.School;
import org.carryover.classroom.SchoolClass;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * A page that depends on who is signed in. Whatever the services deny leads a guest to sign in, and looks to anyone else
 * like an address that is not there.
 */
abstract class SchoolPage extends Composite<Div> implements HasUrlParameter<String>, HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    final transient School school;
    private String title = "";
    private String path = "";
    private QueryParameters query = QueryParameters.empty();

    SchoolPage(School school) {
        this.school = school;
    }

    /** Adds the page's content, starting with {@link #head}. */
    abstract void draw();

    @Override
    public void setParameter(BeforeEvent event, @WildcardParameter String rest) {
        path = rest.replace("\0", "");
        query = event.getLocation().getQueryParameters();
        try {
            redraw();
        } catch (Denied denied) {
            getContent().removeAll();
            if (actor() == null) {
                event.forwardTo(
                        "login", QueryParameters.of("next", event.getLocation().getPathWithQueryParameters()));
            } else {
                event.rerouteToError(NotFoundException.class);
            }
        }
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", title);
    }

    /** One piece of the address after the route; empty if there is none. */
    String piece(int index) {
        return Pattern.compile("/").splitAsStream(path).skip(index).findFirst().orElse("");
    }

    Optional<String> asked(String parameter) {
        return query.getSingleParameter(parameter);
    }

    /** Draws the page again, and says under its heading what has just been done. */
    void done(String words, Component... more) {
        redraw();
        Paragraph notice = ProblemPage.paragraph("notice right", new Span(words + " "));
        notice.add(more);
        notice.getElement().setAttribute("role", "status").setAttribute("tabindex", "-1");
        getContent().addComponentAtIndex(2, notice);
        notice.getElement().executeJs("this.focus()");
    }

    void redraw() {
        getContent().removeAll();
        getContent().setClassName("school");
        draw();
    }

    /** The way up, and the heading. */
    void head(String heading, Anchor... above) {
        title = heading;
        add(ProblemPage.paragraph("trail", above), new H1(heading));
    }

    void add(Component... parts) {
        getContent().add(parts);
    }

    void section(String key) {
        add(new H2(say(key)));
        if (Text.of("teach." + key + ".text").isKnown()) {
            add(new Paragraph(say(key + ".text")));
        }
    }

    /** What is seldom needed stays folded. */
    void folded(String key, Component... parts) {
        add(new NativeDetails(say(key), new Div(parts)));
    }

    void go(String address) {
        UI.getCurrent().navigate(address);
    }

    static @Nullable Account actor() {
        return SignIn.account();
    }

    static Caller caller() {
        return new Caller(GuestCookie.learner(), VaadinRequest.getCurrent().getRemoteAddr());
    }

    static String say(String key, Object... arguments) {
        return Text.of("teach." + key, arguments).plain();
    }

    static Anchor toClasses() {
        return new Anchor("teach", say("classes"));
    }

    static Anchor to(SchoolClass taught) {
        return new Anchor("teach/class/" + taught.id(), taught.name());
    }

    /** A whole address to pass on, which one click selects. */
    static Span toCopy(String address) {
        var link = new Span(ServletUriComponentsBuilder.fromContextPath(VaadinServletRequest.getCurrent())
                        .toUriString() + "/" + address);
        link.addClassName("copy");
        return link;
    }
}
