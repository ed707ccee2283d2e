package org.carryover.worksheet;

import java.util.Arrays;
import java.util.List;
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

    /** NaN when the equations have no single solution. */
    @Override
    public Value evaluate(Scope scope) {
        int size = variables.size();
        double[][] coefficients = new double[size][];
        double[] constants = new double[size];
        for (int i = 0; i < size; i++) {
            Polynomial equation = Polynomial.of(equations.get(i).evaluate(scope));
            double[] row = variables.stream()
                    .mapToDouble(v -> equation.coefficient(List.of(v)))
                    .toArray();
            double scale = Math.max(Arrays.stream(row).map(Math::abs).max().orElseThrow(), Double.MIN_NORMAL);
            coefficients[i] =
                    Arrays.stream(row).map(coefficient -> coefficient / scale).toArray();
            constants[i] = -equation.coefficient(List.of()) / scale;
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(coefficients, false), 1e-14).getSolver();
        return new Value.Scalar(
                solver.isNonSingular()
                        ? solver.solve(new ArrayRealVector(constants)).getEntry(index)
                        : Double.NaN);
    }

    @Override
    public List<Formula> operands() {
        return equations;
    }
}
