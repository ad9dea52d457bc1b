package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Solves a {@link ReducedLasso}'s H over its active unknowns. A few edges that come or go change the factor in place,
 * and many have it built anew. If a pivot vanishes, a faint ridge picks the solution of least scaled norm.
 */
final class Cholesky {
    /** A pivot below this share of its scale counts as 0. */
    static final double SINGULAR = 1e-11;

    private static final double RIDGE = 1e-9;
    /** A new factor costs about as much as one change for this many rows. */
    private static final int ROWS_PER_CHANGE = 5;

    private static final int SPARE_ROWS = 32;

    private final ReducedLasso problem;
    private final int[] starts;
    private Triangle triangle = new Triangle(0);
    private double[] side = new double[0];
    /** The number of rows, those that were removed included. */
    private int size;
    /** The size at which to build anew. It ignores the arrays' history, so a restored estimator rounds alike. */
    private int room;
    /** Each unknown's row, or −1. */
    private int[] position = new int[0];
    /** Each row's unknown, or −1. */
    private int[] unknown = new int[0];
    /** The unknowns that the factor has met. */
    private int known;

    private int dependent = -1;

    Cholesky(ReducedLasso problem) {
        this.problem = problem;
        starts = new int[problem.design.layout().nodeCount() + 1];
    }

    /** Forgets the factor, as H has changed. */
    void reset() {
        size = 0;
        known = 0;
        dependent = -1;
    }

    /** An unknown whose column the others span, or −1. */
    int dependent() {
        return dependent;
    }

    /** Brings the factor up to date with the active unknowns, and returns the {@link Work} of that and of one solve. */
    double factor() {
        if (position.length < problem.size) {
            position = Arrays.copyOf(position, problem.capacity());
        }
        Arrays.fill(position, known, problem.size, -1);
        known = problem.size;
        int changes = 0;
        int active = 0;
        for (int k = 0; k < known; k++) {
            int wanted = problem.isActive(k) ? 1 : 0;
            // By the sign bit, as a branch could not be predicted.
            int present = ~position[k] >>> 31;
            changes += wanted ^ present;
            active += wanted;
        }
        double edges = active - problem.free;
        if (size == 0 || ROWS_PER_CHANGE * changes > size || size + changes > room || !change()) {
            reserve(active);
            order();
            if (!build()) {
                build();
            }
            return Work.ofFactor(edges);
        }
        return (changes + 1) * edges * edges;
    }

    private void reserve(int rows) {
        room = rows + Math.max(SPARE_ROWS, rows / 4);
        if (room > unknown.length) {
            triangle = new Triangle(room + SPARE_ROWS);
            side = new double[triangle.rows.length];
            unknown = new int[side.length];
        }
    }

    /** Writes H⁻¹(share · c − penalty · sign) over all the unknowns, with 0 for those that are not active. */
    void solve(double share, double penalty, double[] vector) {
        for (int r = 0; r < size; r++) {
            int k = unknown[r];
            side[r] = k < 0 ? 0 : share * problem.cross[k] - penalty * problem.sign[k];
        }
        triangle.solve(side, size);
        for (int k = 0; k < problem.size; k++) {
            vector[k] = position[k] < 0 ? 0 : side[position[k]];
        }
    }

    /**
     * Puts the edges first, by their higher node, and the free unknowns last: that keeps most of the factor's zeros.
     */
    private void order() {
        Arrays.fill(starts, 0);
        for (int k = problem.free; k < known; k++) {
            starts[problem.lastNode[k] + 1] += problem.isActive(k) ? 1 : 0;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        int edges = starts[starts.length - 1];
        size = edges + problem.free;
        for (int k = 0; k < known; k++) {
            position[k] = -1;
            if (problem.isActive(k)) {
                place(k, k < problem.free ? edges + k : starts[problem.lastNode[k]]++);
            }
        }
    }

    private void place(int k, int row) {
        position[k] = row;
        unknown[row] = k;
    }

    private boolean build() {
        assemble(0, 0);
        for (int first = 0; first < size; first += Triangle.PANEL) {
            int end = Math.min(first + Triangle.PANEL, size);
            for (int r = first; r < end; r++) {
                if (!pivot(r)) {
                    return false;
                }
                triangle.subtractWithinPanel(r);
            }
            triangle.subtractPanel(first, size);
        }
        return true;
    }

    private boolean change() {
        for (int r = size - 1; r >= 0; r--) {
            if (unknown[r] >= 0 && !problem.isActive(unknown[r])) {
                triangle.remove(r, size);
                position[unknown[r]] = -1;
                unknown[r] = -1;
            }
        }
        int old = size;
        for (int k = problem.free; k < known; k++) {
            if (position[k] < 0 && problem.isActive(k)) {
                place(k, size++);
            }
        }
        if (size > old) {
            assemble(old, unknown[old]);
        }
        for (int r = old; r < size; r++) {
            triangle.reduceColumn(r);
            if (!pivot(r)) {
                return false;
            }
        }
        return true;
    }

    /** Returns false at the first vanishing pivot, after which all rows need the ridge. */
    private boolean pivot(int row) {
        double scale = problem.scale[unknown[row]];
        double pivot = triangle.rows[row][row] + (dependent < 0 ? 0 : RIDGE * scale);
        if (scale > ReducedLasso.NEGLIGIBLE && pivot > SINGULAR * scale) {
            triangle.setPivot(row, pivot);
        } else if (scale > ReducedLasso.NEGLIGIBLE && dependent < 0) {
            dependent = unknown[row];
            return false;
        }
        return true;
    }

    /** Writes H's columns from one on, none of whose unknowns is below the first given. */
    private void assemble(int from, int firstUnknown) {
        triangle.clear(from, size);
        double[][] rows = triangle.rows;
        for (int p = 0; p < problem.free; p++) {
            double[] column = problem.freeColumns[p];
            int own = position[p];
            for (int r = from; r < own; r++) {
                rows[r][own] = column[unknown[r]];
            }
            for (int r = Math.max(from, own); r < size; r++) {
                rows[own][r] = column[unknown[r]];
            }
        }
        for (int r = from; r < size; r++) {
            rows[r][r] = problem.diagonal[unknown[r]];
        }
        SharedNodeGram shared = problem.shared;
        for (int m = shared.size - 1; m >= 0 && shared.arc[m] >> 1 >= firstUnknown; m--) {
            int one = position[shared.arc[m] >> 1];
            int other = position[shared.earlier[m]];
            if (Math.min(one, other) >= 0 && Math.max(one, other) >= from) {
                set(one, other, shared.entry[m]);
            }
        }
    }

    private void set(int one, int other, double entry) {
        triangle.rows[Math.min(one, other)][Math.max(one, other)] = entry;
    }
}
