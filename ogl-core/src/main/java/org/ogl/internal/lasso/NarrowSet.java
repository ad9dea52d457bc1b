package org.ogl.internal.lasso;

import static org.ogl.internal.lasso.NarrowFactor.MOST_ROWS;
import static org.ogl.internal.lasso.NarrowNodes.CROSS;
import static org.ogl.internal.lasso.NarrowNodes.FEATURES;
import static org.ogl.internal.lasso.NarrowNodes.INVERSE;
import static org.ogl.internal.lasso.NarrowNodes.LINK;

import java.util.Arrays;
import org.ogl.internal.season.Overlap;

/**
 * The working set of a small undirected graph with up to five features, without a loop over features or links. It has
 * the equations of a {@link Problem}, and gives up on many edges, on a system near singular, and without a penalty.
 */
final class NarrowSet implements WorkingSet {
    /** Leaves rows for the edges that come and go. */
    private static final int MOST_EDGES = 52;

    // An edge's places: its Gram entries with the self weights, then those over each end's sums of squares.
    private static final int AT_TARGET = FEATURES;
    private static final int AT_SOURCE = 2 * FEATURES;

    private final Shape shape;
    private final NarrowNodes nodes;
    private final BandSums band;
    private final Weights weights;
    private final NarrowFactor factor;
    /** The band's arrays, at the places that a node's sums have. */
    private final double[][] moments = new double[CROSS + 1][];

    // By the factor's row:
    private final int[] target = new int[MOST_ROWS];
    private final int[] source = new int[MOST_ROWS];
    private final double[] sign = new double[MOST_ROWS];
    private final double[][] withSelf = new double[MOST_ROWS][3 * FEATURES];
    private final double[] x = new double[MOST_ROWS];
    private final double[] rate = new double[MOST_ROWS];

    /** The rows of the active edges at each node, as bits. */
    private final long[] rowsAt;

    private final double[] links = new double[Borders.LENGTH];
    private final double[] self;
    private long active;

    NarrowSet(Shape shape, NarrowNodes nodes, BandSums band, Weights weights) {
        this.shape = shape;
        this.nodes = nodes;
        this.band = band;
        this.weights = weights;
        factor = new NarrowFactor(shape.links);
        Arrays.fill(moments, new double[band.sums[0].length]);
        System.arraycopy(band.sums, 0, moments, 0, shape.features);
        System.arraycopy(band.sums, shape.features, moments, LINK, shape.links);
        moments[CROSS] = band.sums[shape.moments() - 1];
        rowsAt = new long[shape.nodes];
        self = new double[FEATURES * shape.nodes];
    }

