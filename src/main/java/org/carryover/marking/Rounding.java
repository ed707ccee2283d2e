package org.carryover.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Value;

/**
 * How far three-figure arithmetic can move a formula's value. It matters where large terms nearly cancel:
 * 104.17 − 103.6 is 0.57, but 104 − 104 is 0.
 */
final class Rounding {
    private static final MathContext THREE_FIGURES = new MathContext(3);

    private Rounding() {}

    static Value toThreeFigures(Value value) {
        return value instanceof Value.Pick ? value : map(value, Rounding::toThreeFigures);
    }

    /** The sum of what rounding each input, and each term, does by itself. */
    static Value slack(Formula formula, OwnNumbers own) {
        Value worked = formula.evaluate(own);
        Value slack = Match.EXACT;
        for (Cell cell : formula.leaves(Cell.class)) {
            Value widest = Match.EXACT;
            for (Value variant : own.variantsOf(cell)) {
                Value moved = gap(formula.evaluate(used -> used.equals(cell) ? variant : own.valueOf(used)), worked);
                widest = widest.plus(moved).plus(gap(widest, moved)).times(0.5);
            }
            slack = slack.plus(widest);
        }
        for (Given given : formula.leaves(Given.class)) {
            slack = slack.plus(gap(formula.evaluate(withRounded(given, own)), worked));
        }
        boolean inputsExact = Polynomial.of(slack).terms().values().stream().allMatch(coefficient -> coefficient == 0);
        for (Value term : terms(formula, own)) {
            slack = slack.plus(inputsExact ? gap(toThreeFigures(term), term) : map(term, Rounding::halfThirdFigure));
        }
        return slack;
    }

    /** The worked-out numbers that the formula ends by adding up. */
    private static List<Value> terms(Formula formula, Scope scope) {
        if (formula instanceof Formula.Negation negation) {
            return terms(negation.operand(), scope);
        }
        if (formula instanceof Formula.At at) {
            double x = at.point().evaluate(scope).number();
            return Polynomial.of(at.expression().evaluate(scope)).terms().entrySet().stream()
                    .<Value>map(term -> new Value.Scalar(
                            term.getValue() * Math.pow(x, term.getKey().size())))
                    .toList();
        }
        return formula instanceof Formula.Sum
                ? formula.operands().stream()
                        .filter(term -> !Formulas.isCopy(term))
                        .map(term -> term.evaluate(scope))
                        .toList()
                : List.of();
    }

    private static Scope withRounded(Given rounded, Scope own) {
        return new Scope() {
            @Override
            public Value valueOf(Cell cell) {
                return own.valueOf(cell);
            }

            @Override
            public double valueOf(Given given) {
                return given.equals(rounded) ? toThreeFigures(given.value()) : given.value();
            }
        };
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
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(12))
                        .round(THREE_FIGURES)
                        .doubleValue()
                : number;
    }

    private static double halfThirdFigure(double number) {
        return 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(number))) - 2);
    }
}
