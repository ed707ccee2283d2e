package org.carryover.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import org.carryover.course.Course;
import org.carryover.course.Lesson;

/** The course. */
@Route(value = "", layout = Masthead.class)
final class HomeView extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    HomeView(Course course, Thumbnails thumbnails) {
        Div page = getContent();
        page.addClassName("home");
        var lead = new Paragraph(Words.of("home.lead"));
        lead.addClassName("lead");
        page.add(new H1(Words.of("home.title")), lead);
        for (Course.Chapter chapter : course.chapters()) {
            var cards = new OrderedList();
            cards.addClassName("cards");
            chapter.lessons()
                    .forEach(lesson ->
                            cards.add(card(lesson, course.lessons().indexOf(lesson) + 1, thumbnails.of(lesson))));
            page.add(new H2(chapter.title()), new Paragraph(chapter.description()), cards);
        }
        page.add(
                new H2(Words.of("home.own")),
                new Paragraph(Words.of("home.own.text")),
                new RouterLink(Words.of("open"), OpenView.class));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("home.title"));
    }

    private static Component card(Lesson lesson, int number, String drawing) {
        var picture = new Svg(drawing);
        picture.addClassName("thumbnail");
        picture.getElement().setAttribute("aria-hidden", "true");
        var link = new RouterLink(
                Words.of("numbered", number, lesson.file().problem().title()), LessonView.class, lesson.id());
        return new ListItem(picture, new H3(link), new Paragraph(lesson.file().description()));
    }
}
