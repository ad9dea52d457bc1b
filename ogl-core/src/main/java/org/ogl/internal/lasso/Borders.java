package org.ogl.internal.lasso;

/**
 * Arithmetic on the borders of a {@link NarrowFactor}'s rows, which lie end to end. A border is the row's entries with
 * the ten links, its cross sum, its sign, and 1 / its pivot.
 *
 * <p>A link's border is summed in local variables, so that it stays in registers. Both ends of a border are touched
 * first, so that the JIT compiler checks no other bounds.
 */
final class Borders {
    static final int CROSS = NarrowNodes.LINKS;
    static final int SIGN = CROSS + 1;
    static final int INVERSE = SIGN + 1;
    static final int LENGTH = INVERSE + 1;

    private static final int HALF = 6;

    private Borders() {}

    /** Takes a multiple of the border at one place off that at another. */
    static void subtract(double[] borders, int at, double ratio, int other) {
        subtractFour(borders, at + 8, ratio, other + 8);
        subtractFour(borders, at, ratio, other);
        subtractFour(borders, at + 4, ratio, other + 4);
    }

    private static void subtractFour(double[] borders, int at, double ratio, int other) {
        borders[at + 3] -= ratio * borders[other + 3];
        borders[at] -= ratio * borders[other];
        borders[at + 1] -= ratio * borders[other + 1];
        borders[at + 2] -= ratio * borders[other + 2];
    }

    /**
     * Writes link p's border with the pivots between two places eliminated. What this leaves before its diagonal means
     * nothing.
     */
    static void eliminate(double[] links, int p, double[] pivots, int from, int to, double[] result) {
        if (p < HALF) {
            eliminateWhole(links, p, pivots, from, to, result);
        } else {
            eliminateLastHalf(links, p, pivots, from, to, result);
        }
    }

    private static void eliminateWhole(double[] links, int p, double[] pivots, int from, int to, double[] result) {
        int at = p * LENGTH;
        double b11 = links[at + 11];
        double b0 = links[at];
        double b1 = links[at + 1];
        double b2 = links[at + 2];
        double b3 = links[at + 3];
        double b4 = links[at + 4];
        double b5 = links[at + 5];
        double b6 = links[at + 6];
        double b7 = links[at + 7];
        double b8 = links[at + 8];
        double b9 = links[at + 9];
        double b10 = links[at + 10];
        for (int k = from; k < to; k += LENGTH) {
            double ratio = pivots[k + p] * pivots[k + INVERSE];
            b0 -= ratio * pivots[k];
            b1 -= ratio * pivots[k + 1];
            b2 -= ratio * pivots[k + 2];
            b3 -= ratio * pivots[k + 3];
            b4 -= ratio * pivots[k + 4];
            b5 -= ratio * pivots[k + 5];
            b6 -= ratio * pivots[k + 6];
            b7 -= ratio * pivots[k + 7];
            b8 -= ratio * pivots[k + 8];
            b9 -= ratio * pivots[k + 9];
            b10 -= ratio * pivots[k + 10];
            b11 -= ratio * pivots[k + 11];
        }
        result[at + 11] = b11;
        result[at] = b0;
        result[at + 1] = b1;
        result[at + 2] = b2;
        result[at + 3] = b3;
        result[at + 4] = b4;
        result[at + 5] = b5;
        result[at + 6] = b6;
        result[at + 7] = b7;
        result[at + 8] = b8;
        result[at + 9] = b9;
        result[at + 10] = b10;
    }

    private static void eliminateLastHalf(double[] links, int p, double[] pivots, int from, int to, double[] result) {
        int at = p * LENGTH;
        double b11 = links[at + 11];
        double b6 = links[at + 6];
        double b7 = links[at + 7];
        double b8 = links[at + 8];
        double b9 = links[at + 9];
        double b10 = links[at + 10];
        for (int k = from; k < to; k += LENGTH) {
            double ratio = pivots[k + p] * pivots[k + INVERSE];
            b6 -= ratio * pivots[k + 6];
            b7 -= ratio * pivots[k + 7];
            b8 -= ratio * pivots[k + 8];
            b9 -= ratio * pivots[k + 9];
            b10 -= ratio * pivots[k + 10];
            b11 -= ratio * pivots[k + 11];
        }
        result[at + 11] = b11;
        result[at + 6] = b6;
        result[at + 7] = b7;
        result[at + 8] = b8;
        result[at + 9] = b9;
        result[at + 10] = b10;
    }
}
