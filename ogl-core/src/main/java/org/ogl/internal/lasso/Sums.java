package org.ogl.internal.lasso;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/** All that the Lasso keeps of the past: the sums within each node here, and those between nodes in {@link #edges}. */
final class Sums {
    /** Up to here a band's arrays stay in the cache, and it beats rows. */
    private static final int MOST_BAND_NODES = 80;

    final Shape shape;
    final EdgeSums edges;
    /** Where it exists, it takes the pairs, and the arrays below are its copy as of the last {@link #spread}. */
    final @Nullable NarrowNodes narrow;
    /** Σ U[i,f] U[i,g] at [f][g][i]; [g][f] is the same array. */
    final double[][][] own;
    /** The arrays of {@link #own}, by link. */
    final double[][] ownLink;
    /** Σ V[i,f] U[i,f] at [f][i]. */
    final double[][] ownCross;
    /** UᵀU. */
    final double[][] featureTotal;
    /** The cross sum of each link. */
    final double[] linkCross;

    /** The pair scaled by √weight, and padded for {@link #narrow}; without that, u and v hold it by feature too. */
    private final double[] before;

    private final double[] after;
    private final double[][] u;
    private final double[][] v;
    private boolean stale;

    Sums(Shape shape) {
        this(shape, !shape.directed && shape.nodes <= MOST_BAND_NODES ? new BandSums(shape) : new RowSums(shape));
    }

    Sums(Shape shape, EdgeSums edges) {
        this.shape = shape;
        this.edges = edges;
        int features = shape.features;
        own = new double[features][features][];
        for (int f = 0; f < features; f++) {
            for (int g = 0; g <= f; g++) {
                own[f][g] = new double[shape.nodes];
                own[g][f] = own[f][g];
            }
        }
        ownLink = new double[shape.links][];
        Arrays.setAll(ownLink, p -> own[shape.linkTarget[p]][shape.linkSource[p]]);
        ownCross = new double[features][shape.nodes];
        featureTotal = new double[features][features];
        linkCross = new double[shape.links];
        narrow = edges instanceof BandSums && shape.isNarrow() ? new NarrowNodes(shape) : null;
        u = new double[features][shape.nodes];
        v = new double[features][shape.nodes];
        before = new double[(narrow == null ? features : NarrowNodes.FEATURES) * shape.nodes];
        after = new double[before.length];
    }

    void add(Pair pair) {
        add(pair.decay(), pair.weight(), pair.previous(), pair.current());
    }

    void add(double decay, double weight, double[] previous, double[] current) {
        // With the root on both factors, a product does not depend on their order.
        double root = Math.sqrt(weight);
        for (int i = 0; i < previous.length; i++) {
            before[i] = root * previous[i];
            after[i] = root * current[i];
        }
        if (narrow == null) {
            Rows.split(before, u);
            Rows.split(after, v);
            addWithinNodes(decay);
        } else {
            narrow.add(decay, before, after);
            stale = true;
        }
        edges.add(decay, before, after);
    }

    /** Brings the arrays of the sums within each node up to date. */
    void spread() {
        if (narrow != null && stale) {
            narrow.write(this);
            stale = false;
        }
    }

    private void addWithinNodes(double decay) {
        for (int f = 0; f < shape.features; f++) {
            addProducts(ownCross[f], decay, u[f], v[f]);
            for (int g = 0; g <= f; g++) {
                featureTotal[f][g] = addProducts(own[f][g], decay, u[f], u[g]);
                featureTotal[g][f] = featureTotal[f][g];
            }
        }
        for (int p = 0; p < shape.links; p++) {
            linkCross[p] = linkCross[p] * decay + crossProduct(shape.linkTarget[p], shape.linkSource[p]);
        }
    }

    private static double addProducts(double[] sums, double decay, double[] x, double[] y) {
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i] * decay + x[i] * y[i];
            total += sums[i];
        }
        return total;
    }

    private double crossProduct(int to, int from) {
        double forth = Rows.dot(v[to], u[from], 0, shape.nodes);
        return shape.directed ? forth : forth + Rows.dot(v[from], u[to], 0, shape.nodes);
    }

    /** An edge's Gram entry with itself. */
    double edgeScale(int target, int source) {
        return edges.total(source, source) + (shape.directed ? 0 : edges.total(target, target));
    }

    void exchange(State state) throws IOException {
        spread();
        for (int f = 0; f < shape.features; f++) {
            for (int g = 0; g <= f; g++) {
                state.array(own[f][g]);
            }
        }
        state.array(ownCross);
        state.array(featureTotal);
        state.array(linkCross);
        edges.exchange(state);
        if (edges instanceof BandSums band && state.isRestoring()) {
            band.restoreSquares(own);
        }
        if (narrow != null && state.isRestoring()) {
            narrow.read(this);
        }
    }
}
