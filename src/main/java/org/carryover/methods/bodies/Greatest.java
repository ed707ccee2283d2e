package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.constant;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.carryover.analysis.Roots;
import org.carryover.worksheet.Calculus;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Variable;

/**
 * Where a quantity along a member has its greatest magnitude.
 *
 * @param turningPoint which root of the slope it is within the portion, from 0; −1 at an end of the portion
 */
public record Greatest(Stretch stretch, double parameter, double value, int turningPoint) {
    /** For a polynomial in each portion, whose turning points are found exactly. */
    public static Greatest of(List<Stretch> stretches, Function<Stretch, PolynomialFunction> quantity) {
        return among(stretches.stream().flatMap(stretch -> {
            PolynomialFunction function = quantity.apply(stretch);
            return candidates(
                    stretch,
                    function::value,
                    Roots.between(function.polynomialDerivative(), stretch.from(), stretch.to()));
        }));
    }

    /** For any smooth function in each portion. */
    public static Greatest ofSmooth(List<Stretch> stretches, Function<Stretch, DoubleUnaryOperator> quantity) {
        return among(stretches.stream().flatMap(stretch -> {
            DoubleUnaryOperator function = quantity.apply(stretch);
            return candidates(stretch, function, Roots.turningPoints(function, stretch.from(), stretch.to()));
        }));
    }

    public static PolynomialFunction function(Formula expression) {
        return Polynomial.of(expression.evaluate(Scope.TRUE)).function();
    }

    /** Writes where it is, for a quantity that has this expression in x over the portion. */
    public Cell writePlace(Cell.Draft place, Formula expression) {
        return turningPoint < 0
                ? place.write(constant(station()), true)
                : place.is(new Formula.Root(
                        new Calculus.Derivative(expression, Variable.X), stretch.from(), stretch.to(), turningPoint));
    }

    /** The distance from the member's start. */
    public double station() {
        return stretch.line().stationAt(parameter);
    }

    private static Stream<Greatest> candidates(Stretch stretch, DoubleUnaryOperator function, List<Double> turns) {
        return IntStream.range(-2, turns.size()).mapToObj(i -> {
            double at = i == -2 ? stretch.from() : i == -1 ? stretch.to() : turns.get(i);
            return new Greatest(stretch, at, function.applyAsDouble(at), Math.max(i, -1));
        });
    }

    /** Of equal magnitudes, the one nearest its member's start. */
    private static Greatest among(Stream<Greatest> candidates) {
        return candidates
                .sorted(Comparator.comparingDouble(Greatest::station)
                        .thenComparingDouble(each -> each.stretch.line().stationAt(each.stretch.middle())))
                .reduce((first, later) -> Math.abs(later.value) > Math.abs(first.value) * (1 + 1e-10) ? later : first)
                .orElseThrow();
    }
}
