package org.carryover.web;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import org.carryover.course.Course;
import org.carryover.course.Lesson;

/** One lesson of the course. */
@Route(value = "lesson", layout = Masthead.class)
final class LessonView extends ProblemPage implements HasUrlParameter<String> {
    private static final long serialVersionUID = 1L;

    private final transient Course course;
    private final transient Desk desk;

    LessonView(Course course, Desk desk) {
        this.course = course;
        this.desk = desk;
    }

    @Override
    public void setParameter(BeforeEvent event, String id) {
        Lesson lesson = course.lesson(id).orElse(null);
        if (lesson == null) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        show(desk.sitting("lesson/" + id, lesson.file()), event);
        course.lessons().stream()
                .skip(course.lessons().indexOf(lesson) + 1L)
                .findFirst()
                .ifPresent(next -> {
                    var onward = new Paragraph(new RouterLink(
                            Words.of("next-lesson", next.file().problem().title()), LessonView.class, next.id()));
                    onward.addClassName("onward");
                    getContent().add(onward);
                });
    }
}
