package org.carryover.marking;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Substitution;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Variable;

/**
 * How far three-figure arithmetic can move a formula's value. It matters where large terms nearly cancel:
 * 104.17 − 103.6 is 0.57, but 104 − 104 is 0.
 */
final class Rounding {

    private Rounding() {}

    static Value toThreeFigures(Value value) {
        return value instanceof Value.Pick ? value : map(value, Rounding::toThreeFigures);
    }

    /** The formula worked with every given, every term of its sum, and the result at three figures. */
    static Value throughout(Formula formula, Scope cells) {
        Scope scope = withRounded(given -> true, cells);
        List<Formula> terms = formula instanceof Formula.Sum ? formula.operands() : List.of(formula);
        return toThreeFigures(terms.stream()
                .map(term -> toThreeFigures(term.evaluate(scope)))
                .reduce(Value::plus)
                .orElseThrow());
    }

    /** The sum of what rounding each input, and each term, does by itself. */
    static Value slack(Formula formula, OwnNumbers own) {
        Value worked = formula.evaluate(own);
        Value slack = Match.EXACT;
        for (Cell cell : formula.leaves(Cell.class)) {
            Value widest = Match.EXACT;
            for (Value variant : own.variantsOf(cell)) {
                Value moved = gap(formula.evaluate(used -> used.equals(cell) ? variant : own.valueOf(used)), worked);
                widest = wider(widest, moved);
            }
            slack = slack.plus(widest);
        }
        for (Given given : formula.leaves(Given.class)) {
            slack = slack.plus(gap(formula.evaluate(withRounded(given::equals, own)), worked));
        }
        List<Value> terms = terms(formula, own);
        boolean inputsExact = size(slack)
                <= 1e-12 * terms.stream().mapToDouble(Rounding::size).sum();
        for (Value term : terms) {
            slack = slack.plus(inputsExact ? gap(toThreeFigures(term), term) : map(term, Rounding::halfThirdFigure));
        }
        // Two inputs that are each a residue of rounding move their product only together.
        for (Scope rounded : own.asRounded()) {
            slack = wider(slack, gap(formula.evaluate(rounded), worked));
        }
        return slack;
    }

    private static Value wider(Value first, Value second) {
        return first.plus(second).plus(gap(first, second)).times(0.5);
    }

    /** Whether an expression in x is zero at a point, to within the third figure of its terms. */
    static boolean couldBeZero(Formula expression, Value x, Scope own) {
        Formula value = new Formula.At(expression, Variable.X, new Formula.Constant(x.number()));
        return Math.abs(value.evaluate(own).number())
                <= terms(value, own).stream()
                        .mapToDouble(term -> halfThirdFigure(term.number()))
                        .sum();
    }

    /** The worked-out numbers that the formula ends by adding up. */
    private static List<Value> terms(Formula formula, Scope scope) {
        if (formula instanceof Formula.Negation negation) {
            return terms(negation.operand(), scope);
        }
        if (formula instanceof Formula.At at) {
            return termsOf(at.expression(), scope)
                    .map(term -> new Formula.At(term, at.variable(), at.point()).evaluate(scope))
                    .toList();
        }
        if (formula instanceof Substitution put) {
            return put.terms(scope).stream().map(term -> term.evaluate(scope)).toList();
        }
        if (formula instanceof Formula.Integral integral) {
            return termsOf(integral.integrand(), scope)
                    .map(term -> new Formula.Integral(term, integral.variable(), integral.from(), integral.to())
                            .evaluate(scope))
                    .toList();
        }
        return formula instanceof Formula.Sum
                ? formula.operands().stream()
                        .filter(term -> !Formulas.isCopy(term))
                        .map(term -> term.evaluate(scope))
                        .toList()
                : List.of();
    }

    private static Stream<Formula> termsOf(Formula expression, Scope scope) {
        return Polynomial.of(expression.evaluate(scope)).terms().entrySet().stream()
                .map(term -> Formulas.term(term.getValue(), term.getKey()));
    }

    private static Scope withRounded(Predicate<Given> rounded, Scope own) {
        return new Scope() {
            @Override
            public Value valueOf(Cell cell) {
                return own.valueOf(cell);
            }

            @Override
            public double valueOf(Given given) {
                return rounded.test(given) ? toThreeFigures(given.value()) : given.value();
            }
        };
    }

    private static double size(Value value) {
        return Polynomial.of(value).terms().values().stream()
                .mapToDouble(Math::abs)
                .sum();
    }

    private static Value gap(Value first, Value second) {
        return map(first.plus(second.times(-1)), difference -> Double.isFinite(difference) ? Math.abs(difference) : 0);
    }

    private static Value map(Value value, DoubleUnaryOperator change) {
        return value instanceof Polynomial polynomial
                ? polynomial.map(change)
                : new Value.Scalar(change.applyAsDouble(value.number()));
    }

    private static double toThreeFigures(double number) {
        double place = 2 * halfThirdFigure(number);
        // The nudge makes 0.1235 round up, as on paper, though its double lies just below.
        return place > 0 && Double.isFinite(place)
                ? Math.signum(number) * Math.floor(Math.abs(number) / place + 0.5 + 1e-9) * place
                : number;
    }

    private static double halfThirdFigure(double number) {
        return 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(number))) - 2);
    }
}
