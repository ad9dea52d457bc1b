package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * LDLᵀ of a {@link Problem}'s H over its free unknowns. Edges come first, since their block is sparse, and zeros are
 * skipped. If a pivot vanishes, a faint ridge picks the solution of least scaled norm.
 */
final class Cholesky {
    /** A pivot below this share of its scale counts as 0. */
    static final double SINGULAR = 1e-11;

    private static final double RIDGE = 1e-9;
    /** From this many non-zeros a vectorised loop over the whole row is faster. */
    private static final int DENSE_ROW = 32;

    private final Problem problem;
    private int size;
    private int edges;
    private int[] unknown = new int[0];
    private int[] position = new int[0];
    /** The upper triangle of D Lᵀ. */
    private double[][] rows = new double[0][];
    /** The columns of each row's non-zeros, right of the diagonal. */
    private int[][] columns = new int[0][];

    private int[] counts = new int[0];
    private double[] inversePivots = new double[0];
    private double[] work = new double[0];
    private int dependent = -1;

    Cholesky(Problem problem) {
        this.problem = problem;
    }

    void factor() {
        order();
        dependent = eliminate(0);
        if (dependent >= 0) {
            eliminate(RIDGE);
        }
    }

    /** An unknown whose column the others span, or −1. */
    int dependent() {
        return dependent;
    }

    private void order() {
        if (position.length < problem.size) {
            position = new int[problem.capacity()];
            unknown = new int[problem.capacity()];
        }
        size = 0;
        for (int k = problem.links; k < problem.size; k++) {
            position[k] = problem.isFree(k) ? size : -1;
            if (problem.isFree(k)) {
                unknown[size++] = k;
            }
        }
        edges = size;
        for (int p = 0; p < problem.links; p++) {
            unknown[size++] = p;
        }
        if (rows.length < size) {
            int capacity = size + size / 4 + 8;
            rows = new double[capacity][capacity];
            columns = new int[capacity][capacity];
            counts = new int[capacity];
            inversePivots = new double[capacity];
            work = new double[capacity];
        }
    }

    private void assemble() {
        for (int r = 0; r < size; r++) {
            double[] row = rows[r];
            Arrays.fill(row, r, size, 0);
            for (int p = Math.max(r - edges, 0); p < problem.links; p++) {
                row[edges + p] = problem.linkColumns[p][unknown[r]];
            }
        }
        for (Star star : problem.stars) {
            // Slots are in the order of their unknowns, so these entries lie in the upper triangle.
            for (int slot = 0; slot < star.degree; slot++) {
                int r = position[star.unknown[slot]];
                for (int other = slot; other < star.degree && r >= 0; other++) {
                    int c = position[star.unknown[other]];
                    if (c >= 0) {
                        rows[r][c] += star.gram[slot * star.capacity() + other];
                    }
                }
            }
        }
    }

    /** Returns −1, or without a ridge the first unknown whose pivot vanished. */
    private int eliminate(double ridge) {
        assemble();
        for (int r = 0; r < size; r++) {
            double scale = problem.scale[unknown[r]];
            double pivot = rows[r][r] + ridge * scale;
            if (scale <= Problem.NEGLIGIBLE) {
                inversePivots[r] = 0;
            } else if (pivot > SINGULAR * scale) {
                inversePivots[r] = 1 / pivot;
            } else if (ridge == 0) {
                return unknown[r];
            } else {
                inversePivots[r] = 0;
            }
            updateBelow(r);
        }
        return -1;
    }

    private void updateBelow(int r) {
        double[] row = rows[r];
        int[] nonZero = columns[r];
        int count = 0;
        for (int c = r + 1; c < size; c++) {
            nonZero[count] = c;
            count += row[c] == 0 ? 0 : 1;
        }
        counts[r] = count;
        boolean dense = count >= DENSE_ROW && 3 * count > size - r;
        for (int a = 0; a < count; a++) {
            double[] below = rows[nonZero[a]];
            double factor = -row[nonZero[a]] * inversePivots[r];
            if (dense) {
                Loops.addScaled(below, factor, row, nonZero[a], size);
            } else {
                for (int b = a; b < count; b++) {
                    below[nonZero[b]] += factor * row[nonZero[b]];
                }
            }
        }
    }

    /** Replaces a vector over the problem's unknowns by H⁻¹ times it; those that are not free become 0. */
    void solve(double[] vector) {
        for (int r = 0; r < size; r++) {
            work[r] = vector[unknown[r]];
        }
        for (int r = 0; r < size; r++) {
            double[] row = rows[r];
            int[] nonZero = columns[r];
            double value = work[r] * inversePivots[r];
            for (int a = 0; a < counts[r]; a++) {
                work[nonZero[a]] -= value * row[nonZero[a]];
            }
        }
        Arrays.fill(vector, 0, problem.size, 0);
        for (int r = size - 1; r >= 0; r--) {
            double[] row = rows[r];
            int[] nonZero = columns[r];
            double value = work[r];
            for (int a = counts[r] - 1; a >= 0; a--) {
                value -= row[nonZero[a]] * work[nonZero[a]];
            }
            work[r] = value * inversePivots[r];
            vector[unknown[r]] = work[r];
        }
    }
}
