package org.carryover.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.carryover.course.Share;
import org.carryover.marking.Exercise;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.progress.Rules;
import org.carryover.progress.SetWork;
import org.carryover.progress.Sitting;
import org.carryover.progress.Task;
import org.carryover.render.Handout;
import org.carryover.render.Notation;
import org.carryover.render.Numbers;
import org.carryover.render.Working;
import org.carryover.structure.Problem;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Worksheet;

/** One problem by two methods, side by side. */
@Route(value = "compare", layout = Masthead.class)
final class CompareView extends LinkPage {
    private static final long serialVersionUID = 1L;

    private final transient SetWork sheets;

    CompareView(Desk desk, SetWork sheets) {
        super(desk);
        this.sheets = sheets;
    }

    @Override
    void draw(Share share) {
        Task task = desk.taskIn(share);
        Problem problem = task.file().problem();
        List<Method> methods = Methods.taking(problem);
        List<Cell> results = Handout.results(
                new Exercise(problem, task.method(), task.options()),
                task.method().write(problem, task.options()));
        // The first rival that finds any of the same things.
        Method other = methods.stream()
                .filter(method -> !method.equals(task.method())
                        && results.stream().anyMatch(cell -> method.gives(problem, cell.id()))
                        && Methods.refusal(method, problem).isEmpty())
                .findFirst()
                .orElse(methods.get(methods.size() - 1));
        List<Wire.Labelled> offered = methods.stream()
                .map(method -> new Wire.Labelled(method.id(), method.name().plain()))
                .toList();
        var both = new Div();
        head(say("compare"), toSheet(share, problem.title()));
        var pick = new Form()
                .select("first-method", task.method().id(), offered)
                .select("second-method", other.id(), offered)
                .button(
                        "compare.go",
                        form -> compare(
                                both,
                                task,
                                Methods.named(form.text("first-method")),
                                Methods.named(form.text("second-method"))));
        pick.addClassName("pair");
        add(pick, both);
        compare(both, task, task.method(), other);
    }

    private void compare(Div place, Task task, Method first, Method second) {
        List<Sitting> two = Stream.of(first, second)
                .map(method ->
                        sheets.worked(new Task("", task.file(), method, task.options(), null, 0), () -> Rules.FREE))
                .toList();
        Worksheet left = two.get(0).sheet();
        Worksheet right = two.get(1).sheet();
        var table = new Listing(
                say("compare"),
                List.of(say("compare.what"), first.name().plain(), second.name().plain()));
        table.row(
                List.of(say("compare.steps"), left.steps().size(), right.steps().size()));
        table.row(List.of(say("compare.values"), asked(left), asked(right)));
        List<Cell> common = Handout.results(two.get(0).exercise(), left).stream()
                .filter(cell -> second.gives(task.file().problem(), cell.id())
                        && right.cell(cell.id()).isPresent())
                .toList();
        for (Cell cell : common) {
            table.row(List.of(cell.symbol(), shown(left, cell.id()), shown(right, cell.id())));
        }
        var columns = new Div();
        columns.addClassName("side-by-side");
        two.forEach(sitting -> columns.add(new Div(
                new H2(sitting.task().method().name().plain()),
                SheetElement.toLookAt(sitting, cell -> Optional.empty()))));
        place.removeAll();
        place.add(new Paragraph(say(common.isEmpty() ? "compare.nothing" : "compare.text")), table.done(), columns);
    }

    private static long asked(Worksheet sheet) {
        return sheet.cells().stream()
                .filter(cell -> cell.isAsked() && cell.choice().isEmpty())
                .count();
    }

    private static String shown(Worksheet sheet, String id) {
        Cell cell = sheet.cell(id).orElseThrow();
        var numbers = new Numbers(sheet);
        return new Working(Notation.PLAIN, numbers, Scope.TRUE).value(cell).replace('-', '−') + " "
                + numbers.unit(cell);
    }
}
