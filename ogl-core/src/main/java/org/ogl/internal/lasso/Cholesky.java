package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Solves a {@link Problem}'s H over its free unknowns for c and for the signs, which ride along as two last rows. The
 * factor is built row by row, so a change of the active set keeps the rows before it, and the edges that come and go
 * are mostly the last. If a pivot vanishes, a faint ridge picks the solution of least scaled norm.
 */
final class Cholesky {
    /** A pivot below this share of its scale counts as 0. */
    static final double SINGULAR = 1e-11;

    private static final double RIDGE = 1e-9;

    private final Problem problem;
    private final Tiles tiles = new Tiles();
    private int size;
    private int[] unknown = new int[0];
    /** Each unknown's row, or −1. */
    private int[] position = new int[0];
    /** H⁻¹c and H⁻¹sign, interleaved. */
    private double[] solutions = new double[0];

    private int dependent = -1;

    Cholesky(Problem problem) {
        this.problem = problem;
        tiles.clear(0, problem.capacity());
    }

    /** Forgets the rows, as H has changed. */
    void reset() {
        size = 0;
        dependent = -1;
    }

    /** An unknown whose column the others span, or −1. */
    int dependent() {
        return dependent;
    }

    void solve() {
        if (!factor(order() & -Tiles.SIDE)) {
            factor(0);
        }
        for (int r = 0; r < size; r++) {
            solutions[2 * r] = tiles.get(size, r);
            solutions[2 * r + 1] = tiles.get(size + 1, r);
        }
        tiles.substituteBack(solutions, size);
    }

    /** Writes H⁻¹(share · c − penalty · sign) over all the unknowns, with 0 for those that are not free. */
    void combine(double share, double penalty, double[] vector) {
        for (int k = 0; k < problem.size; k++) {
            int r = position[k];
            vector[k] = r < 0 ? 0 : share * solutions[2 * r] - penalty * solutions[2 * r + 1];
        }
    }

    /** Lists the free unknowns, and returns how many rows still hold. */
    private int order() {
        if (position.length < problem.size || solutions.length == 0) {
            position = new int[problem.capacity()];
            unknown = Arrays.copyOf(unknown, position.length);
            solutions = new double[2 * (position.length + Tiles.SIDE)];
        }
        int valid = size;
        int count = 0;
        for (int k = 0; k < problem.size; k++) {
            position[k] = -1;
            if (problem.isFree(k)) {
                if (count < valid && unknown[count] != k) {
                    valid = count;
                }
                position[k] = count;
                unknown[count++] = k;
            }
        }
        size = count;
        return Math.min(valid, count);
    }

    /** Returns false if it met the first vanishing pivot, after which all rows need the ridge. */
    private boolean factor(int from) {
        assemble(from);
        for (int first = from; first < size + 2; first += Tiles.SIDE) {
            tiles.reduce(first);
            for (int r = first; r < first + Tiles.SIDE; r++) {
                double scale = r < size ? problem.scale[unknown[r]] : 0;
                double pivot = tiles.get(r, r) + (dependent < 0 ? 0 : RIDGE * scale);
                if (scale > Problem.NEGLIGIBLE && pivot > SINGULAR * scale) {
                    tiles.pivot(r, 1 / pivot, Math.sqrt(pivot));
                } else if (scale > Problem.NEGLIGIBLE && dependent < 0) {
                    dependent = unknown[r];
                    return false;
                } else {
                    tiles.pivot(r, 0, 0);
                }
            }
        }
        return true;
    }

    private void assemble(int from) {
        tiles.clear(from, size + 2);
        for (int r = 0; r < size; r++) {
            tiles.set(size, r, problem.cross[unknown[r]]);
            tiles.set(size + 1, r, problem.sign[unknown[r]]);
        }
        for (int p = 0; p < problem.links; p++) {
            double[] column = problem.linkColumns[p];
            for (int r = Math.max(from, p); r < size; r++) {
                tiles.set(r, p, column[unknown[r]]);
            }
        }
        for (int r = from; r < size; r++) {
            tiles.set(r, r, problem.diagonal[unknown[r]]);
        }
        Meetings meetings = problem.meetings;
        for (int m = meetings.size - 1; m >= 0; m--) {
            int row = position[meetings.arc[m] >> 1];
            int column = position[meetings.earlier[m]];
            if (row >= from && column >= 0) {
                tiles.set(row, column, meetings.entry[m]);
            }
        }
    }
}
