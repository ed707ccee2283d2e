package org.carryover.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.carryover.analysis.Roots;
import org.carryover.structure.Centreline;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Variable;

/** A quantity over part of a member, to be drawn at right angles to it. Positive is towards the top, seen from the left. */
record Plot(Centreline line, double from, double to, Polynomial height) {
    private static final int SAMPLES = 24;

    /** Empty until the reader knows the expression, and while it still holds an unknown. */
    static Optional<Plot> of(Mark.Piece piece, Sight sight) {
        return sight.valueOf(piece.expression())
                .map(Polynomial::of)
                .filter(value -> value.terms().values().stream().allMatch(Double::isFinite))
                .filter(value -> value.variables().stream().allMatch(Variable::isPosition))
                .map(value -> new Plot(
                        Centreline.from(piece.origin()),
                        piece.range().from(),
                        piece.range().to(),
                        value));
    }

    DoubleStream xs() {
        return height.degree() < 2 && isStraight()
                ? DoubleStream.of(from, to)
                : IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> from + (to - from) * i / SAMPLES);
    }

    double largest() {
        return xs().map(height::valueAt).map(Math::abs).max().orElse(0);
    }

    List<Double> turningPoints() {
        return line instanceof Centreline.Arc
                ? Roots.turningPoints(height::valueAt, from, to)
                : Roots.between(height.function().polynomialDerivative(), from, to);
    }

    List<Double> zeros() {
        return isStraight() ? Roots.between(height.function(), from, to) : List.of();
    }

    Vec top(double x) {
        return top(line, x);
    }

    static Vec top(Centreline line, double x) {
        return Canvas.way(line.tangent(x).left())
                .times(line.origin().equals(line.origin().member().leftEnd()) ? 1 : -1);
    }

    Vec at(Canvas canvas, double x, double pixels) {
        return canvas.at(line.point(x)).plus(top(x).times(pixels));
    }

    void fill(Canvas canvas, String style, double pixelsPerUnit) {
        var outline = new ArrayList<Vec>();
        xs().forEach(x -> outline.add(at(canvas, x, height.valueAt(x) * pixelsPerUnit)));
        xs().boxed().sorted(Comparator.reverseOrder()).forEachOrdered(x -> outline.add(at(canvas, x, 0)));
        canvas.svg.shape(style, outline);
    }

    private boolean isStraight() {
        return line instanceof Centreline.Straight;
    }
}
