package org.carryover.worksheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.carryover.analysis.Roots;

/** An expression tree over givens and earlier cells. {@link Formulas} builds tidy ones. */
public sealed interface Formula
        permits Cell,
                Calculus,
                Given,
                Variable,
                Unknown,
                Substitution,
                Formula.Constant,
                Formula.Chosen,
                Formula.Sum,
                Formula.Product,
                Formula.Quotient,
                Formula.Negation,
                Formula.Power,
                Formula.Largest,
                Formula.At,
                Formula.Integral,
                Formula.Root {
    Value evaluate(Scope scope);

    /** The formulas directly inside this one. A cell has none: it stands for its value. */
    default List<Formula> operands() {
        return List.of();
    }

    /** The true value, as a number. */
    default double number() {
        return evaluate(Scope.TRUE).number();
    }

    /** The cells, givens and other leaves that appear, each once, in order. */
    default <T extends Formula> List<T> leaves(Class<T> type) {
        var found = new LinkedHashSet<T>();
        collect(this, type, found);
        return List.copyOf(found);
    }

    private static <T> void collect(Formula formula, Class<T> type, Set<T> found) {
        if (type.isInstance(formula)) {
            found.add(type.cast(formula));
        }
        for (Formula operand : formula.operands()) {
            collect(operand, type, found);
        }
    }

    /** A number that belongs to the formula itself, like the 12 of wL²/12. */
    record Constant(double value) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return new Value.Scalar(value);
        }
    }

    /** The alternative taken at a choice. */
    record Chosen(String alternative) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return new Value.Pick(alternative);
        }
    }

    record Sum(List<Formula> operands) implements Formula {
        public Sum {
            operands = List.copyOf(operands);
        }

        @Override
        public Value evaluate(Scope scope) {
            Value total = operands.get(0).evaluate(scope);
            for (int i = 1; i < operands.size(); i++) {
                total = total.plus(operands.get(i).evaluate(scope));
            }
            return total;
        }
    }

    record Product(List<Formula> operands) implements Formula {
        public Product {
            operands = List.copyOf(operands);
        }

        @Override
        public Value evaluate(Scope scope) {
            Value total = operands.get(0).evaluate(scope);
            for (int i = 1; i < operands.size(); i++) {
                total = total.times(operands.get(i).evaluate(scope));
            }
            return total;
        }
    }

    record Quotient(Formula above, Formula below) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return above.evaluate(scope).over(below.evaluate(scope).number());
        }

        @Override
        public List<Formula> operands() {
            return List.of(above, below);
        }
    }

    record Negation(Formula operand) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return operand.evaluate(scope).times(-1);
        }

        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }
    }

    /** The exponent is 1 or more. */
    record Power(Formula base, int exponent) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return Collections.nCopies(exponent, base.evaluate(scope)).stream()
                    .reduce(Value::times)
                    .orElseThrow();
        }

        @Override
        public List<Formula> operands() {
            return List.of(base);
        }
    }

    /** The greatest magnitude among the operands. */
    record Largest(List<Formula> operands) implements Formula {
        public Largest {
            operands = List.copyOf(operands);
        }

        @Override
        public Value evaluate(Scope scope) {
            double largest = 0;
            for (Formula operand : operands) {
                largest = Math.max(largest, Math.abs(operand.evaluate(scope).number()));
            }
            return new Value.Scalar(largest);
        }
    }

    /** An expression with a value put in for one variable. */
    record At(Formula expression, Variable variable, Formula point) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            return Trigonometry.at(expression.evaluate(scope), variable, point.evaluate(scope));
        }

        @Override
        public List<Formula> operands() {
            return List.of(expression, point);
        }
    }

    record Integral(Formula integrand, Variable variable, Formula from, Formula to) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            if (variable.equals(Variable.ANGLE)) {
                return Trigonometry.integral(
                        integrand.evaluate(scope),
                        angle -> 1,
                        from.evaluate(scope).number(),
                        to.evaluate(scope).number());
            }
            Polynomial integral = Polynomial.of(integrand.evaluate(scope)).integral(variable);
            return integral.substitute(variable, to.evaluate(scope))
                    .plus(integral.substitute(variable, from.evaluate(scope)).times(-1));
        }

        @Override
        public List<Formula> operands() {
            return List.of(integrand, from, to);
        }
    }

    /**
     * Where an expression in one variable crosses zero for the {@code nth} time in an interval, from 0. A student's
     * numbers may move the crossing out of the interval; then it is the nearest one outside. Rounding may
     * also leave a curve that only touches zero, or just misses it; then it is where the curve comes closest.
     */
    record Root(Formula expression, double from, double to, int nth) implements Formula {
        @Override
        public Value evaluate(Scope scope) {
            PolynomialFunction function =
                    Polynomial.of(expression.evaluate(scope)).function();
            List<Double> inside = Roots.between(function, from, to);
            if (!inside.isEmpty()) {
                return new Value.Scalar(inside.get(Math.min(nth, inside.size() - 1)));
            }
            double reach = 100 * (to - from);
            return new Value.Scalar(Roots.between(function, from - reach, to + reach).stream()
                    .min(Comparator.comparingDouble(x -> Math.abs(x - (from + to) / 2)))
                    .or(() -> Roots.between(function.polynomialDerivative(), from - reach, to + reach).stream()
                            .min(Comparator.comparingDouble(x -> Math.abs(function.value(x)))))
                    .orElse(Double.NaN));
        }

        @Override
        public List<Formula> operands() {
            return List.of(expression);
        }
    }
}
