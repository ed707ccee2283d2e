package org.carryover.methods;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.carryover.methods.bodies.Shape;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.FixedEndTable;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.StandardDeflections;
import org.carryover.structure.Find;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Section;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.UnitSystem;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Symbol;
import org.jspecify.annotations.Nullable;

/** The tables of the reference pages, built from the formulas that the methods use. */
public final class Tables {
    private static final double SPAN = 10;
    private static final double NEAR = 3;
    private static final double FORCE = 11;
    private static final double INTENSITY = 2;
    private static final double COUPLE = 13;
    private static final Joint A = new Joint("A", Vec.ZERO);
    private static final Joint B = new Joint("B", new Vec(SPAN, 0));
    private static final Member BEAM = new Member("AB", A, B, Section.bending(1), false, false, null);
    private static final Mark LETTERS = new Mark.Letters(
            Map.of(SPAN, "L", SPAN / 2, "L/2", NEAR, "a", SPAN - NEAR, "b", FORCE, "P", INTENSITY, "w", COUPLE, "C"));

    /** One case. Its structure has sample numbers, which its figure shows as letters. */
    public record Entry(Text name, Structure structure, List<Mark> marks, List<Line> lines) {}

    /**
     * One formula.
     *
     * @param gives the result of the entry's structure that it equals; null for a formula about a shape
     */
    public record Line(Text name, Formula formula, @Nullable Find gives) {}

    private Tables() {}

    /** Empty for a page that has no table. */
    public static List<Entry> named(String page) {
        return switch (page) {
            case "fixed-end-moments" -> fixedEndMoments();
            case "deflections" -> deflections();
            case "areas" ->
                shapes(shape -> List.of(line("area", shape.area(), null), line("centroid", shape.centroid(), null)));
            case "product-integrals" -> shapes(Tables::products);
            default -> List.of();
        };
    }

    private static List<Entry> fixedEndMoments() {
        var loads = new LinkedHashMap<String, Load>();
        loads.put("uniform", spread(INTENSITY));
        loads.put("central", force(SPAN / 2));
        loads.put("force", force(NEAR));
        loads.put("rising", spread(0));
        loads.put("falling", new Load.Distributed(BEAM, INTENSITY, 0, Vec.DOWN, 0, SPAN, false));
        loads.put("couple", new Load.MemberCouple(BEAM, COUPLE, NEAR));
        var entries = new ArrayList<Entry>();
        for (Support.Type far : List.of(Support.Type.FIXED, Support.Type.ROLLER)) {
            loads.forEach((name, load) -> {
                Structure beam = beam(load, Support.of(A, Support.Type.FIXED), Support.of(B, far));
                List<Line> lines = BEAM.ends().stream()
                        .limit(far == Support.Type.FIXED ? 2 : 1)
                        .map(end -> line(
                                "moment." + end.near().name().toLowerCase(Locale.ROOT),
                                new FixedEndTable(beam, end, far != Support.Type.FIXED)
                                        .entries()
                                        .get(0)
                                        .moment(),
                                at(Find.Quantity.BENDING, end.distanceTo(0))))
                        .toList();
                entries.add(loaded(far == Support.Type.FIXED ? "fixed" : "propped", name, beam, lines));
            });
        }
        return entries;
    }

