package org.ogl.internal.lasso;

import static org.ogl.internal.lasso.Borders.INVERSE;
import static org.ogl.internal.lasso.Borders.LENGTH;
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

    final NarrowRow[] rows = new NarrowRow[MOST_ROWS];
    final double[] borders = new double[MOST_ROWS * LENGTH];
    /** The links' borders, each from its diagonal on, with the first rows eliminated. */
    final double[] linkRows = new double[LINKS * LENGTH];

    final double[] linkScale = new double[LINKS];
    int size;

    private final int links;
    private final double[] linkFactor = new double[LINKS * LENGTH];
    /** How many rows are eliminated from {@link #linkRows}. */
    private int eliminated;

    NarrowFactor(int links) {
        this.links = links;
        Arrays.setAll(rows, k -> new NarrowRow());
    }

    /** Removes all rows; the links' are to be written anew. */
    void clear() {
        size = 0;
        eliminated = 0;
    }

    /**
     * Adds the row whose border has been written; false if its pivot is too small, which spoils the factor.
     *
     * @param pattern the earlier rows whose {@link NarrowRow#entry} has been set, as bits
     */
    boolean append(long pattern, double diagonal, double scale) {
        int k = size++;
        double pivot = diagonal;
        for (long left = pattern; left != 0; left &= left - 1) {
            int j = Long.numberOfTrailingZeros(left);
            NarrowRow earlier = rows[j];
            double entry = earlier.entry;
            earlier.entry = 0;
            left |= earlier.pattern;
            for (long below = earlier.pattern; below != 0; below &= below - 1) {
                int i = Long.numberOfTrailingZeros(below);
                rows[i].entry -= earlier.lower[i] * entry;
            }
            double ratio = entry * borders[j * LENGTH + INVERSE];
            earlier.lower[k] = ratio;
            earlier.pattern |= 1L << k;
            pivot -= ratio * entry;
            Borders.subtract(borders, k * LENGTH, ratio, j * LENGTH);
        }
        rows[k].pattern = 0;
        borders[k * LENGTH + INVERSE] = 1 / pivot;
        return isSound(pivot, scale);
    }

    /** Holds an earlier row's unknown at 0. */
    void hold(int row) {
        Arrays.fill(borders, size * LENGTH, (size + 1) * LENGTH, 0);
        rows[row].entry = 1;
        append(1L << row, 0, 0);
    }

    private static boolean isSound(double pivot, double scale) {
        return pivot > SMALLEST_PIVOT * scale + Problem.NEGLIGIBLE;
    }

    /** Eliminates the new rows from the links, and the links from each other; false if a pivot is too small. */
    boolean finish() {
        for (int p = 0; p < links; p++) {
            Borders.eliminate(linkRows, p, borders, eliminated * LENGTH, size * LENGTH, linkRows);
        }
        eliminated = size;
        for (int p = 0; p < links; p++) {
            Borders.eliminate(linkRows, p, linkFactor, 0, p * LENGTH, linkFactor);
            double pivot = linkFactor[p * LENGTH + p];
            if (!isSound(pivot, linkScale[p])) {
                return false;
            }
            linkFactor[p * LENGTH + INVERSE] = 1 / pivot;
        }
        return true;
    }

    /** Writes H⁻¹(share · c − penalty · sign): the links' part here, and each row's as its value. */
    void solve(double share, double penalty, double[] linkPart) {
        // Written out, each link waits only for a register.
        double x9 = link(9, share, penalty, 0);
        double x8 = link(8, share, penalty, u(8, 9) * x9);
        double x7 = link(7, share, penalty, u(7, 9) * x9 + u(7, 8) * x8);
        double x6 = link(6, share, penalty, u(6, 9) * x9 + u(6, 8) * x8 + u(6, 7) * x7);
        double x5 = link(5, share, penalty, u(5, 9) * x9 + u(5, 8) * x8 + u(5, 7) * x7 + u(5, 6) * x6);
        double x4 = link(4, share, penalty, u(4, 9) * x9 + u(4, 8) * x8 + u(4, 7) * x7 + u(4, 6) * x6 + u(4, 5) * x5);
        double x3 = link(
                3,
                share,
                penalty,
                u(3, 9) * x9 + u(3, 8) * x8 + u(3, 7) * x7 + u(3, 6) * x6 + u(3, 5) * x5 + u(3, 4) * x4);
        double x2 = link(
                2,
                share,
                penalty,
                u(2, 9) * x9 + u(2, 8) * x8 + u(2, 7) * x7 + u(2, 6) * x6 + u(2, 5) * x5 + u(2, 4) * x4 + u(2, 3) * x3);
        double x1 = link(
                1,
                share,
                penalty,
                u(1, 9) * x9
                        + u(1, 8) * x8
                        + u(1, 7) * x7
                        + u(1, 6) * x6
                        + u(1, 5) * x5
                        + u(1, 4) * x4
                        + u(1, 3) * x3
                        + u(1, 2) * x2);
        double x0 = link(
                0,
                share,
                penalty,
                u(0, 9) * x9
                        + u(0, 8) * x8
                        + u(0, 7) * x7
                        + u(0, 6) * x6
                        + u(0, 5) * x5
                        + u(0, 4) * x4
                        + u(0, 3) * x3
                        + u(0, 2) * x2
                        + u(0, 1) * x1);
        linkPart[9] = x9;
        linkPart[8] = x8;
        linkPart[7] = x7;
        linkPart[6] = x6;
        linkPart[5] = x5;
        linkPart[4] = x4;
        linkPart[3] = x3;
        linkPart[2] = x2;
        linkPart[1] = x1;
        linkPart[0] = x0;
        double[] b = borders;
        for (int k = 0; k < size; k++) {
            int at = k * LENGTH;
            double byLinks = (b[at] * x0 + b[at + 1] * x1)
                    + (b[at + 2] * x2 + b[at + 3] * x3)
                    + ((b[at + 4] * x4 + b[at + 5] * x5)
                            + (b[at + 6] * x6 + b[at + 7] * x7)
                            + (b[at + 8] * x8 + b[at + 9] * x9));
            rows[k].value = (side(b, at, share, penalty) - byLinks) * b[at + INVERSE];
        }
        substituteBack();
    }

    private double u(int p, int q) {
        return linkFactor[p * LENGTH + q];
    }

    private double link(int p, double share, double penalty, double byLater) {
        return (side(linkFactor, p * LENGTH, share, penalty) - byLater) * u(p, INVERSE);
    }

    private void substituteBack() {
        for (int k = size - 1; k >= 0; k--) {
            NarrowRow row = rows[k];
            for (long below = row.pattern; below != 0; below &= below - 1) {
                int i = Long.numberOfTrailingZeros(below);
                row.value -= row.lower[i] * rows[i].value;
            }
        }
    }

    private static double side(double[] borders, int at, double share, double penalty) {
        return share * borders[at + Borders.CROSS] - penalty * borders[at + Borders.SIGN];
    }

    /** The minimum of ½ xᵀHx − (c − penalty · sign)ᵀx. */
    double minimum(double penalty) {
        return -(part(linkFactor, links, penalty) + part(borders, size, penalty)) / 2;
    }

    private static double part(double[] borders, int count, double penalty) {
        double sum = 0;
        for (int at = 0; at < count * LENGTH; at += LENGTH) {
            double side = side(borders, at, 1, penalty);
            sum += side * borders[at + INVERSE] * side;
        }
        return sum;
    }
}
