package org.carryover.web;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import java.util.List;
import java.util.stream.Stream;
import org.carryover.progress.Drills;
import org.carryover.progress.Mastery;
import org.carryover.progress.Progress;

/** What to drill next, the learner's own mistakes, and how each skill stands. */
@Route(value = "review", layout = Masthead.class)
final class ReviewView extends Composite<Div> implements HasDynamicTitle {
    private static final long serialVersionUID = 1L;
    private static final int MOST_IN_QUEUE = 6;

    private final transient Drills drills;

    ReviewView(Desk desk, Drills drills) {
        this.drills = drills;
        List<Mastery> skills = desk.progress.mastery(desk.learner());
        Div page = getContent();
        page.addClassNames("home", "review");
        page.add(
                new H1(Words.of("review")),
                ProblemPage.paragraph("lead", new Span(Words.of(skills.isEmpty() ? "review.empty" : "review.lead"))));
        if (skills.isEmpty()) {
            page.add(new RouterLink(Words.of("not-found.back"), HomeView.class));
            return;
        }
        List<Mastery> due = skills.stream()
                .filter(Mastery::needsReview)
                .filter(each -> drills.lessonFor(each.skill()).isPresent())
                .toList();
        page.add(
                new H2(Words.of("review.queue")),
                new Paragraph(Words.of(due.isEmpty() ? "review.queue.empty" : "review.queue.text", Drills.CELLS)));
        page.add(list("cards queue", due.stream().limit(MOST_IN_QUEUE).map(this::card)));
        List<Progress.Habit> habits = desk.progress.habits(desk.learner());
        if (!habits.isEmpty()) {
            page.add(
                    new H2(Words.of("review.mistakes")),
                    list("rows", habits.stream().map(this::row)));
        }
        page.add(
                new H2(Words.of("review.skills")),
                new Paragraph(Words.of("review.skills.text")),
                list("rows", skills.stream().map(this::row)));
    }

    @Override
    public String getPageTitle() {
        return Words.of("title", Words.of("review"));
    }

    private ListItem card(Mastery mastery) {
        return new ListItem(
                new H3(new Anchor(
                        DrillView.address(mastery.skill()),
                        mastery.skill().name().plain())),
                new Paragraph(
                        Words.of(mastery.isWeak() ? "review.weak" : "review.due", mastery.clean(), mastery.recent())));
    }

    private ListItem row(Progress.Habit habit) {
        var row = new ListItem(
                new Span(habit.name().plain()),
                new Span(Words.of(habit.times() == 1 ? "review.once" : "review.times", habit.times())));
        drills.lessonFor(habit.skill())
                .ifPresent(lesson ->
                        row.add(new RouterLink(lesson.file().problem().title(), LessonView.class, lesson.id())));
        return row;
    }

    private ListItem row(Mastery mastery) {
        String name = mastery.skill().name().plain();
        var meter = new Element("meter")
                .setAttribute("value", String.valueOf(mastery.strength()))
                .setAttribute("low", "0.79")
                .setAttribute("optimum", "1")
                .setAttribute("aria-label", name);
        long days = (mastery.dueIn().toHours() + 23) / 24;
        var standing = new Span(Words.of(
                "review.standing." + (mastery.isMastered() ? "mastered" : mastery.isWeak() ? "weak" : "sound"),
                mastery.clean(),
                mastery.recent(),
                Words.of(mastery.needsReview() ? "review.now" : days <= 1 ? "review.tomorrow" : "review.days", days)));
        standing.getElement().insertChild(0, meter);
        return new ListItem(
                drills.lessonFor(mastery.skill()).isPresent()
                        ? new Anchor(DrillView.address(mastery.skill()), name)
                        : new Span(name),
                standing);
    }

    private static UnorderedList list(String styles, Stream<ListItem> items) {
        var list = new UnorderedList(items.toArray(ListItem[]::new));
        list.addClassNames(styles);
        return list;
    }
}
