package org.carryover.worksheet;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.carryover.analysis.Quadrature;

/** Expressions along a curve, whose terms may hold sin θ and cos θ. They are evaluated, and integrated numerically. */
final class Trigonometry {
    private Trigonometry() {}

    /** Puts a number in for a variable. For θ, that settles its sine and cosine too. */
    static Value at(Value expression, Variable variable, Value point) {
        Value result = Polynomial.of(expression).substitute(variable, point);
        if (variable.equals(Variable.ANGLE)) {
            result = Polynomial.of(result)
                    .substitute(Variable.SINE, new Value.Scalar(snapped(Math.sin(point.number()))));
            result = Polynomial.of(result)
                    .substitute(Variable.COSINE, new Value.Scalar(snapped(Math.cos(point.number()))));
        }
        return result;
    }

    /** The weighted integral along the member. Any other variable stays a symbol. */
    static Value integral(Value integrand, DoubleUnaryOperator weight, double from, double to) {
        Value total = new Value.Scalar(0);
        for (var part : Polynomial.of(integrand).byUnknowns().entrySet()) {
            double area = Quadrature.of(t -> part.getValue().valueAt(t) * weight.applyAsDouble(t), from, to);
            total = total.plus(
                    part.getKey().isEmpty() ? new Value.Scalar(area) : new Polynomial(Map.of(part.getKey(), area)));
        }
        return total;
    }

    private static double snapped(double ratio) {
        return Math.abs(ratio) < 1e-8 ? 0 : ratio;
    }
}
