package org.ogl.internal.lasso;

import static org.ogl.internal.lasso.NarrowFactor.MOST_ROWS;
import static org.ogl.internal.lasso.NarrowNodes.CROSS;
import static org.ogl.internal.lasso.NarrowNodes.FEATURES;
import static org.ogl.internal.lasso.NarrowNodes.INVERSE;
import static org.ogl.internal.lasso.NarrowNodes.LINK;
import static org.ogl.internal.lasso.NarrowNodes.LINKS;

import java.util.Arrays;
import org.ogl.internal.season.Overlap;

/**
 * The working set of a small undirected graph with up to five features, without a loop over features or links. It has
 * the equations of a {@link Problem}, and gives up on many edges, on a system near singular, and without a penalty.
 */
final class NarrowSet implements WorkingSet {
    /** Leaves rows for the edges that come and go. */
    private static final int MOST_EDGES = 48;

    /** Holding an edge cancels its weight, which leaves rounding errors of that size. A huge τ makes it huge. */
    private static final double LARGEST_HELD = 100;

    private static final int EDGE_CROSS = FEATURES + LINKS;

    private final Shape shape;
    private final NarrowNodes nodes;
    private final BandSums band;
    private final Weights weights;
    private final NarrowFactor factor;
    private final NarrowRow[] rows;
    private final EdgeOrder order;
    /** The band's arrays, padded to five features and ten links. */
    private final double[][] moments = new double[EDGE_CROSS + 1][];
    /** The rows of the active edges at each node, as bits. */
    private final long[] rowsAt;

    /** Copying these is quicker than a fill. */
    private final long[] noRows;

    private final double[] links = new double[LINKS];
    private final double[] self;
    private long active;

    NarrowSet(Shape shape, NarrowNodes nodes, BandSums band, Weights weights) {
        this.shape = shape;
        this.nodes = nodes;
        this.band = band;
        this.weights = weights;
        factor = new NarrowFactor(shape.links);
        rows = factor.rows;
        order = new EdgeOrder(shape.nodes, MOST_EDGES);
        Arrays.fill(moments, new double[band.sums[0].length]);
        System.arraycopy(band.sums, 0, moments, 0, shape.features);
        System.arraycopy(band.sums, shape.features, moments, FEATURES, shape.links);
        moments[EDGE_CROSS] = band.sums[shape.moments() - 1];
        rowsAt = new long[shape.nodes];
        noRows = new long[shape.nodes];
        self = new double[FEATURES * shape.nodes];
    }

