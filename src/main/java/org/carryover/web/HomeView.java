package org.carryover.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import java.util.List;
import org.carryover.course.Course;
import org.carryover.course.Lesson;
import org.carryover.progress.Progress;

/** The course. */
@Route(value = "", layout = Masthead.class)
final class HomeView extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    HomeView(Course course, Thumbnails thumbnails, Desk desk) {
        List<Progress.Visit> visits = desk.progress.visits(desk.learner());
        Div page = getContent();
        page.addClassName("home");
        var lead = new Paragraph(Words.of("home.lead"));
        lead.addClassName("lead");
        page.add(new H1(Words.of("home.title")), lead);
        page.add(ProblemPage.paragraph(
                "ways",
                visits.stream()
                        .findFirst()
                        .map(last -> new Anchor(last.place(), Words.of("home.resume")))
                        .orElse(new Anchor("lesson/" + course.lessons().get(0).id(), Words.of("home.start")))));
        var contents = new Nav();
        contents.setAriaLabel(Words.of("home.contents"));
        contents.addClassName("units");
        page.add(contents);
        for (Course.Chapter chapter : course.chapters()) {
            var heading = new H2(chapter.title());
            var jump = new NativeButton(chapter.title(), click -> heading.scrollIntoView());
            contents.add(jump);
            var cards = new OrderedList();
            cards.addClassName("cards");
            chapter.lessons()
                    .forEach(lesson -> cards.add(
                            card(lesson, course.lessons().indexOf(lesson) + 1, thumbnails.of(lesson), visits)));
            page.add(heading, new Paragraph(chapter.description()), cards);
        }
        page.add(
                new H2(Words.of("home.own")),
                new Paragraph(Words.of("home.own.text")),
                ProblemPage.paragraph(
                        "ways",
                        new RouterLink(Words.of("home.draw"), SandboxView.class),
                        new RouterLink(Words.of("open"), OpenView.class)));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("home.title"));
    }

    private static Component card(Lesson lesson, int number, String drawing, List<Progress.Visit> visits) {
        var picture = new Svg(drawing);
        picture.addClassName("thumbnail");
        picture.getElement().setAttribute("aria-hidden", "true");
        var link = new RouterLink(
                Words.of("numbered", number, lesson.file().problem().title()), LessonView.class, lesson.id());
        var card =
                new ListItem(picture, new H3(link), new Paragraph(lesson.file().description()));
        visits.stream()
                .filter(visit -> visit.place().matches("(lesson|practice)/" + lesson.id() + "[/?].*"))
                .map(Progress.Visit::finished)
                .reduce(Boolean::logicalOr)
                .ifPresent(finished -> {
                    var badge = new Span(Words.of(finished ? "home.done" : "home.begun"));
                    badge.addClassNames("badge", finished ? "right" : "carried");
                    card.add(badge);
                });
        return card;
    }
}