    private static List<Entry> deflections() {
        Formula length = Givens.length(BEAM);
        Formula rigidity = Givens.of(Symbol.of("EI"), Kind.RIGIDITY, 1, null);
        var table = new StandardDeflections(length, rigidity);
        Formula p = letter("P", FORCE);
        Formula w = letter("w", INTENSITY);
        Formula c = letter("C", COUPLE);
        Formula a = letter("a", NEAR);
        Formula b = letter("b", SPAN - NEAR);
        Formula x = letter("x", 2);
        Peak peak = (load, above, power, below) ->
                quotient(product(constant(above), load, power(length, power)), product(constant(below), rigidity));
        Support root = Support.of(A, Support.Type.FIXED);
        Support[] simple = {Support.of(A, Support.Type.PIN), Support.of(B, Support.Type.ROLLER)};
        return List.of(
                loaded(
                        "cantilever",
                        "tip",
                        beam(force(SPAN), root),
                        List.of(sag("tip", peak.of(p, 1, 3, 3), SPAN), turn("b", peak.of(p, 1, 2, 2), SPAN))),
                loaded(
                        "cantilever",
                        "force",
                        beam(force(NEAR), root),
                        List.of(
                                sag("tip", table.cantileverUnderForce(p, a, length), SPAN),
                                sag("before", table.cantileverUnderForce(p, x, a), 2))),
                loaded(
                        "cantilever",
                        "uniform",
                        beam(spread(INTENSITY), root),
                        List.of(
                                sag("tip", peak.of(w, 1, 4, 8), SPAN),
                                turn("b", peak.of(w, 1, 3, 6), SPAN),
                                sag("any", table.underUniform(true, w, x), 2))),
                loaded(
                        "cantilever",
                        "end-couple",
                        beam(new Load.JointCouple(B, COUPLE), root),
                        List.of(sag("tip", peak.of(c, 1, 2, 2), SPAN), turn("b", peak.of(c, 1, 1, 1), SPAN))),
                loaded(
                        "simple",
                        "central",
                        beam(force(SPAN / 2), simple),
                        List.of(sag("middle", peak.of(p, 1, 3, 48), SPAN / 2), turn("a", peak.of(p, 1, 2, 16), 0))),
                loaded(
                        "simple",
                        "force",
                        beam(force(NEAR), simple),
                        List.of(sag("before", table.spanUnderForce(p, x, b), 2))),
                loaded(
                        "simple",
                        "uniform",
                        beam(spread(INTENSITY), simple),
                        List.of(
                                sag("middle", peak.of(w, 5, 4, 384), SPAN / 2),
                                turn("a", peak.of(w, 1, 3, 24), 0),
                                sag("any", table.underUniform(false, w, x), 2))),
                loaded(
                        "simple",
                        "end-couple",
                        beam(new Load.JointCouple(A, COUPLE), simple),
                        List.of(
                                turn("a", peak.of(c, 1, 1, 3), 0),
                                turn("b", peak.of(c, -1, 1, 6), SPAN),
                                sag("middle", peak.of(c, 1, 2, 16), SPAN / 2))));
    }

    /** A load times a power of the length and a fraction, over EI. */
    private interface Peak {
        Formula of(Formula load, int above, int power, int below);
    }

    private static List<Entry> shapes(Function<Shape, List<Line>> lines) {
        Structure line = new Structure(
                UnitSystem.SI.usual(),
                Structure.Stiffness.RELATIVE,
                List.of(A, B),
                List.of(BEAM),
                List.of(),
                List.of());
        Stretch whole = Stretch.along(line, BEAM.startEnd(), List.of()).get(0);
        return Arrays.stream(Shape.Form.values())
                .map(form -> new Shape(whole, form, letter("h", 1), 1))
                .map(shape -> new Entry(
                        shape.name(),
                        line,
                        List.of(
                                new Mark.Shapes(List.of(shape.piece(ONE)), List.of("")),
                                Mark.Layer.DIMENSIONS,
                                LETTERS),
                        lines.apply(shape)))
                .toList();
    }

    private static List<Line> products(Shape shape) {
        Formula m = letter("m", 3);
        Formula left = Givens.of(Symbol.of("m", "1"), Kind.NUMBER, 5, null);
        Formula right = Givens.of(Symbol.of("m", "2"), Kind.NUMBER, 7, null);
        return List.of(
                line("level", shape.times(m, m), null), line("falling", shape.times(left, ZERO), null),
                line("rising", shape.times(ZERO, right), null), line("sloping", shape.times(left, right), null));
    }

    private static Entry loaded(String supports, String load, Structure beam, List<Line> lines) {
        return new Entry(
                Text.of("tables.case", Text.of("tables." + supports), Text.of("tables.load." + load)),
                beam,
                List.of(Mark.Layer.LOADS, Mark.Layer.DIMENSIONS, LETTERS),
                lines);
    }

    private static Line sag(String where, Formula formula, double x) {
        return line("sag." + where, formula, at(Find.Quantity.DISPLACEMENT, x));
    }

    private static Line turn(String where, Formula formula, double x) {
        return line("turn." + where, formula, at(Find.Quantity.ROTATION, x));
    }

    private static Line line(String name, Formula formula, @Nullable Find gives) {
        return new Line(Text.of("tables.line." + name), formula, gives);
    }

    private static Find at(Find.Quantity quantity, double x) {
        return new Find.AtSection("value", quantity, BEAM, OptionalDouble.of(x), false, Vec.DOWN);
    }

    private static Formula letter(String name, double sample) {
        return Givens.of(Symbol.of(name), Kind.NUMBER, sample, null);
    }

    private static Load force(double at) {
        return new Load.PointForce(BEAM, FORCE, Vec.DOWN, at);
    }

    private static Load spread(double atA) {
        return new Load.Distributed(BEAM, atA, INTENSITY, Vec.DOWN, 0, SPAN, false);
    }

    private static Structure beam(Load load, Support... supports) {
        return new Structure(
                UnitSystem.SI.usual(),
                Structure.Stiffness.RELATIVE,
                List.of(A, B),
                List.of(BEAM),
                List.of(supports),
                List.of(load));
    }
}
