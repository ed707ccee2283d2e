package org.carryover.worksheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** One unknown of simultaneous equations. Each equation is linear in the variables and equals zero. */
public record Unknown(List<Formula> equations, List<Variable> variables, int index) implements Formula {
    public Unknown {
        equations = List.copyOf(equations);
        variables = List.copyOf(variables);
    }

    /** NaN when the equations have no single solution. Any other variable in them stays a symbol in the result. */
    @Override
    public Value evaluate(Scope scope) {
        int size = variables.size();
        var coefficients = new Array2DRowRealMatrix(size, size);
        var constants = new LinkedHashMap<List<Variable>, ArrayRealVector>();
        for (int i = 0; i < size; i++) {
            Polynomial equation = Polynomial.of(equations.get(i).evaluate(scope));
            double[] row = variables.stream()
                    .mapToDouble(v -> equation.coefficient(List.of(v)))
                    .toArray();
            double scale = Math.max(Arrays.stream(row).map(Math::abs).max().orElseThrow(), Double.MIN_NORMAL);
            coefficients.setRow(
                    i,
                    Arrays.stream(row).map(coefficient -> coefficient / scale).toArray());
            for (var term : equation.terms().entrySet()) {
                if (Collections.disjoint(term.getKey(), variables)) {
                    constants
                            .computeIfAbsent(term.getKey(), key -> new ArrayRealVector(size))
                            .setEntry(i, -term.getValue() / scale);
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(coefficients, 1e-14).getSolver();
        if (!solver.isNonSingular()) {
            return new Value.Scalar(Double.NaN);
        }
        Value total = new Value.Scalar(0);
        for (var part : constants.entrySet()) {
            double amount = solver.solve(part.getValue()).getEntry(index);
            total = total.plus(
                    part.getKey().isEmpty() ? new Value.Scalar(amount) : new Polynomial(Map.of(part.getKey(), amount)));
        }
        return total;
    }

    @Override
    public List<Formula> operands() {
        return equations;
    }
}