    @Override
    public boolean load(Overlap overlap) {
        if (weights.edges > MOST_EDGES) {
            return false;
        }
        order.sort(weights);
        factor.clear();
        active = 0;
        System.arraycopy(noRows, 0, rowsAt, 0, rowsAt.length);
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
    public boolean admit(int to, int from, double sign) {
        int k = factor.size;
        if (k == MOST_ROWS) {
            return false;
        }
        NarrowRow row = rows[k];
        row.target = to;
        row.source = from;
        row.sign = sign;
        double scale = band.total(to) + band.total(from);
        double diagonal = scale - reduce(row, factor.borders, k * Borders.LENGTH);
        long pattern = rowsAt[to] | rowsAt[from];
        rowsAt[to] |= 1L << k;
        rowsAt[from] |= 1L << k;
        active |= 1L << k;
        return factor.append(pattern, diagonal, scale);
    }

    /**
     * Reads an edge's sums, and writes its border and its entries with the active edges, with the self weights at both
     * ends eliminated. Returns what those take off its diagonal.
     */
    private double reduce(NarrowRow row, double[] border, int at) {
        int slot = band.slot(row.target, row.source);
        double[] to = nodes.sums[row.target];
        double[] from = nodes.sums[row.source];
        row.self0 = moments[0][slot];
        row.self1 = moments[1][slot];
        row.self2 = moments[2][slot];
        row.self3 = moments[3][slot];
        row.self4 = moments[4][slot];
        // Those entries over the sums of squares at the target, and at the source.
        double t0 = row.self0 * to[INVERSE];
        double t1 = row.self1 * to[INVERSE + 1];
        double t2 = row.self2 * to[INVERSE + 2];
        double t3 = row.self3 * to[INVERSE + 3];
        double t4 = row.self4 * to[INVERSE + 4];
        double s0 = row.self0 * from[INVERSE];
        double s1 = row.self1 * from[INVERSE + 1];
        double s2 = row.self2 * from[INVERSE + 2];
        double s3 = row.self3 * from[INVERSE + 3];
        double s4 = row.self4 * from[INVERSE + 4];
        border[at + Borders.SIGN] = row.sign;
        border[at] = withLink(0, slot, to, t1 + t0, from, s1 + s0);
        border[at + 1] = withLink(1, slot, to, t2 + t0, from, s2 + s0);
        border[at + 2] = withLink(2, slot, to, t2 + t1, from, s2 + s1);
        border[at + 3] = withLink(3, slot, to, t3 + t0, from, s3 + s0);
        border[at + 4] = withLink(4, slot, to, t3 + t1, from, s3 + s1);
        border[at + 5] = withLink(5, slot, to, t3 + t2, from, s3 + s2);
        border[at + 6] = withLink(6, slot, to, t4 + t0, from, s4 + s0);
        border[at + 7] = withLink(7, slot, to, t4 + t1, from, s4 + s1);
        border[at + 8] = withLink(8, slot, to, t4 + t2, from, s4 + s2);
        border[at + 9] = withLink(9, slot, to, t4 + t3, from, s4 + s3);
        border[at + Borders.CROSS] =
                moments[EDGE_CROSS][slot] - (cross(to, t0, t1, t2, t3, t4) + cross(from, s0, s1, s2, s3, s4));
        double taken = row.dot(t0 + s0, t1 + s1, t2 + s2, t3 + s3, t4 + s4);
        meet(row.target, row.source, t0, t1, t2, t3, t4);
        meet(row.source, row.target, s0, s1, s2, s3, s4);
        return taken;
    }

    private double withLink(int p, int slot, double[] to, double toRatio, double[] from, double fromRatio) {
        return 2 * moments[FEATURES + p][slot] - (toRatio * to[LINK + p] + fromRatio * from[LINK + p]);
    }

    private static double cross(double[] node, double r0, double r1, double r2, double r3, double r4) {
        return (r0 * node[CROSS] + r1 * node[CROSS + 1])
                + (r2 * node[CROSS + 2] + r3 * node[CROSS + 3])
                + r4 * node[CROSS + 4];
    }

    private void meet(int node, int from, double r0, double r1, double r2, double r3, double r4) {
        for (long left = rowsAt[node]; left != 0; left &= left - 1) {
            NarrowRow other = rows[Long.numberOfTrailingZeros(left)];
            other.entry = band.total(from, other.otherEnd(node)) - other.dot(r0, r1, r2, r3, r4);
        }
    }

    @Override
    public boolean descend(double penalty, boolean careful) {
        while (!careful && penalty > 0 && factor.finish()) {
            factor.solve(1, penalty, links);
            long crossed = crossed();
            if (crossed == 0) {
                expand(1, weights);
                return true;
            }
            if (!canHold(crossed)) {
                break;
            }
            drop(crossed);
        }
        return false;
    }

    /** Takes the last solution as the point, and returns the active rows that it gives the wrong sign. */
    private long crossed() {
        long crossed = 0;
        for (int k = 0; k < factor.size; k++) {
            NarrowRow row = rows[k];
            row.weight = row.value;
            if (!(row.value * row.sign > 0)) {
                crossed |= 1L << k;
            }
        }
        return crossed & active;
    }

    private boolean canHold(long dropped) {
        for (long left = dropped; left != 0; left &= left - 1) {
            if (!(Math.abs(rows[Long.numberOfTrailingZeros(left)].value) < LARGEST_HELD)) {
                return false;
            }
        }
        return factor.size + Long.bitCount(dropped) <= MOST_ROWS;
    }

    private void drop(long dropped) {
        active &= ~dropped;
        for (long left = dropped; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            rowsAt[rows[k].target] &= active;
            rowsAt[rows[k].source] &= active;
            factor.hold(k);
        }
    }

    /** Writes the last solution as weights, with the self weights that were eliminated. */
    private void expand(double share, Weights result) {
        if (shape.features == FEATURES) {
            nodes.recover(links, share, rows, rowsAt, result.self);
        } else {
            nodes.recover(links, share, rows, rowsAt, self);
            System.arraycopy(self, 0, result.self, 0, result.self.length);
        }
        System.arraycopy(links, 0, result.link, 0, shape.links);
        result.reserve(MOST_ROWS);
        int count = 0;
        for (long left = active; left != 0; left &= left - 1) {
            NarrowRow row = rows[Long.numberOfTrailingZeros(left)];
            result.setEdge(count++, row.target, row.source, row.value);
        }
        result.edges = count;
    }

    @Override
    public double objective(double penalty) {
        return factor.minimum(penalty);
    }

    @Override
    public double weight(int to, int from) {
        long row = rowsAt[to] & rowsAt[from];
        return row == 0 ? 0 : rows[Long.numberOfTrailingZeros(row)].weight;
    }

    @Override
    public double slack(int to, int from) {
        int slot = band.slot(to, from);
        double slack = moments[EDGE_CROSS][slot] - explained(to, from) - explained(from, to);
        for (int f = 0; f < shape.features; f++) {
            slack -= (weights.self[f * shape.nodes + to] + weights.self[f * shape.nodes + from]) * moments[f][slot];
        }
        for (int p = 0; p < shape.links; p++) {
            slack -= 2 * weights.link[p] * moments[FEATURES + p][slot];
        }
        return slack;
    }

    private double explained(int node, int from) {
        double sum = 0;
        for (long left = rowsAt[node]; left != 0; left &= left - 1) {
            NarrowRow row = rows[Long.numberOfTrailingZeros(left)];
            sum += row.weight * band.total(from, row.otherEnd(node));
        }
        return sum;
    }

    @Override
    public void slope(Weights slope) {
        factor.solve(0, 1, links);
        expand(0, slope);
    }
}
