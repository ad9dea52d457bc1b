package org.ogl.internal.lasso;

/**
 * Arithmetic on the border of a {@link NarrowFactor}'s row: its entries with the ten links, its cross sum and its sign.
 * Each operation starts at the last place, so that the JIT compiler checks the bounds once.
 */
final class Borders {
    static final int CROSS = NarrowNodes.LINKS;
    static final int SIGN = CROSS + 1;
    static final int LENGTH = SIGN + 1;

    private Borders() {}

    /**
     * Eliminates a pivot from the links' borders, which lie end to end, from the first given. What this leaves below
     * their diagonal means nothing.
     */
    static void subtractOuter(double[] rows, int first, double[] pivot, int at, double inverse) {
        double b11 = pivot[at + 11];
        double b10 = pivot[at + 10];
        double b9 = pivot[at + 9];
        double b8 = pivot[at + 8];
        double b7 = pivot[at + 7];
        double b6 = pivot[at + 6];
        double b5 = pivot[at + 5];
        double b4 = pivot[at + 4];
        double b3 = pivot[at + 3];
        double b2 = pivot[at + 2];
        double b1 = pivot[at + 1];
        double b0 = pivot[at];
        if (first <= 9) {
            double ratio = b9 * inverse;
            subtractFour(rows, 9 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 8) {
            double ratio = b8 * inverse;
            subtractFour(rows, 8 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 7) {
            double ratio = b7 * inverse;
            subtractTwo(rows, 7 * LENGTH + 6, ratio, b6, b7);
            subtractFour(rows, 7 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 6) {
            double ratio = b6 * inverse;
            subtractTwo(rows, 6 * LENGTH + 6, ratio, b6, b7);
            subtractFour(rows, 6 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 5) {
            double ratio = b5 * inverse;
            subtractFour(rows, 5 * LENGTH + 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, 5 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 4) {
            double ratio = b4 * inverse;
            subtractFour(rows, 4 * LENGTH + 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, 4 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 3) {
            double ratio = b3 * inverse;
            subtractTwo(rows, 3 * LENGTH + 2, ratio, b2, b3);
            subtractFour(rows, 3 * LENGTH + 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, 3 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 2) {
            double ratio = b2 * inverse;
            subtractTwo(rows, 2 * LENGTH + 2, ratio, b2, b3);
            subtractFour(rows, 2 * LENGTH + 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, 2 * LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 1) {
            double ratio = b1 * inverse;
            subtractFour(rows, LENGTH, ratio, b0, b1, b2, b3);
            subtractFour(rows, LENGTH + 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, LENGTH + 8, ratio, b8, b9, b10, b11);
        }
        if (first <= 0) {
            double ratio = b0 * inverse;
            subtractFour(rows, 0, ratio, b0, b1, b2, b3);
            subtractFour(rows, 4, ratio, b4, b5, b6, b7);
            subtractFour(rows, 8, ratio, b8, b9, b10, b11);
        }
    }

    private static void subtractTwo(double[] rows, int at, double ratio, double a, double b) {
        rows[at + 1] -= ratio * b;
        rows[at] -= ratio * a;
    }

    private static void subtractFour(double[] rows, int at, double ratio, double a, double b, double c, double d) {
        subtractTwo(rows, at + 2, ratio, c, d);
        subtractTwo(rows, at, ratio, a, b);
    }

    /** border −= ratio · other. */
    static void subtract(double[] border, double ratio, double[] other) {
        subtractFour(border, 8, ratio, other[8], other[9], other[10], other[11]);
        subtractFour(border, 4, ratio, other[4], other[5], other[6], other[7]);
        subtractFour(border, 0, ratio, other[0], other[1], other[2], other[3]);
    }

    static double dot(double[] a, int at, double[] b) {
        return ((a[at + 11] * b[11] + a[at + 10] * b[10]) + (a[at + 9] * b[9] + a[at + 8] * b[8]))
                + ((a[at + 7] * b[7] + a[at + 6] * b[6]) + (a[at + 5] * b[5] + a[at + 4] * b[4]))
                + ((a[at + 3] * b[3] + a[at + 2] * b[2]) + (a[at + 1] * b[1] + a[at] * b[0]));
    }
}
