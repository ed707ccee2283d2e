package org.carryover.analysis;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates smooth functions, such as those along a curved member, to the precision of a double. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(32, 0, 1);

    private Quadrature() {}

    /** An integral whose parts cancel is exactly zero. */
    public static double of(DoubleUnaryOperator integrand, double from, double to) {
        double total = 0;
        double size = 0;
        for (int i = 0; from != to && i < RULE.getNumberOfPoints(); i++) {
            double term = RULE.getWeight(i) * integrand.applyAsDouble(from + (to - from) * RULE.getPoint(i));
            total += term;
            size += Math.abs(term);
        }
        return Math.abs(total) < 1e-12 * size ? 0 : total * (to - from);
    }
}
