package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * A lower triangle in strips of four rows, with the steps of Cholesky's LLᵀ on 4 × 4 tiles. At the sizes met here a loop
 * costs more to start than to run, and tiles need few.
 */
final class Tiles {
    static final int SIDE = 4;

    /** Row r, column c is at [r / 4][4c + r mod 4]. */
    private double[][] strips = new double[0][];
    /** 1 / L[r,r], or 0 for a row that takes no part. */
    private double[] inverse = new double[0];

    /** Zeroes the strips that hold these rows; the first must start a strip. */
    void clear(int from, int to) {
        int count = (to + SIDE - 1) / SIDE;
        if (strips.length < count) {
            int old = strips.length;
            strips = Arrays.copyOf(strips, count);
            for (int s = old; s < count; s++) {
                strips[s] = new double[SIDE * SIDE * (s + 1)];
            }
            inverse = Arrays.copyOf(inverse, SIDE * count);
        }
        for (int s = from / SIDE; s < count; s++) {
            Arrays.fill(strips[s], 0);
        }
    }

    double get(int row, int column) {
        return strips[row >> 2][SIDE * column + (row & 3)];
    }

    void set(int row, int column, double value) {
        strips[row >> 2][SIDE * column + (row & 3)] = value;
    }

    /** Factors the strip that starts at a row, but for {@link #pivot} on its last tile. */
    void reduce(int first) {
        double[] strip = strips[first / SIDE];
        for (int column = 0; column <= first; column += SIDE) {
            double[] done = strips[column / SIDE];
            subtract(strip, done, column);
            if (column < first) {
                divide(strip, done, column);
            }
        }
    }

    /** Takes the product of all earlier columns off a tile. */
    private static void subtract(double[] strip, double[] done, int column) {
        int end = SIDE * column;
        for (int half = 0; half < SIDE && end > 0; half += 2) {
            int at = end + SIDE * half;
            double a0 = strip[at];
            double a1 = strip[at + 1];
            double a2 = strip[at + 2];
            double a3 = strip[at + 3];
            double b0 = strip[at + 4];
            double b1 = strip[at + 5];
            double b2 = strip[at + 6];
            double b3 = strip[at + 7];
            for (int j = 0; j < end; j += SIDE) {
                double a = done[j + half];
                double b = done[j + half + 1];
                a0 -= a * strip[j];
                b0 -= b * strip[j];
                a1 -= a * strip[j + 1];
                b1 -= b * strip[j + 1];
                a2 -= a * strip[j + 2];
                b2 -= b * strip[j + 2];
                a3 -= a * strip[j + 3];
                b3 -= b * strip[j + 3];
            }
            strip[at] = a0;
            strip[at + 1] = a1;
            strip[at + 2] = a2;
            strip[at + 3] = a3;
            strip[at + 4] = b0;
            strip[at + 5] = b1;
            strip[at + 6] = b2;
            strip[at + 7] = b3;
        }
    }

    /** Solves a tile against the factor of the diagonal tile above it. */
    private void divide(double[] strip, double[] done, int column) {
        int at = SIDE * column;
        double l10 = done[at + 1];
        double l20 = done[at + 2];
        double l30 = done[at + 3];
        double l21 = done[at + 6];
        double l31 = done[at + 7];
        double l32 = done[at + 11];
        double i0 = inverse[column];
        double i1 = inverse[column + 1];
        double i2 = inverse[column + 2];
        double i3 = inverse[column + 3];
        for (int r = 0; r < SIDE; r++) {
            double x0 = strip[at + r] * i0;
            double x1 = (strip[at + 4 + r] - x0 * l10) * i1;
            double x2 = (strip[at + 8 + r] - x0 * l20 - x1 * l21) * i2;
            strip[at + 12 + r] = (strip[at + 12 + r] - x0 * l30 - x1 * l31 - x2 * l32) * i3;
            strip[at + r] = x0;
            strip[at + 4 + r] = x1;
            strip[at + 8 + r] = x2;
        }
    }

    /** Eliminates a column within its diagonal tile, given 1 / its pivot; 0 leaves the row out. */
    void pivot(int row, double inversePivot, double root) {
        double[] strip = strips[row >> 2];
        int at = SIDE * row;
        double x0 = strip[at];
        double x1 = strip[at + 1];
        double x2 = strip[at + 2];
        double x3 = strip[at + 3];
        // What this writes above the diagonal is never read.
        for (int later = (row & 3) + 1, to = at + SIDE; later < SIDE; later++, to += SIDE) {
            double factor = strip[at + later] * inversePivot;
            strip[to + 1] -= factor * x1;
            strip[to + 2] -= factor * x2;
            strip[to + 3] -= factor * x3;
        }
        double scale = root * inversePivot;
        inverse[row] = scale;
        strip[at] = x0 * scale;
        strip[at + 1] = x1 * scale;
        strip[at + 2] = x2 * scale;
        strip[at + 3] = x3 * scale;
    }

    /** Replaces y by L⁻ᵀy, for two vectors kept interleaved and padded to whole strips. */
    void substituteBack(double[] pairs, int size) {
        for (int first = (size - 1) & -SIDE; first >= 0; first -= SIDE) {
            double[] strip = strips[first / SIDE];
            int at = SIDE * first;
            for (int k = 2 * first; k < 2 * first + 2; k++) {
                double x3 = pairs[k + 6] * inverse[first + 3];
                double x2 = (pairs[k + 4] - strip[at + 11] * x3) * inverse[first + 2];
                double x1 = (pairs[k + 2] - strip[at + 7] * x3 - strip[at + 6] * x2) * inverse[first + 1];
                pairs[k] = (pairs[k] - strip[at + 3] * x3 - strip[at + 2] * x2 - strip[at + 1] * x1) * inverse[first];
                pairs[k + 2] = x1;
                pairs[k + 4] = x2;
                pairs[k + 6] = x3;
            }
            subtractStrip(strip, pairs, 2 * first);
        }
    }

    private static void subtractStrip(double[] strip, double[] pairs, int at) {
        double a0 = pairs[at];
        double b0 = pairs[at + 1];
        double a1 = pairs[at + 2];
        double b1 = pairs[at + 3];
        double a2 = pairs[at + 4];
        double b2 = pairs[at + 5];
        double a3 = pairs[at + 6];
        double b3 = pairs[at + 7];
        for (int k = 0; k < at; k += 2) {
            double l0 = strip[2 * k];
            double l1 = strip[2 * k + 1];
            double l2 = strip[2 * k + 2];
            double l3 = strip[2 * k + 3];
            pairs[k] -= (l0 * a0 + l1 * a1) + (l2 * a2 + l3 * a3);
            pairs[k + 1] -= (l0 * b0 + l1 * b1) + (l2 * b2 + l3 * b3);
        }
    }
}
