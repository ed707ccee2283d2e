package org.carryover.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carryover.course.ProblemFile;
import org.carryover.course.Share;
import org.carryover.marking.Exercise;
import org.carryover.progress.Task;
import org.carryover.render.CsvTable;
import org.carryover.render.Handout;
import org.carryover.render.HtmlSheet;
import org.carryover.render.LatexSheet;
import org.carryover.structure.Text;

/** Everything that a problem can be printed or saved as. */
@Route(value = "print", layout = Masthead.class)
final class PrintView extends LinkPage {
    private static final long serialVersionUID = 1L;

    PrintView(Desk desk) {
        super(desk);
    }

    @Override
    void draw(Share share) {
        Task task = desk.taskIn(share);
        Function<ProblemFile, Exercise> set = file -> new Exercise(file.problem(), task.method(), task.options());
        Exercise exercise = set.apply(task.file());
        String title = exercise.problem().title();
        Handout worked = Handout.worked(exercise);
        head(say("print"), toSheet(share, title));
        add(new Paragraph(say("print.method", exercise.method().name())));
        section("print.worked");
        add(formats(title, () -> List.of(Handout.worked(exercise))));
        section("print.blank");
        add(formats(title + " " + say("print.blank"), () -> List.of(Handout.blank(exercise))));
        section("print.variants");
        var made = new Div();
        add(
                task.file().varies()
                        ? new Form().text("variant-count", 6).button("print.make", form -> {
                            List<Handout> handouts =
                                    Handout.withKey(task.file().variants((int) form.number("variant-count")).stream()
                                            .map(set)
                                            .toList());
                            made.removeAll();
                            made.add(formats(title + " " + say("print.variants"), () -> handouts));
                        })
                        : new Paragraph(Text.of("file.variants.none").plain()),
                made);
        section("print.parts");
        add(ProblemPage.paragraph("units", Downloads.link(say("print.file"), title, "yaml", task.file()::text)));
        add(parts(
                say("print.tables"),
                CsvTable.allOf(exercise.sheet(Map.of())).stream()
                        .map(table -> Downloads.link(table.title(), title + " " + table.title(), "csv", table::text))));
        add(parts(
                say("print.figures"),
                worked.pictures().stream()
                        .map(picture -> Downloads.link(
                                picture.caption(), title + " " + picture.caption(), "svg", picture::standalone))));
    }

    private static Paragraph formats(String name, Supplier<List<Handout>> handouts) {
        return ProblemPage.paragraph(
                "ways",
                Downloads.page(say("print.open"), () -> HtmlSheet.of(handouts.get())),
                Downloads.link(say("print.html"), name, "html", () -> HtmlSheet.of(handouts.get())),
                Downloads.link(say("print.latex"), name, "tex", () -> LatexSheet.of(handouts.get())));
    }

    private static Paragraph parts(String label, Stream<Anchor> links) {
        Paragraph list = ProblemPage.paragraph("units", new Span(label));
        links.forEach(list::add);
        list.setVisible(list.getChildren().count() > 1);
        return list;
    }
}
