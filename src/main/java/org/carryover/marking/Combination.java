package org.carryover.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Variable;

/**
 * Recognises an equation from another free body: a whole storey for one floor, or moments about where two legs meet.
 * It is a combination of the sheet's equations, and so is satisfied by their solution.
 */
final class Combination {
    private static final double RESIDUAL = 0.01;

    /** The share of an equation that must be new, beside those that stand above it. */
    private static final double NEW = 0.02;

    private Combination() {}

    /** @param above the student's own equations of this system that come before the cell */
    static boolean fits(Cell cell, Value entry, Scope own, List<Polynomial> above) {
        List<Formula> system = cell.algebra().system();
        List<Polynomial> equations =
                system.stream().map(each -> Polynomial.of(each.evaluate(own))).toList();
        List<Variable> unknowns = equations.stream()
                .flatMap(each -> each.variables().stream())
                .distinct()
                .toList();
        Polynomial typed = Polynomial.of(entry);
        if (system.isEmpty() || unknowns.size() != system.size()) {
            return false;
        }
        double[] terms = DoubleStream.concat(
                        DoubleStream.of(typed.coefficient(List.of())),
                        IntStream.range(0, unknowns.size())
                                .mapToDouble(i -> typed.coefficient(List.of(unknowns.get(i)))
                                        * new Unknown(system, unknowns, i)
                                                .evaluate(own)
                                                .number()))
                .toArray();
        double largest = Arrays.stream(terms).map(Math::abs).max().orElseThrow();
        return largest > 0
                && Math.abs(Arrays.stream(terms).sum()) <= RESIDUAL * largest
                && isNew(typed, above, row(equations, unknowns));
    }

    private static boolean isNew(Polynomial typed, List<Polynomial> above, Function<Polynomial, RealVector> row) {
        var basis = new ArrayList<RealVector>();
        for (Polynomial earlier : above) {
            RealVector part = without(basis, row.apply(earlier));
            if (part.getNorm() > 0) {
                basis.add(part.unitVector());
            }
        }
        return without(basis, row.apply(typed)).getNorm()
                > NEW * row.apply(typed).getNorm();
    }

    private static RealVector without(List<RealVector> basis, RealVector row) {
        RealVector left = row;
        for (RealVector unit : basis) {
            left = left.subtract(unit.mapMultiply(unit.dotProduct(left)));
        }
        return left;
    }

    /** Each unknown's coefficients are scaled, so that rotations and sways weigh much the same in any units. */
    private static Function<Polynomial, RealVector> row(List<Polynomial> equations, List<Variable> unknowns) {
        double[] scales = unknowns.stream()
                .mapToDouble(unknown -> Math.sqrt(equations.stream()
                        .mapToDouble(each -> Math.abs(each.coefficient(List.of(unknown))))
                        .max()
                        .orElseThrow()))
                .toArray();
        return equation -> new ArrayRealVector(IntStream.range(0, scales.length)
                .mapToDouble(i -> equation.coefficient(List.of(unknowns.get(i))) / scales[i])
                .toArray());
    }
}
