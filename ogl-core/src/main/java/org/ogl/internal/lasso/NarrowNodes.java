package org.ogl.internal.lasso;

/**
 * The sums within each node for up to five features, padded with zeros to five and kept node by node. A loop over five
 * features or ten links costs more to start than to run, so the inner loops are over the nodes.
 */
final class NarrowNodes {
    static final int FEATURES = 5;
    static final int LINKS = 10;

    // A node's places: Σ U[f]² by feature, Σ U[f] U[g] by link, Σ V[f] U[f], and 1 / Σ U[f]² or 0.
    static final int LINK = FEATURES;
    static final int CROSS = LINK + LINKS;
    static final int INVERSE = CROSS + FEATURES;

    /** Copying these is quicker than a fill. */
    private static final double[] ZEROS = new double[LINKS * Borders.LENGTH];

    /** The place of Σ U[f] U[g]. Links are numbered as in {@link Shape}, so those of fewer features come first. */
    private static final int[][] PLACE = {
        {0, 5, 6, 8, 11}, {5, 1, 7, 9, 12}, {6, 7, 2, 10, 13}, {8, 9, 10, 3, 14}, {11, 12, 13, 14, 4}
    };

    private static final int[][] OTHERS = {{1, 2, 3, 4}, {0, 2, 3, 4}, {0, 1, 3, 4}, {0, 1, 2, 4}, {0, 1, 2, 3}};

    /** [node][place]. */
    final double[][] sums;

    private final Shape shape;
    /** The first places, summed over the nodes. */
    private final double[] totals = new double[CROSS];

    private final double[] linkCross = new double[LINKS];

    NarrowNodes(Shape shape) {
        this.shape = shape;
        sums = new double[shape.nodes][INVERSE + FEATURES];
    }

    /** Multiplies the sums by the decay and adds a pair, padded and scaled by √weight. */
    void add(double decay, double[] u, double[] v) {
        for (int f = 0; f < FEATURES; f++) {
            add(decay, u, v, f, (f + 1) % FEATURES, (f + 2) % FEATURES);
        }
    }

    /** Adds to the sums of feature f, and of its links to the next two around the ring, which makes all ten. */
    private void add(double decay, double[] u, double[] v, int f, int g, int h) {
        int nodes = sums.length;
        int atG = PLACE[f][g];
        int atH = PLACE[f][h];
        double squares = 0;
        double withG = 0;
        double withH = 0;
        double gCross = 0;
        double hCross = 0;
        for (int i = 0; i < nodes; i++) {
            double[] node = sums[i];
            double uf = u[f * nodes + i];
            double ug = u[g * nodes + i];
            double uh = u[h * nodes + i];
            double vf = v[f * nodes + i];
            gCross += vf * ug + uf * v[g * nodes + i];
            hCross += vf * uh + uf * v[h * nodes + i];
            double square = add(node, f, decay, uf * uf);
            node[INVERSE + f] = SelfWeights.inverse(square);
            add(node, CROSS + f, decay, uf * vf);
            squares += square;
            withG += add(node, atG, decay, uf * ug);
            withH += add(node, atH, decay, uf * uh);
        }
        totals[f] = squares;
        totals[atG] = withG;
        totals[atH] = withH;
        add(linkCross, atG - LINK, decay, gCross);
        add(linkCross, atH - LINK, decay, hCross);
    }

    private static double add(double[] sums, int place, double decay, double term) {
        double sum = sums[place] * decay + term;
        sums[place] = sum;
        return sum;
    }

    /** Writes the links' rows of a {@link NarrowFactor}, with the self weights eliminated, and their scales. */
    void eliminate(double[] rows, double[] scale) {
        System.arraycopy(ZEROS, 0, rows, 0, rows.length);
        for (int p = 0; p < shape.links; p++) {
            scale[p] = totals[shape.linkTarget[p]] + totals[shape.linkSource[p]];
            rows[p * Borders.LENGTH + p] = scale[p];
            rows[p * Borders.LENGTH + Borders.CROSS] = linkCross[p];
        }
        for (int f = 0; f < shape.features; f++) {
            int[] others = OTHERS[f];
            eliminate(rows, f, others[0], others[1], others[2], others[3]);
            eliminate(rows, f, others[2], others[3], others[1], others[0]);
        }
    }

