package org.carryover.methods.spans;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Dimension;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Measure;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;

/**
 * The column whose section follows the members, with a width of 1/I. A pin is an infinite area, so the axes pass through
 * it; two pins leave only the distance from the line between them.
 */
final class AnalogousColumn {
    private static final Skill SECTION = new Skill("spans.skill.section");

    /** A coordinate along which the stress varies, from an origin that may be a cell. */
    record Axis(String name, Vec way, Vec base, Formula shift) {
        Formula of(Vec point, Part part) {
            double distance = point.minus(base).dot(way);
            return difference(
                    Givens.signed(
                            Symbol.of(
                                    name,
                                    part instanceof Member member
                                            ? member.leftEnd().label()
                                            : Givens.subscriptOf(part)),
                            Kind.LENGTH,
                            Math.abs(distance) < 1e-9 * point.minus(base).length() ? 0 : distance,
                            part),
                    shift);
        }
    }

    final List<Axis> axes = new ArrayList<>();

    /** Zero when a pin makes it infinite. */
    final Formula area;

    private final SheetWriter sheet;
    private final List<End> chain;
    private final double common;
    private final Map<End, Cell> areas = new LinkedHashMap<>();
    private final Map<String, Cell> inertias = new HashMap<>();

    /** Writes two steps. */
    AnalogousColumn(SheetWriter sheet, List<End> chain) {
        this.sheet = sheet;
        this.chain = chain;
        Structure frame = sheet.structure();
        common = frame.stiffness() == Structure.Stiffness.RELATIVE
                ? 1
                : chain.stream()
                        .mapToDouble(end -> end.member().section().ei())
                        .min()
                        .orElseThrow();
        List<Joint> pins = frame.supports().stream()
                .filter(support -> !support.holdsRotation())
                .map(Support::joint)
                .toList();
        Joint first = chain.get(0).near();
        Vec chord = chain.get(chain.size() - 1).far().at().minus(first.at());
        var ways = new LinkedHashMap<String, Vec>();
        if (isStraight(chain) || pins.size() == 2) {
            ways.put(
                    pins.size() == 2 ? "y" : "x",
                    pins.size() == 2 ? chord.unit().left() : chord.unit());
        } else {
            ways.put("x", Vec.RIGHT);
            ways.put("y", Vec.UP);
        }
        chain.forEach(end -> areas.put(
                end,
                new Rivals(quotient(Givens.length(end.member()), inertia(end.member())))
                        .or(Mistake.of(
                                "i-left-out",
                                Givens.length(end.member()),
                                end.member(),
                                end.member().leftEnd().label()))
                        .writeTo(sheet.cell("strip." + end.id(), Symbol.of("a", end.label()), Kind.LENGTH, SECTION)
                                .at(end.member()))));
        area = pins.isEmpty()
                ? sheet.cell("column.area", Symbol.of("A"), Kind.LENGTH, SECTION)
                        .is(sum(List.copyOf(areas.values())))
                : ZERO;
        ways.forEach((name, way) -> {
            var rough = new Axis(name, way, (pins.isEmpty() ? first : pins.get(0)).at(), ZERO);
            axes.add(pins.isEmpty() ? new Axis(name, way, first.at(), centroid(rough)) : rough);
        });
        sheet.step("spans.column.section")
                .say("spans.column.section.text")
                .sayIf(frame.stiffness() != Structure.Stiffness.RELATIVE, "spans.terms.relative")
                .say("spans.column.axes." + pins.size(), (pins.isEmpty() ? first : pins.get(0)).name())
                .showing(() -> List.of(Sketch.drawing(
                        "spans.figure.column",
                        Stream.of(Mark.Layer.ANALOGOUS_WIDTHS, Mark.Layer.DIMENSIONS, Mark.Layer.STIFFNESSES))));
        secondMoments();
    }

    static boolean isStraight(List<End> chain) {
        return chain.stream()
                .allMatch(end -> Math.abs(end.axis().cross(chain.get(0).axis())) < 1e-6);
    }

    /** Relative to the least, where stiffness is real. */
    Formula inertia(Member member) {
        double ratio = member.section().ei() / common;
        return ratio == 1 ? ONE : Givens.of(Symbol.of("I", member.leftEnd().label()), Kind.NUMBER, ratio, member);
    }

