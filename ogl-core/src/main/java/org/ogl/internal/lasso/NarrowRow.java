package org.ogl.internal.lasso;

/** An edge of a {@link NarrowSet} with its row of the factor. Fields, unlike arrays by row, need no bounds checks. */
final class NarrowRow {
    /** The column of L below this row, by later row. */
    final double[] lower = new double[NarrowFactor.MOST_ROWS];

    int target;
    int source;
    double sign;
    /** The edge's Gram entries with the self weights at either end. */
    double self0;

    double self1;
    double self2;
    double self3;
    double self4;

    /** Where {@link #lower} is not 0, as bits. */
    long pattern;
    /** The entry with the row that is being added, or 0. */
    double entry;
    /** This row's part of the last solution, be it a point or a slope. */
    double value;
    /** Its part of the last point. */
    double weight;

    int otherEnd(int node) {
        return target + source - node;
    }

    double dot(double r0, double r1, double r2, double r3, double r4) {
        return (r0 * self0 + r1 * self1) + (r2 * self2 + r3 * self3) + r4 * self4;
    }
}
