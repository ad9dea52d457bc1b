package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * A symmetric matrix's upper triangle, turned in place into the U of UᵀD⁻¹U, with the pivots D on its diagonal. Rows
 * are taken four to a loop, which the JIT compiler still vectorises.
 */
final class Triangle {
    static final int PANEL = 4;

    /** Square, so that all rows share one index. What lies below the diagonal means nothing. */
    final double[][] rows;

    /** 1 / the pivot, or 0 for a row that takes no part or has no pivot yet. */
    private final double[] inverse;

    private final double[] work;
    /** A short stretch is copied sooner than it is filled. */
    private final double[] zeros;

    Triangle(int capacity) {
        int side = padded(capacity);
        rows = new double[side][side];
        inverse = new double[side];
        work = new double[side];
        zeros = new double[side];
    }

    private static int padded(int size) {
        return (size + PANEL - 1) & -PANEL;
    }

    /** Zeroes the columns from one to another, and on to the end of that panel. */
    void clear(int from, int to) {
        for (int r = 0; r < padded(to); r++) {
            int start = Math.max(r & -PANEL, from);
            System.arraycopy(zeros, 0, rows[r], start, padded(to) - start);
        }
        Arrays.fill(inverse, from, padded(to), 0);
    }

    /** Takes a row's pivot off the later rows of its panel, as far as the panel's own columns go. */
    void subtractWithinPanel(int row) {
        double[] a = rows[row];
        int last = row | (PANEL - 1);
        for (int k = row + 1; k <= last; k++) {
            double[] target = rows[k];
            double ratio = inverse[row] * a[k];
            for (int j = k; j <= last; j++) {
                target[j] -= ratio * a[j];
            }
        }
    }

    /** Does the same in the later columns, and takes the panel off the later rows. A sparse matrix spares many. */
    void subtractPanel(int first, int size) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double p = inverse[first];
        double q = inverse[first + 1];
        double r = inverse[first + 2];
        double s = inverse[first + 3];
        double ab = p * a[first + 1];
        double ac = p * a[first + 2];
        double ad = p * a[first + 3];
        double bc = q * b[first + 2];
        double bd = q * b[first + 3];
        double cd = r * c[first + 3];
        for (int j = first + PANEL; j < size; j++) {
            double second = b[j] - ab * a[j];
            double third = c[j] - ac * a[j] - bc * second;
            d[j] -= ad * a[j] + bd * second + cd * third;
            b[j] = second;
            c[j] = third;
        }
        for (int k = first + PANEL; k < size; k++) {
            if (Math.abs(a[k]) + Math.abs(b[k]) + Math.abs(c[k]) + Math.abs(d[k]) > 0) {
                // Loops that start alike end predictably.
                subtract(rows[k], p * a[k], a, q * b[k], b, r * c[k], c, s * d[k], d, k & -PANEL, size);
            }
        }
    }

    private static void subtract(
            double[] target,
            double p,
            double[] a,
            double q,
            double[] b,
            double r,
            double[] c,
            double s,
            double[] d,
            int from,
            int to) {
        for (int j = from; j < to; j++) {
            target[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
        }
    }

    /** Takes all earlier pivots off a new last column. */
    void reduceColumn(int column) {
        for (int r = 0; r < column; r++) {
            work[r] = rows[r][column];
        }
        forward(work, column);
        double pivot = rows[column][column];
        for (int r = 0; r < column; r++) {
            rows[r][column] = work[r];
            pivot -= work[r] * inverse[r] * work[r];
        }
        rows[column][column] = pivot;
    }

    void setPivot(int row, double pivot) {
        rows[row][row] = pivot;
        inverse[row] = 1 / pivot;
    }

    /** Leaves a row and its column out, by giving back to the later rows what its pivot took. Pivots only grow. */
    void remove(int row, int size) {
        double[] rest = rows[row];
        double weight = inverse[row];
        inverse[row] = 0;
        for (int r = row + 1; r < size; r++) {
            if (rest[r] != 0 && inverse[r] != 0) {
                double ratio = rest[r] * inverse[r];
                double share = rest[r] * weight;
                double old = rows[r][r];
                setPivot(r, old + share * rest[r]);
                weight *= old * inverse[r];
                exchange(rows[r], share, rest, ratio, r + 1, size);
            }
        }
    }

    private static void exchange(double[] row, double share, double[] rest, double ratio, int from, int to) {
        for (int j = from; j < to; j++) {
            double entry = row[j];
            double other = rest[j];
            row[j] = entry + share * other;
            rest[j] = other - ratio * entry;
        }
    }

    /** Overwrites a right side, as long as a row, with the solution. */
    void solve(double[] x, int size) {
        forward(x, size);
        for (int first = padded(size) - PANEL; first >= 0; first -= PANEL) {
            backward(x, first, size);
        }
    }

    private void forward(double[] x, int size) {
        Arrays.fill(x, size, padded(size), 0);
        for (int first = 0; first < size; first += PANEL) {
            double[] a = rows[first];
            double[] b = rows[first + 1];
            double[] c = rows[first + 2];
            double p = x[first] * inverse[first];
            x[first + 1] -= p * a[first + 1];
            double q = x[first + 1] * inverse[first + 1];
            x[first + 2] -= p * a[first + 2] + q * b[first + 2];
            double r = x[first + 2] * inverse[first + 2];
            x[first + 3] -= p * a[first + 3] + q * b[first + 3] + r * c[first + 3];
            double s = x[first + 3] * inverse[first + 3];
            subtract(x, p, a, q, b, r, c, s, rows[first + 3], first + PANEL, size);
        }
    }

    private void backward(double[] x, int first, int size) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double p = x[first];
        double q = x[first + 1];
        double r = x[first + 2];
        double s = x[first + 3];
        for (int j = first + PANEL; j < size; j++) {
            p -= a[j] * x[j];
            q -= b[j] * x[j];
            r -= c[j] * x[j];
            s -= d[j] * x[j];
        }
        s *= inverse[first + 3];
        r = (r - c[first + 3] * s) * inverse[first + 2];
        q = (q - b[first + 3] * s - b[first + 2] * r) * inverse[first + 1];
        x[first] = (p - a[first + 3] * s - a[first + 2] * r - a[first + 1] * q) * inverse[first];
        x[first + 1] = q;
        x[first + 2] = r;
        x[first + 3] = s;
    }
}
