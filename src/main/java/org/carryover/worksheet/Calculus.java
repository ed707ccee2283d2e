package org.carryover.worksheet;

import java.util.List;

/** The operations beyond arithmetic that a formula can hold, besides the definite integral. */
public sealed interface Calculus extends Formula {
    /** A partial derivative. */
    record Derivative(Formula expression, Variable variable) implements Calculus {
        @Override
        public Value evaluate(Scope scope) {
            return Polynomial.of(expression.evaluate(scope)).derivative(variable);
        }

        @Override
        public List<Formula> operands() {
            return List.of(expression);
        }
    }

    /** The integral in x, with no constant. */
    record Antiderivative(Formula integrand) implements Calculus {
        @Override
        public Value evaluate(Scope scope) {
            return Polynomial.of(integrand.evaluate(scope)).integral(Variable.X);
        }

        @Override
        public List<Formula> operands() {
            return List.of(integrand);
        }
    }

    /** The integral in x of the integrand times (1 + slope²) to the power of ½, or with {@code shortened} of −½. */
    record AlongSlope(Formula integrand, Formula slope, boolean shortened, Formula from, Formula to)
            implements Calculus {
        @Override
        public Value evaluate(Scope scope) {
            Polynomial rise = Polynomial.of(slope.evaluate(scope));
            return Trigonometry.integral(
                    integrand.evaluate(scope),
                    x -> Math.pow(Math.hypot(1, rise.valueAt(x)), shortened ? -1 : 1),
                    from.evaluate(scope).number(),
                    to.evaluate(scope).number());
        }

        @Override
        public List<Formula> operands() {
            return List.of(integrand, slope, from, to);
        }
    }

    /** A square root. */
    record SquareRoot(Formula square) implements Calculus {
        @Override
        public Value evaluate(Scope scope) {
            return new Value.Scalar(Math.sqrt(square.evaluate(scope).number()));
        }

        @Override
        public List<Formula> operands() {
            return List.of(square);
        }
    }

    /** The greatest, or else the least, of some numbers, each with its sign. */
    record Extreme(boolean greatest, List<Formula> operands) implements Calculus {
        public Extreme {
            operands = List.copyOf(operands);
        }

        @Override
        public Value evaluate(Scope scope) {
            return new Value.Scalar(operands.stream()
                    .mapToDouble(operand -> operand.evaluate(scope).number())
                    .reduce(greatest ? Math::max : Math::min)
                    .orElseThrow());
        }
    }
}
