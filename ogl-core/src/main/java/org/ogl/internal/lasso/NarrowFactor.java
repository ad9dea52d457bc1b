package org.ogl.internal.lasso;

import static org.ogl.internal.lasso.NarrowNodes.LINKS;

import java.util.Arrays;

/**
 * LDLᵀ of H for up to 64 edges and ten links, with the edges first. They meet only at common nodes, so their block is
 * sparse, and each of its columns' patterns is the bits of one long. The rest of each row is dense: see
 * {@link Borders}.
 *
 * <p>Every change is one more row. An edge leaves by a constraint that holds it at 0, whose pivot is negative.
 */
final class NarrowFactor {
    static final int MOST_ROWS = Long.SIZE;

    /** A constraint cancels its edge's part, and so loses digits unless every pivot is above this share of its scale. */
    private static final double SMALLEST_PIVOT = 1e-5;

    /** The links' borders end to end, each from its diagonal on, with the rows so far eliminated. */
    final double[] linkRows = new double[LINKS * Borders.LENGTH];

    final double[] linkScale = new double[LINKS];
    int size;

    private final int links;
    private final double[][] borders = new double[MOST_ROWS][Borders.LENGTH];
    private final double[] inverse = new double[MOST_ROWS];
    /** L at [column][row]. */
    private final double[][] lower = new double[MOST_ROWS][MOST_ROWS];

    private final long[] patterns = new long[MOST_ROWS];
    /** The next row's entries with the earlier ones; 0 outside its pattern. */
    private final double[] entries = new double[MOST_ROWS];

    private final double[] linkFactor = new double[LINKS * Borders.LENGTH];
    private final double[] linkInverse = new double[LINKS];
    private long pattern;

    NarrowFactor(int links) {
        this.links = links;
    }

    /** Where the next row's border is to be written. */
    double[] nextBorder() {
        return borders[size];
    }

    /** Sets the next row's entry with an earlier one. */
    void meet(int earlier, double entry) {
        entries[earlier] = entry;
        pattern |= 1L << earlier;
    }

    /** Adds the next row; false if its pivot is too small, which spoils the factor. */
    boolean append(double diagonal, double scale) {
        return isSound(eliminate(diagonal), scale);
    }

    /** Holds an earlier row's unknown at 0. */
    void hold(int row) {
        Arrays.fill(borders[size], 0);
        meet(row, 1);
        eliminate(0);
    }

    private static boolean isSound(double pivot, double scale) {
        return pivot > SMALLEST_PIVOT * scale + Problem.NEGLIGIBLE;
    }

    private double eliminate(double diagonal) {
        int k = size++;
        double[] border = borders[k];
        double pivot = diagonal;
        for (long left = pattern; left != 0; left &= left - 1) {
            int j = Long.numberOfTrailingZeros(left);
            double[] column = lower[j];
            double entry = entries[j];
            entries[j] = 0;
            left |= patterns[j];
            for (long below = patterns[j]; below != 0; below &= below - 1) {
                int i = Long.numberOfTrailingZeros(below);
                entries[i] -= column[i] * entry;
            }
            double ratio = entry * inverse[j];
            column[k] = ratio;
            patterns[j] |= 1L << k;
            pivot -= ratio * entry;
            Borders.subtract(border, ratio, borders[j]);
        }
        pattern = 0;
        patterns[k] = 0;
        inverse[k] = 1 / pivot;
        Borders.subtractOuter(linkRows, 0, border, 0, inverse[k]);
        return pivot;
    }

    /** Eliminates the links from each other; false if a pivot is too small. */
    boolean finish() {
        System.arraycopy(linkRows, 0, linkFactor, 0, linkRows.length);
        for (int p = 0; p < links; p++) {
            double pivot = linkFactor[p * Borders.LENGTH + p];
            if (!isSound(pivot, linkScale[p])) {
                return false;
            }
            linkInverse[p] = 1 / pivot;
            Borders.subtractOuter(linkFactor, p + 1, linkFactor, p * Borders.LENGTH, linkInverse[p]);
        }
        return true;
    }

    /**
     * Writes H⁻¹(share · c − penalty · sign).
     *
     * @param linkPart as long as a border; its last two places are spoilt
     */
    void solve(double share, double penalty, double[] linkPart, double[] rowPart) {
        Arrays.fill(linkPart, 0);
        linkPart[Borders.CROSS] = -share;
        linkPart[Borders.SIGN] = penalty;
        for (int p = links - 1; p >= 0; p--) {
            linkPart[p] = -Borders.dot(linkFactor, p * Borders.LENGTH, linkPart) * linkInverse[p];
        }
        for (int k = size - 1; k >= 0; k--) {
            double[] column = lower[k];
            double value = -Borders.dot(borders[k], 0, linkPart) * inverse[k];
            for (long below = patterns[k]; below != 0; below &= below - 1) {
                int i = Long.numberOfTrailingZeros(below);
                value -= column[i] * rowPart[i];
            }
            rowPart[k] = value;
        }
    }

    /** The minimum of ½ xᵀHx − (c − penalty · sign)ᵀx. */
    double minimum(double penalty) {
        double sum = 0;
        for (int p = 0; p < links; p++) {
            sum += part(linkFactor, p * Borders.LENGTH, penalty, linkInverse[p]);
        }
        for (int k = 0; k < size; k++) {
            sum += part(borders[k], 0, penalty, inverse[k]);
        }
        return -sum / 2;
    }

    private static double part(double[] border, int at, double penalty, double inversePivot) {
        double side = border[at + Borders.CROSS] - penalty * border[at + Borders.SIGN];
        return side * inversePivot * side;
    }
}
