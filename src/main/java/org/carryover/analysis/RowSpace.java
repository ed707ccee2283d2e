package org.carryover.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Gauss-Jordan elimination one row at a time, for questions of rank in which the order of the rows matters. */
public final class RowSpace {
    /** Geometry typed to seven figures counts as exact: a kink smaller than this is a straight line. */
    static final double RANK_TOLERANCE = 1e-6;

    private final int width;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();

    public RowSpace(int width) {
        this.width = width;
    }

    /** Keeps the row, and says so, if it is independent of those kept so far. */
    public boolean add(double[] candidate) {
        double[] row = candidate.clone();
        double size = Math.abs(row[largest(row)]);
        for (int i = 0; i < rows.size(); i++) {
            subtract(row, rows.get(i), pivots.get(i));
        }
        int pivot = largest(row);
        double lead = row[pivot];
        if (Math.abs(lead) <= RANK_TOLERANCE * size) {
            return false;
        }
        Arrays.setAll(row, j -> row[j] / lead);
        rows.forEach(earlier -> subtract(earlier, row, pivot));
        rows.add(row);
        pivots.add(pivot);
        return true;
    }

    public int rank() {
        return rows.size();
    }

    /** A basis of the vectors that every row takes to zero. */
    public List<double[]> nullSpace() {
        var basis = new ArrayList<double[]>();
        Set<Integer> taken = Set.copyOf(pivots);
        for (int free = 0; free < width; free++) {
            if (!taken.contains(free)) {
                double[] vector = new double[width];
                vector[free] = 1;
                for (int i = 0; i < rows.size(); i++) {
                    vector[pivots.get(i)] = -rows.get(i)[free];
                }
                basis.add(vector);
            }
        }
        return basis;
    }

    private static void subtract(double[] row, double[] reduced, int pivot) {
        double factor = row[pivot];
        for (int j = 0; factor != 0 && j < row.length; j++) {
            row[j] -= factor * reduced[j];
        }
    }

    private static int largest(double[] row) {
        int best = 0;
        for (int j = 1; j < row.length; j++) {
            if (Math.abs(row[j]) > Math.abs(row[best])) {
                best = j;
            }
        }
        return best;
    }
}
