package org.carryover.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.carryover.structure.Refusal;

/**
 * Exact constraints C·d = g on the displacements: supports, and members that do not stretch. They need not be
 * independent, so they are solved by singular value decomposition.
 */
final class Ties {
    /**
     * @param flexibility a member's length, or zero for a support: ties that are not independent share their force as
     *     if all the members had one very large EA
     */
    record Tie(RealVector row, double value, double flexibility, String name) {}

    private final List<Tie> ties;
    private final int freedoms;
    private final double[] scales;
    private final RealMatrix matrix;
    private final RealMatrix left;
    private final RealMatrix right;
    private final double[] singular;
    private final int rank;

    Ties(List<Tie> ties, int freedoms) {
        this.ties = ties;
        this.freedoms = freedoms;
        scales = ties.stream().mapToDouble(tie -> 1 / tie.row.getLInfNorm()).toArray();
        // Padded to a square, so that the decomposition holds both null spaces in full.
        int size = Math.max(ties.size(), freedoms);
        matrix = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < ties.size(); i++) {
            matrix.setSubMatrix(
                    new double[][] {ties.get(i).row.mapMultiply(scales[i]).toArray()}, i, 0);
        }
        var decomposition = new SingularValueDecomposition(matrix);
        left = decomposition.getU();
        right = decomposition.getV();
        singular = decomposition.getSingularValues();
        rank = (int) Arrays.stream(singular)
                .filter(value -> value > RowSpace.RANK_TOLERANCE)
                .count();
    }

    /** The displacements that satisfy the ties and are in equilibrium, K·d = f, in every direction left free. */
    RealVector displacements(RealMatrix stiffness, RealVector loads) {
        RealVector forced = forcedDisplacements();
        int size = singular.length;
        if (rank == size) {
            return forced;
        }
        RealMatrix free = right.getSubMatrix(0, size - 1, rank, size - 1);
        RealMatrix padded = MatrixUtils.createRealIdentityMatrix(size)
                .scalarMultiply(Math.max(stiffness.getNorm(), Double.MIN_NORMAL));
        padded.setSubMatrix(stiffness.getData(), 0, 0);
        RealVector amounts = solve(
                free.transpose().multiply(padded).multiply(free),
                free.preMultiply(pad(loads.subtract(stiffness.operate(forced)))));
        return forced.add(free.operate(amounts).getSubVector(0, freedoms));
    }

    /** The force in each tie, such that Cᵀ·λ carries the given loads. */
    double[] forces(RealVector loads) {
        int size = singular.length;
        RealVector forces = left.operate(inverted(right.preMultiply(pad(loads))));
        if (rank < size) {
            RealMatrix selfStress = left.getSubMatrix(0, size - 1, rank, size - 1);
            double typical = ties.stream()
                    .mapToDouble(Tie::flexibility)
                    .filter(f -> f > 0)
                    .average()
                    .orElse(1);
            double[] weights = new double[size];
            Arrays.setAll(
                    weights, i -> i < ties.size() ? ties.get(i).flexibility / typical * scales[i] * scales[i] : 1);
            RealMatrix weighted = selfStress.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights));
            forces =
                    forces.subtract(selfStress.operate(solve(weighted.multiply(selfStress), weighted.operate(forces))));
        }
        double[] scaled = forces.toArray();
        return IntStream.range(0, ties.size())
                .mapToDouble(i -> scaled[i] * scales[i])
                .toArray();
    }

    private RealVector forcedDisplacements() {
        RealVector wanted = new ArrayRealVector(singular.length);
        for (int i = 0; i < ties.size(); i++) {
            wanted.setEntry(i, ties.get(i).value * scales[i]);
        }
        RealVector forced = right.operate(inverted(left.preMultiply(wanted)));
        RealVector misfit = matrix.operate(forced).subtract(wanted);
        List<String> stretched = IntStream.range(0, ties.size())
                .filter(i -> ties.get(i).flexibility > 0 && Math.abs(misfit.getEntry(i)) > 1e-7 * wanted.getLInfNorm())
                .mapToObj(i -> ties.get(i).name)
                .toList();
        if (!stretched.isEmpty()) {
            throw new Refusal("analysis.needs-area", stretched);
        }
        return forced.getSubVector(0, freedoms);
    }

    private RealVector inverted(RealVector components) {
        double[] result = new double[singular.length];
        Arrays.setAll(result, i -> i < rank ? components.getEntry(i) / singular[i] : 0);
        return new ArrayRealVector(result);
    }

    private RealVector pad(RealVector vector) {
        return vector.append(new ArrayRealVector(singular.length - freedoms));
    }

    private static RealVector solve(RealMatrix matrix, RealVector constants) {
        DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw new Refusal("analysis.ill-conditioned");
        }
        return solver.solve(constants);
    }
}