    /**
     * Takes feature f's self weights out of its links to a and b, and out of the entries a–b, a–c and b–d. That is half
     * of f's entries, which is as many sums as fit the registers.
     */
    private void eliminate(double[] rows, int f, int a, int b, int c, int d) {
        int atA = PLACE[f][a];
        int atB = PLACE[f][b];
        int atC = PLACE[f][c];
        int atD = PLACE[f][d];
        double aa = 0;
        double ab = 0;
        double ac = 0;
        double bb = 0;
        double bd = 0;
        double aCross = 0;
        double bCross = 0;
        for (double[] node : sums) {
            double aRatio = node[atA] * node[INVERSE + f];
            double bRatio = node[atB] * node[INVERSE + f];
            aa += aRatio * node[atA];
            ab += aRatio * node[atB];
            ac += aRatio * node[atC];
            bb += bRatio * node[atB];
            bd += bRatio * node[atD];
            aCross += aRatio * node[CROSS + f];
            bCross += bRatio * node[CROSS + f];
        }
        subtract(rows, atA, aa, aCross);
        subtract(rows, atB, bb, bCross);
        rows[entry(atA, atB)] = totals[PLACE[a][b]] - ab;
        rows[entry(atA, atC)] = totals[PLACE[a][c]] - ac;
        rows[entry(atB, atD)] = totals[PLACE[b][d]] - bd;
    }

    private static void subtract(double[] rows, int place, double diagonal, double cross) {
        rows[entry(place, place)] -= diagonal;
        rows[(place - LINK) * Borders.LENGTH + Borders.CROSS] -= cross;
    }

    /** Where two links meet, on or above the diagonal. */
    private static int entry(int place, int other) {
        return (Math.min(place, other) - LINK) * Borders.LENGTH + Math.max(place, other) - LINK;
    }

    /**
     * Writes the self weights that go with these links and the rows' values, feature by feature and padded.
     *
     * @param share 1 for a point, 0 for a direction, which the cross sums do not enter
     * @param rowsAt the rows of the edges at each node, as bits
     */
    void recover(double[] links, double share, NarrowRow[] rows, long[] rowsAt, double[] self) {
        int nodes = sums.length;
        for (int i = 0; i < nodes; i++) {
            double[] node = sums[i];
            double l10 = links[0] * node[LINK];
            double l20 = links[1] * node[LINK + 1];
            double l21 = links[2] * node[LINK + 2];
            double l30 = links[3] * node[LINK + 3];
            double l31 = links[4] * node[LINK + 4];
            double l32 = links[5] * node[LINK + 5];
            double l40 = links[6] * node[LINK + 6];
            double l41 = links[7] * node[LINK + 7];
            double l42 = links[8] * node[LINK + 8];
            double l43 = links[9] * node[LINK + 9];
            double e0 = (l10 + l20) + (l30 + l40);
            double e1 = (l10 + l21) + (l31 + l41);
            double e2 = (l20 + l21) + (l32 + l42);
            double e3 = (l30 + l31) + (l32 + l43);
            double e4 = (l40 + l41) + (l42 + l43);
            for (long left = rowsAt[i]; left != 0; left &= left - 1) {
                NarrowRow row = rows[Long.numberOfTrailingZeros(left)];
                e0 += row.value * row.self0;
                e1 += row.value * row.self1;
                e2 += row.value * row.self2;
                e3 += row.value * row.self3;
                e4 += row.value * row.self4;
            }
            self[i] = recover(node, 0, share, e0);
            self[i + nodes] = recover(node, 1, share, e1);
            self[i + 2 * nodes] = recover(node, 2, share, e2);
            self[i + 3 * nodes] = recover(node, 3, share, e3);
            self[i + 4 * nodes] = recover(node, 4, share, e4);
        }
    }

    private static double recover(double[] node, int f, double share, double explained) {
        return (share * node[CROSS + f] - explained) * node[INVERSE + f];
    }

    /** Copies these sums into the general layout. */
    void write(Sums general) {
        for (int f = 0; f < shape.features; f++) {
            for (int g = 0; g <= f; g++) {
                write(PLACE[f][g], general.own[f][g]);
                general.featureTotal[f][g] = totals[PLACE[f][g]];
                general.featureTotal[g][f] = totals[PLACE[f][g]];
            }
            write(CROSS + f, general.ownCross[f]);
        }
        System.arraycopy(linkCross, 0, general.linkCross, 0, shape.links);
    }

    private void write(int place, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = sums[i][place];
        }
    }

    /** Copies the sums from the general layout. The totals and the inverses are left to the next pair. */
    void read(Sums general) {
        for (int i = 0; i < sums.length; i++) {
            for (int f = 0; f < shape.features; f++) {
                for (int g = 0; g <= f; g++) {
                    sums[i][PLACE[f][g]] = general.own[f][g][i];
                }
                sums[i][CROSS + f] = general.ownCross[f][i];
            }
        }
        System.arraycopy(general.linkCross, 0, linkCross, 0, shape.links);
    }
}
