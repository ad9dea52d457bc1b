package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * The sums within each node for up to five features, padded with zeros to five and kept node by node. A loop over five
 * features or ten links costs more to start than to run, so each is written out, and only the nodes are looped over.
 */
final class NarrowNodes {
    static final int FEATURES = 5;
    static final int LINKS = 10;

    // A node's places: Σ U[f]² by feature, Σ U[f] U[g] by link, Σ V[f] U[f], and 1 / Σ U[f]² or 0.
    static final int LINK = FEATURES;
    static final int CROSS = LINK + LINKS;
    static final int INVERSE = CROSS + FEATURES;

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

    /** Multiplies the sums by the decay and adds a pair, given as [feature][node], padded and scaled by √weight. */
    void add(double decay, double[][] u, double[][] v) {
        double[] cross = linkCross;
        Arrays.fill(totals, 0);
        for (int p = 0; p < LINKS; p++) {
            cross[p] *= decay;
        }
        for (int i = 0; i < sums.length; i++) {
            double[] node = sums[i];
            double u0 = u[0][i];
            double u1 = u[1][i];
            double u2 = u[2][i];
            double u3 = u[3][i];
            double u4 = u[4][i];
            double v0 = v[0][i];
            double v1 = v[1][i];
            double v2 = v[2][i];
            double v3 = v[3][i];
            double v4 = v[4][i];
            addFeature(node, 4, decay, u4, v4);
            addFeature(node, 3, decay, u3, v3);
            addFeature(node, 2, decay, u2, v2);
            addFeature(node, 1, decay, u1, v1);
            addFeature(node, 0, decay, u0, v0);
            addLink(node, 9, decay, u4 * u3, v4 * u3 + v3 * u4);
            addLink(node, 8, decay, u4 * u2, v4 * u2 + v2 * u4);
            addLink(node, 7, decay, u4 * u1, v4 * u1 + v1 * u4);
            addLink(node, 6, decay, u4 * u0, v4 * u0 + v0 * u4);
            addLink(node, 5, decay, u3 * u2, v3 * u2 + v2 * u3);
            addLink(node, 4, decay, u3 * u1, v3 * u1 + v1 * u3);
            addLink(node, 3, decay, u3 * u0, v3 * u0 + v0 * u3);
            addLink(node, 2, decay, u2 * u1, v2 * u1 + v1 * u2);
            addLink(node, 1, decay, u2 * u0, v2 * u0 + v0 * u2);
            addLink(node, 0, decay, u1 * u0, v1 * u0 + v0 * u1);
        }
    }

    private void addFeature(double[] node, int f, double decay, double u, double v) {
        double square = node[f] * decay + u * u;
        node[f] = square;
        node[CROSS + f] = node[CROSS + f] * decay + u * v;
        node[INVERSE + f] = SelfWeights.inverse(square);
        totals[f] += square;
    }

    private void addLink(double[] node, int p, double decay, double product, double cross) {
        double sum = node[LINK + p] * decay + product;
        node[LINK + p] = sum;
        totals[LINK + p] += sum;
        linkCross[p] += cross;
    }

    /** Writes the links' rows of a {@link NarrowFactor}, with the self weights eliminated, and their scales. */
    void eliminate(double[] rows, double[] scale) {
        Arrays.fill(rows, 0);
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
     * Writes the self weights that go with these links and no edge, feature by feature and padded.
     *
     * @param share 1 for a point, 0 for a direction, which the cross sums do not enter
     */
    void recover(double[] links, double share, double[] self) {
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
            self[i] = recover(node, 0, share, (l10 + l20) + (l30 + l40));
            self[i + nodes] = recover(node, 1, share, (l10 + l21) + (l31 + l41));
            self[i + 2 * nodes] = recover(node, 2, share, (l20 + l21) + (l32 + l42));
            self[i + 3 * nodes] = recover(node, 3, share, (l30 + l31) + (l32 + l43));
            self[i + 4 * nodes] = recover(node, 4, share, (l40 + l41) + (l42 + l43));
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
