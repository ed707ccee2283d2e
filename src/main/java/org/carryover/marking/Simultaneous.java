package org.carryover.marking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Unknown;

/** Judges unknowns by how well they satisfy the student's own equations, because elimination by hand loses figures. */
final class Simultaneous {
    private static final double RESIDUAL = 0.01;

    private final Unknown unknown;
    private final List<Polynomial> equations;
    private final double[] values;

    /** @param entered the student's values, by the unknown's index */
    Simultaneous(Unknown unknown, Scope own, Map<Integer, Double> entered) {
        this.unknown = unknown;
        equations = unknown.equations().stream()
                .map(equation -> Polynomial.of(equation.evaluate(own)))
                .toList();
        values = IntStream.range(0, equations.size())
                .mapToDouble(i -> entered.getOrDefault(
                        i,
                        new Unknown(unknown.equations(), unknown.variables(), i)
                                .evaluate(own)
                                .number()))
                .toArray();
        int[] open = IntStream.range(0, values.length)
                .filter(i -> !entered.containsKey(i))
                .toArray();
        if (open.length > 0 && Arrays.stream(values).allMatch(Double::isFinite)) {
            fit(open);
        }
    }

    boolean satisfiesAll() {
        return equations.stream().allMatch(this::satisfies);
    }

    /** Whether this unknown follows from the others by one of the equations, as in back-substitution. */
    boolean satisfiesOne() {
        return equations.stream()
                .anyMatch(equation -> Math.abs(term(equation, unknown.index())) > RESIDUAL * largestTerm(equation)
                        && satisfies(equation));
    }

    /** Gives the unknowns that are not entered the values that suit the entered ones best. */
    private void fit(int[] open) {
        var slopes = new Array2DRowRealMatrix(equations.size(), open.length);
        var residuals = new ArrayRealVector(equations.size());
        for (int row = 0; row < equations.size(); row++) {
            Polynomial equation = equations.get(row);
            double scale = largestTerm(equation) > 0 ? largestTerm(equation) : 1;
            residuals.setEntry(row, residual(equation) / scale);
            for (int column = 0; column < open.length; column++) {
                slopes.setEntry(row, column, coefficient(equation, open[column]) / scale);
            }
        }
        double[] change = new SingularValueDecomposition(slopes)
                .getSolver()
                .solve(residuals)
                .toArray();
        for (int column = 0; column < open.length; column++) {
            values[open[column]] -= change[column];
        }
    }

    private boolean satisfies(Polynomial equation) {
        return Math.abs(residual(equation)) <= RESIDUAL * largestTerm(equation);
    }

    private double residual(Polynomial equation) {
        return terms(equation).sum();
    }

    private double largestTerm(Polynomial equation) {
        return terms(equation).map(Math::abs).max().orElseThrow();
    }

    private DoubleStream terms(Polynomial equation) {
        return DoubleStream.concat(
                DoubleStream.of(equation.coefficient(List.of())),
                IntStream.range(0, values.length).mapToDouble(i -> term(equation, i)));
    }

    private double term(Polynomial equation, int index) {
        return coefficient(equation, index) * values[index];
    }

    private double coefficient(Polynomial equation, int index) {
        return equation.coefficient(List.of(unknown.variables().get(index)));
    }
}
