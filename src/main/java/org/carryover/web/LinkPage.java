package org.carryover.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import org.carryover.course.Share;

/** A page for the problem that follows the {@code #} of its address. Browsers keep that part to themselves until asked. */
abstract class LinkPage extends SchoolPage {
    private static final long serialVersionUID = 1L;

    final transient Desk desk;

    LinkPage(Desk desk) {
        super(desk.school);
        this.desk = desk;
    }

    abstract void draw(Share share);

    @Override
    void draw() {
        getElement()
                .executeJs(
                        "addEventListener('hashchange', () => this.isConnected && location.reload()); return location.hash.slice(1, $0)",
                        Share.LONGEST + 2)
                .then(
                        String.class,
                        link -> Failures.of(() -> draw(Share.read(link))).ifPresent(why -> {
                            getContent().removeAll();
                            head(say("link.failed"));
                            add(
                                    ProblemPage.paragraph("notice wrong", new Span(why)),
                                    new Anchor("sandbox", Words.of("sandbox")));
                        }));
    }

    @Override
    void head(String heading, Anchor... above) {
        super.head(heading, above);
        UI.getCurrent().getPage().setTitle(getPageTitle());
    }

    static Anchor toSheet(Share share, String title) {
        return new Anchor("shared#" + share.link(), title);
    }
}
