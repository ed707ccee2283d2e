package org.carryover.methods.distribution;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carryover.analysis.Prop;
import org.carryover.methods.steps.Convention;
import org.carryover.methods.steps.Diagrams;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;

/** The figures of one table: clamps and turning joints, the moment diagram so far, and the falling error. */
final class Pictures {
    private final Scheme scheme;
    private final Loading loading;
    private final Columns columns;

    Pictures(Scheme scheme, Loading loading, Columns columns) {
        this.scheme = scheme;
        this.loading = loading;
        this.columns = columns;
    }

    /** The structure with every joint locked, and a number beside some ends. */
    static Panel locked(Scheme scheme, Loading loading, Map<End, Cell> notes, Mark... layers) {
        return Sketch.drawing(
                "distribution.figure.locked",
                Stream.concat(held(scheme, loading, List.of()), notes(notes.values())),
                layers);
    }

    static Stream<Mark> props(List<Prop> props) {
        return props.stream().map(prop -> new Mark.Restraint(prop.joint(), prop.direction()));
    }

    /** The moments at the ends, and the diagram that they give. */
    static List<Panel> moments(Structure loaded, List<Prop> props, Convention convention, Map<End, Cell> moments) {
        Stream<Mark> notes = moments.entrySet().stream().map(entry -> new Mark.Note(entry.getKey(), entry.getValue()));
        return List.of(
                Sketch.drawing("distribution.figure.moments", Stream.concat(props(props), notes)),
                diagram(loaded, props, end -> convention.convert(Objects.requireNonNull(moments.get(end)))));
    }

    /** The figure just after a row has been written. */
    Supplier<List<Panel>> after(
            Collection<Cell> row, Collection<Node> released, List<Mark> action, List<Formula> residuals) {
        int cycles = residuals.size();
        return () -> {
            Cell last = Collections.max(row, Comparator.comparingInt(Cell::index));
            Stream<Mark> marks = Stream.of(held(scheme, loading, released), action.stream(), notes(row))
                    .flatMap(Function.identity());
            return withChart(
                    List.of(
                            Sketch.drawing(
                                    released.isEmpty() ? "distribution.figure.locked" : "distribution.figure.released",
                                    marks),
                            diagram(loading.loaded(), loading.props(), columns.totalsUpTo(last))),
                    residuals.subList(0, cycles));
        };
    }

    Supplier<List<Panel>> summed(Map<End, Cell> sums, List<Formula> residuals) {
        return () ->
                withChart(moments(loading.loaded(), loading.props(), scheme.settings.convention(), sums), residuals);
    }

    private static List<Panel> withChart(List<Panel> panels, List<Formula> residuals) {
        if (residuals.size() < 2 || Formulas.isZero(residuals.get(1))) {
            return panels;
        }
        return Stream.concat(
                        panels.stream(),
                        Stream.of(new Panel.Convergence(Text.of("distribution.figure.error"), residuals)))
                .toList();
    }

    private static Panel diagram(Structure loaded, List<Prop> props, Function<End, Formula> clockwise) {
        return Sketch.drawing(
                "steps.figure.bending",
                Stream.of(
                        Diagrams.bending(loaded, clockwise), new Mark.ExactBending(loaded.withoutStretching(), props)));
    }

    private static Stream<Mark> held(Scheme scheme, Loading loading, Collection<Node> released) {
        Set<Joint> turning = released.stream().map(Node::joint).collect(Collectors.toSet());
        Stream<Mark> clamps = scheme.released().stream()
                .filter(node -> !scheme.isReleasedOnce(node))
                .map(Node::joint)
                .distinct()
                .filter(joint -> !turning.contains(joint))
                .map(Mark.Clamp::new);
        Stream<Mark> axis = scheme.mirror().stream().map(mirror -> new Mark.Axis(mirror.axis()));
        return Stream.of(clamps, axis, props(loading.props())).flatMap(Function.identity());
    }

    private static Stream<Mark> notes(Collection<Cell> cells) {
        return cells.stream()
                .filter(cell -> !Formulas.isZero(cell.formula()))
                .sorted(Comparator.comparingInt(Cell::index))
                .flatMap(cell ->
                        cell.part().stream().filter(End.class::isInstance).map(end -> new Mark.Note((End) end, cell)));
    }
}