    /** Σ a times the product of two coordinates. */
    Cell secondMoment(Axis first, Axis second) {
        return Objects.requireNonNull(inertias.get(first.name + second.name));
    }

    List<Panel> figure() {
        Vec origin =
                axes.stream().map(axis -> axis.way.times(axis.shift.number())).reduce(axes.get(0).base, Vec::plus);
        return List.of(Sketch.drawing(
                "spans.figure.column",
                Stream.of(new Mark.Point(origin, "O")),
                Mark.Layer.ANALOGOUS_WIDTHS,
                Mark.Layer.DIMENSIONS));
    }

    private Cell centroid(Axis axis) {
        Formula moments = sum(chain.stream()
                .map(end -> product(strip(end), middle(axis, end)))
                .toList());
        return new Rivals(quotient(moments, area))
                .writeTo(sheet.cell("column.centroid." + axis.name, Symbol.of(axis.name, "O"), Kind.LENGTH, SECTION));
    }

    private void secondMoments() {
        var pairs = new LinkedHashMap<String, List<Axis>>();
        for (int i = 0; i < axes.size(); i++) {
            for (Axis second : axes.subList(i, axes.size())) {
                pairs.put(axes.get(i).name + second.name, List.of(axes.get(i), second));
            }
        }
        Dimension cubed = Dimension.of(0, -2);
        var grid = new Grid(sheet.structure(), "column", "spans.column.member");
        pairs.keySet().forEach(name -> grid.column(heading(name), new Measure(Kind.LENGTH, "", 0, cubed)));
        Map<End, Grid.Line> lines = new LinkedHashMap<>();
        Map<String, List<Cell>> terms = new HashMap<>();
        for (End end : chain) {
            Grid.Line line = lines.computeIfAbsent(end, key -> grid.line(end.label()));
            pairs.forEach((name, pair) -> {
                Formula own = quotient(product(extent(pair.get(0), end), extent(pair.get(1), end)), 12);
                Formula transfer = product(middle(pair.get(0), end), middle(pair.get(1), end));
                terms.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(line.put(
                                heading(name),
                                new Rivals(product(strip(end), sum(transfer, own)))
                                        .or(Mistake.of("transfer-left-out", product(strip(end), own), end.member()))
                                        .or(Mistake.of(
                                                "own-inertia-left-out", product(strip(end), transfer), end.member()))
                                        .writeTo(sheet.cell(
                                                        "column." + name + "." + end.id(),
                                                        new Symbol("I", name, end.label()),
                                                        Kind.LENGTH,
                                                        SECTION)
                                                .per(cubed)
                                                .at(end.member()))));
            });
        }
        Grid.Line foot = grid.line("Σ");
        pairs.keySet()
                .forEach(name -> inertias.put(
                        name,
                        foot.put(
                                heading(name),
                                sheet.cell("column." + name, Symbol.of("I", name), Kind.LENGTH, SECTION)
                                        .per(cubed)
                                        .is(sum(terms.getOrDefault(name, List.of()))))));
        sheet.step("spans.column.inertia")
                .say("spans.column.inertia.text")
                .rows(
                        grid.table(),
                        Stream.concat(lines.values().stream().map(Grid.Line::plain), Stream.of(foot.total()))
                                .toArray(Table.Row[]::new))
                .showing(this::figure);
    }

    private static String heading(String name) {
        return "∫" + (name.charAt(0) == name.charAt(1) ? name.charAt(0) + "²" : name) + " da";
    }

    private Cell strip(End end) {
        return Objects.requireNonNull(areas.get(end));
    }

    private static Formula middle(Axis axis, End end) {
        return axis.of(end.member().pointAt(end.member().length() / 2), end.member());
    }

    private static Formula extent(Axis axis, End end) {
        double run = end.axis().dot(axis.way);
        return Math.abs(run) < 1e-9
                ? ZERO
                : Givens.signed(
                        Symbol.of("L", axis.name),
                        Kind.LENGTH,
                        run * end.member().length(),
                        end.member());
    }
}
