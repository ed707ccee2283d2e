package org.carryover.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.carryover.analysis.Along;
import org.carryover.analysis.Roots;
import org.carryover.analysis.Solution;
import org.carryover.structure.Dimension;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Polynomial;

/** Shear and moment diagrams along the members, and the deflected shape. */
final class DiagramDrawing {
    private static final int SAMPLES = 24;
    private static final double DEFLECTION = 24;
    private static final double SAME_POINT = 0.3;

    /** A diagram over part of a member; x runs from {@code origin}. */
    private record Stretch(End origin, double from, double to, PolynomialFunction height) {
        DoubleStream xs() {
            return height.degree() < 2
                    ? DoubleStream.of(from, to)
                    : IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> from + (to - from) * i / SAMPLES);
        }
    }

    private final Canvas canvas;
    private final Sight sight;
    private final boolean tensionSide;
    private final Set<List<Object>> labelled = new HashSet<>();
    private boolean bending;
    private boolean beam;
    private double largest;
    private double pixelsPerUnit;

    DiagramDrawing(Canvas canvas, Sight sight, boolean tensionSide) {
        this.canvas = canvas;
        this.sight = sight;
        this.tensionSide = tensionSide;
    }

    /** Returns whether any of the diagram is known. */
    boolean draw(List<Mark> marks) {
        Mark.Diagram diagram = only(marks, Mark.Diagram.class).findFirst().orElseThrow();
        List<Stretch> stretches = diagram.pieces().stream()
                .flatMap(piece -> sight.valueOf(piece.expression()).stream()
                        .map(value -> new Stretch(
                                piece.origin(),
                                piece.range().from(),
                                piece.range().to(),
                                Polynomial.of(value).function())))
                .filter(stretch ->
                        Arrays.stream(stretch.height.getCoefficients()).allMatch(Double::isFinite))
                .toList();
        Optional<Mark.ExactBending> limit = only(marks, Mark.ExactBending.class).findFirst();
        Map<Member, List<Vec>> exact =
                limit.filter(mark -> sight.seesAnswers()).map(this::exact).orElse(Map.of());
        largest = DoubleStream.concat(
                        stretches.stream()
                                .flatMapToDouble(stretch -> stretch.xs().map(stretch.height::value)),
                        exact.values().stream().flatMap(List::stream).mapToDouble(Vec::y))
                .map(Math::abs)
                .max()
                .orElse(0);
        bending = diagram.bending();
        beam = canvas.structure.members().stream()
                .allMatch(member -> member.axis().y() == 0);
        boolean flat = sight.numbers()
                .of(diagram.bending() ? Kind.MOMENT : Kind.FORCE, largest)
                .equals("0");
        pixelsPerUnit = flat ? 0 : (diagram.bending() && tensionSide ? -1 : 1) * (beam ? 46 : 28) / largest;
        stretches.forEach(this::fill);
        exact.forEach((member, points) -> canvas.svg.line(
                "exact",
                points.stream()
                        .map(point -> at(member.leftEnd(), point.x(), point.y()))
                        .toList()));
        if (sight.seesAnswers() && !flat) {
            stretches.forEach(stretch -> label(stretch, stretches, diagram.bending() && limit.isEmpty()));
        }
        return !stretches.isEmpty();
    }

    void deflectedShape() {
        Solution solution = Solution.of(canvas.structure);
        var shapes = new LinkedHashMap<Member, List<Vec>>();
        for (Member member : canvas.structure.members()) {
            Along across = solution.along(member).displacement(Vec.RIGHT);
            Along down = solution.along(member).displacement(Vec.DOWN);
            shapes.put(
                    member,
                    IntStream.rangeClosed(0, SAMPLES)
                            .mapToDouble(i -> member.length() * i / SAMPLES)
                            .mapToObj(x -> new Vec(across.at(x), down.at(x)))
                            .toList());
        }
        double most = shapes.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Vec::length)
                .max()
                .orElse(0);
        canvas.svg.belongTo("");
        shapes.forEach((member, moves) -> canvas.svg.line(
                "deflected",
                IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(i -> canvas.at(member, member.length() * i / SAMPLES)
                                .plus(moves.get(i).times(most == 0 ? 0 : DEFLECTION / most)))
                        .toList()));
    }

    /** For each member, points of (x from its left end, sagging moment). */
    private Map<Member, List<Vec>> exact(Mark.ExactBending mark) {
        Solution solution = Solution.of(mark.loaded(), mark.props());
        var curves = new LinkedHashMap<Member, List<Vec>>();
        for (Member member : mark.loaded().members()) {
            Along bending = solution.along(member).bending();
            End left = member.leftEnd();
            List<Double> breaks = mark.loaded().breaksOn(member);
            var points = new ArrayList<Vec>();
            for (int piece = 1; piece < breaks.size(); piece++) {
                for (int i = 0; i <= SAMPLES; i++) {
                    double x = i == SAMPLES
                            ? breaks.get(piece)
                            : breaks.get(piece - 1) + (breaks.get(piece) - breaks.get(piece - 1)) * i / SAMPLES;
                    points.add(new Vec(
                            left.distanceTo(x),
                            (left.isStart() ? 1 : -1) * (i == 0 ? bending.justAfter(x) : bending.at(x))));
                }
            }
            curves.put(member, points);
        }
        return curves;
    }

    private void fill(Stretch stretch) {
        var outline = new ArrayList<>(List.of(at(stretch.origin, stretch.from, 0)));
        stretch.xs().forEach(x -> outline.add(at(stretch.origin, x, stretch.height.value(x))));
        outline.add(at(stretch.origin, stretch.to, 0));
        canvas.svg.line("diagram", outline);
    }

    private void label(Stretch stretch, List<Stretch> all, boolean withContraflexure) {
        Vec along = Canvas.way(stretch.origin.axis());
        value(stretch, stretch.from, stepsAt(stretch, stretch.from, all) ? along : Vec.ZERO);
        Roots.between(stretch.height.polynomialDerivative(), stretch.from, stretch.to)
                .forEach(x -> value(stretch, x, Vec.ZERO));
        value(stretch, stretch.to, stepsAt(stretch, stretch.to, all) ? along.times(-1) : Vec.ZERO);
        if (withContraflexure) {
            for (double x : Roots.between(stretch.height, stretch.from, stretch.to)) {
                Vec zero = at(stretch.origin, x, 0);
                canvas.svg.circle("contraflexure", zero, 2.4);
                canvas.labels.add(
                        "quiet",
                        canvas.quantity(threeFigures(x), Dimension.LENGTH),
                        zero,
                        top(stretch.origin).times(tensionSide ? 1 : -1),
                        3);
            }
        }
    }

    /** Whether another piece ends here at a different height on the same side, so that two labels need room. */
    private boolean stepsAt(Stretch stretch, double x, List<Stretch> all) {
        Vec foot = at(stretch.origin, x, 0);
        Vec rise = at(stretch.origin, x, stretch.height.value(x)).minus(foot);
        return all.stream()
                .anyMatch(other -> DoubleStream.of(other.from, other.to).anyMatch(end -> {
                    Vec otherRise =
                            at(other.origin, end, other.height.value(end)).minus(foot);
                    return at(other.origin, end, 0).minus(foot).length() < SAME_POINT
                            && otherRise.minus(rise).length() >= SAME_POINT
                            && otherRise.dot(rise) > 0;
                }));
    }

    /** Pieces that meet at one height share a label. */
    private void value(Stretch stretch, double x, Vec inwards) {
        double height = stretch.height.value(x);
        Vec point = at(stretch.origin, x, height);
        String digits = Numbers.plain(Math.abs(height) < 100 ? threeFigures(height) : height);
        Vec foot = at(stretch.origin, x, 0);
        // A moment passes round a corner whatever its sign is called; a shear that changes sign is another value.
        List<Object> key = List.of(
                Math.round(foot.x()), Math.round(foot.y()), bending && !beam ? digits.replace("-", "") : digits);
        if (Math.abs(height) > 0.002 * largest && labelled.add(key)) {
            Vec outwards = top(stretch.origin).times(Math.signum(height * pixelsPerUnit));
            canvas.labels.add(
                    "value",
                    Lettering.number(digits, ""),
                    point,
                    outwards.plus(inwards.times(2.2)).unit(),
                    2);
        }
    }

    private static double threeFigures(double value) {
        return new BigDecimal(value, new MathContext(3)).doubleValue();
    }

    private Vec at(End origin, double x, double height) {
        return canvas.at(origin.member(), origin.distanceTo(x)).plus(top(origin).times(height * pixelsPerUnit));
    }

    private static Vec top(End origin) {
        return Canvas.way(origin.axis().left());
    }

    private static <T> Stream<T> only(List<Mark> marks, Class<T> type) {
        return marks.stream().filter(type::isInstance).map(type::cast);
    }
}