    @Override
    public boolean load(Overlap overlap) {
        if (weights.edges > MOST_EDGES) {
            return false;
        }
        factor.size = 0;
        active = 0;
        Arrays.fill(rowsAt, 0);
        nodes.eliminate(factor.linkRows, factor.linkScale);
        for (int e = 0; e < weights.edges; e++) {
            int to = weights.target[e];
            int from = weights.source[e];
            if (overlap.allows(to, from) && !admit(to, from, Math.copySign(1, weights.edge[e]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean admit(int to, int from, double newSign) {
        int k = factor.size;
        if (k == MOST_ROWS) {
            return false;
        }
        target[k] = to;
        source[k] = from;
        sign[k] = newSign;
        double[] edge = withSelf[k];
        double[] border = factor.nextBorder();
        reduce(band.slot(to, from), nodes.sums[to], nodes.sums[from], edge, border);
        border[Borders.SIGN] = newSign;
        enter(k, to, from, AT_TARGET);
        enter(k, from, to, AT_SOURCE);
        active |= 1L << k;
        double scale = band.total(to, to) + band.total(from, from);
        return factor.append(scale - dot(edge, AT_TARGET, edge, 0) - dot(edge, AT_SOURCE, edge, 0), scale);
    }

    /** Reads an edge's sums, and writes its border with the self weights at both ends eliminated. */
    private void reduce(int slot, double[] to, double[] from, double[] edge, double[] border) {
        readFeature(4, slot, to, from, edge);
        readFeature(3, slot, to, from, edge);
        readFeature(2, slot, to, from, edge);
        readFeature(1, slot, to, from, edge);
        readFeature(0, slot, to, from, edge);
        border[Borders.CROSS] =
                moments[CROSS][slot] - dot(edge, AT_TARGET, to, CROSS) - dot(edge, AT_SOURCE, from, CROSS);
        border[0] = withLink(0, 1, 0, slot, to, from, edge);
        border[1] = withLink(1, 2, 0, slot, to, from, edge);
        border[2] = withLink(2, 2, 1, slot, to, from, edge);
        border[3] = withLink(3, 3, 0, slot, to, from, edge);
        border[4] = withLink(4, 3, 1, slot, to, from, edge);
        border[5] = withLink(5, 3, 2, slot, to, from, edge);
        border[6] = withLink(6, 4, 0, slot, to, from, edge);
        border[7] = withLink(7, 4, 1, slot, to, from, edge);
        border[8] = withLink(8, 4, 2, slot, to, from, edge);
        border[9] = withLink(9, 4, 3, slot, to, from, edge);
    }

    private void readFeature(int f, int slot, double[] to, double[] from, double[] edge) {
        double entry = moments[f][slot];
        edge[AT_SOURCE + f] = entry * from[INVERSE + f];
        edge[AT_TARGET + f] = entry * to[INVERSE + f];
        edge[f] = entry;
    }

    private double withLink(int p, int f, int g, int slot, double[] to, double[] from, double[] edge) {
        return 2 * moments[LINK + p][slot]
                - (edge[AT_TARGET + f] + edge[AT_TARGET + g]) * to[LINK + p]
                - (edge[AT_SOURCE + f] + edge[AT_SOURCE + g]) * from[LINK + p];
    }

    /** Lets a new row meet the active edges at one of its ends. */
    private void enter(int k, int node, int from, int ratios) {
        for (long rows = rowsAt[node]; rows != 0; rows &= rows - 1) {
            int j = Long.numberOfTrailingZeros(rows);
            factor.meet(j, band.total(from, otherEnd(j, node)) - dot(withSelf[k], ratios, withSelf[j], 0));
        }
        rowsAt[node] |= 1L << k;
    }

    private int otherEnd(int k, int node) {
        return target[k] + source[k] - node;
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return (a[i + 4] * b[j + 4] + a[i] * b[j]) + (a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2]) + a[i + 3] * b[j + 3];
    }

    @Override
    public boolean descend(double penalty, boolean careful) {
        while (!careful && penalty > 0 && factor.finish()) {
            factor.solve(1, penalty, links, x);
            long crossed = crossed();
            if (crossed == 0) {
                expand(x, 1, weights);
                return true;
            }
            if (factor.size + Long.bitCount(crossed) > MOST_ROWS) {
                break;
            }
            drop(crossed);
        }
        return false;
    }

    private long crossed() {
        long crossed = 0;
        for (int k = 0; k < factor.size; k++) {
            if (!(x[k] * sign[k] > 0)) {
                crossed |= 1L << k;
            }
        }
        return crossed & active;
    }

    private void drop(long dropped) {
        active &= ~dropped;
        for (long rows = dropped; rows != 0; rows &= rows - 1) {
            int k = Long.numberOfTrailingZeros(rows);
            rowsAt[target[k]] &= active;
            rowsAt[source[k]] &= active;
            factor.hold(k);
        }
    }

    /** Writes the last solution as weights, with the self weights that were eliminated. */
    private void expand(double[] rows, double share, Weights result) {
        nodes.recover(links, share, self);
        result.edges = 0;
        for (long left = active; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            result.addEdge(target[k], source[k], rows[k]);
            explain(target[k], rows[k], withSelf[k], AT_TARGET);
            explain(source[k], rows[k], withSelf[k], AT_SOURCE);
        }
        System.arraycopy(self, 0, result.self, 0, result.self.length);
        System.arraycopy(links, 0, result.link, 0, shape.links);
    }

    private void explain(int node, double weight, double[] edge, int ratios) {
        int step = shape.nodes;
        self[node + 4 * step] -= weight * edge[ratios + 4];
        self[node + 3 * step] -= weight * edge[ratios + 3];
        self[node + 2 * step] -= weight * edge[ratios + 2];
        self[node + step] -= weight * edge[ratios + 1];
        self[node] -= weight * edge[ratios];
    }

    @Override
    public double objective(double penalty) {
        return factor.minimum(penalty);
    }

    @Override
    public double weight(int to, int from) {
        long row = rowsAt[to] & rowsAt[from];
        return row == 0 ? 0 : x[Long.numberOfTrailingZeros(row)];
    }

    @Override
    public double slack(int to, int from) {
        int slot = band.slot(to, from);
        double slack = moments[CROSS][slot] - explained(to, from) - explained(from, to);
        for (int f = 0; f < shape.features; f++) {
            slack -= (weights.self[f * shape.nodes + to] + weights.self[f * shape.nodes + from]) * moments[f][slot];
        }
        for (int p = 0; p < shape.links; p++) {
            slack -= 2 * weights.link[p] * moments[LINK + p][slot];
        }
        return slack;
    }

    private double explained(int node, int from) {
        double sum = 0;
        for (long rows = rowsAt[node]; rows != 0; rows &= rows - 1) {
            int k = Long.numberOfTrailingZeros(rows);
            sum += x[k] * band.total(from, otherEnd(k, node));
        }
        return sum;
    }

    @Override
    public void slope(Weights slope) {
        factor.solve(0, 1, links, rate);
        expand(rate, 0, slope);
    }
}
