package org.carryover.analysis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Where a polynomial changes sign. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 500;
    private static final double NOISE = 1e-9;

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
}
