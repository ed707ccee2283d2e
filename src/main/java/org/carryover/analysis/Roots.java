package org.carryover.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Where a polynomial changes sign. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 500;
    private static final double NOISE = 1e-9;

    private static final int BRACKETS = 48;

    private Roots() {}

    /** The crossings strictly inside an interval, in order. Between two turning points there is at most one. */
    public static List<Double> between(PolynomialFunction function, double from, double to) {
        if (function.degree() < 1 || !(from < to)) {
            return List.of();
        }
        var stops = new ArrayList<>(List.of(from));
        stops.addAll(between(function.polynomialDerivative(), from, to));
        stops.add(to);
        double size = stops.stream()
                .mapToDouble(x -> Math.abs(function.value(x)))
                .max()
                .orElseThrow();
        var roots = new ArrayList<Double>();
        for (int i = 1; i < stops.size(); i++) {
            double before = function.value(stops.get(i - 1)) / size;
            double after = function.value(stops.get(i)) / size;
            if (Math.min(before, after) < -NOISE && Math.max(before, after) > NOISE) {
                roots.add(new BrentSolver(1e-15, 1e-14 * (to - from), 0)
                        .solve(MOST_EVALUATIONS, function, stops.get(i - 1), stops.get(i)));
            }
        }
        return roots;
    }

    /** Where a smooth function stops rising or falling, strictly inside an interval: the roots of its slope. */
    public static List<Double> turningPoints(DoubleUnaryOperator function, double from, double to) {
        double step = 1e-5 * (to - from);
        double size = Math.abs(function.applyAsDouble(from + step)) + Math.abs(function.applyAsDouble((from + to) / 2));
        org.apache.commons.math3.analysis.UnivariateFunction rise =
                x -> function.applyAsDouble(x + step) - function.applyAsDouble(x - step);
        var found = new ArrayList<Double>();
        double left = from + 2 * step;
        double before = rise.value(left);
        for (int i = 1; i <= BRACKETS; i++) {
            double right = from + 2 * step + (to - from - 4 * step) * i / BRACKETS;
            double after = rise.value(right);
            if (Math.abs(after) > 1e-14 * size) {
                if (before * after < 0) {
                    found.add(
                            new BrentSolver(1e-15, 1e-12 * (to - from), 0).solve(MOST_EVALUATIONS, rise, left, right));
                }
                left = right;
                before = after;
            }
        }
        return found;
    }
}
