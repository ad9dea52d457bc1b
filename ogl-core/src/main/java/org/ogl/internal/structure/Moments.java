package org.ogl.internal.structure;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.online.Estimation;
import org.ogl.internal.online.Pair;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;

/**
 * The sums of products of the pairs: Szz = Σ w u uᵀ, Svz = Σ w v uᵀ and, on request, Svv = Σ w v vᵀ. They are t times
 * the sample autocovariances of the paper's {@code eq: update autocov}, and all that an estimator needs of the past.
 *
 * <p>Single pairs wait in a small batch, unless the sums fade. The rounding is that of adding them one by one, so
 * reading the sums early changes nothing. The matrices are live: read them afresh after each pair, and do not change
 * them.
 */
public final class Moments {
    /** What to use where these sums do not fit in the heap. */
    public static final String SMALLER = "use ks-auto, ks-lasso or ar-diag";

    private static final int BATCH = 16;
    /** Up to so many pairs, filling both triangles is quicker than copying one onto the other. */
    private static final int UNMIRRORED = 4;

    private final double[][] regressors;
    private final double[][] cross;
    private final @Nullable KroneckerCross kroneckerCross;
    private final double[][] responses;
    private final PairBatch waiting;
    private final int nodes;
    private double @Nullable [][] bySource;
    private double @Nullable [][][] withinNodes;
    private long informative;

    /** Which sums are kept beside Szz. */
    public enum Keep {
        /** Svz only where a Kronecker sum has cells. */
        KRONECKER_CROSS,
        /** Svz. */
        CROSS,
        /** Svz and Svv. */
        ALL;

        /** As much of Svz as a design needs. */
        public static Keep crossFor(Design design) {
            return design.isKroneckerSum() ? KRONECKER_CROSS : CROSS;
        }
    }

    public Moments(Regressors shape, Keep keep) {
        regressors = new double[shape.size()][shape.size()];
        kroneckerCross = keep == Keep.KRONECKER_CROSS ? new KroneckerCross(shape) : null;
        cross = new double[kroneckerCross == null ? shape.series() : 0][shape.size()];
        responses = new double[keep == Keep.ALL ? shape.series() : 0][shape.series()];
        waiting = new PairBatch(shape);
        nodes = shape.layout().nodeCount();
    }

    /** The sums, and the half of Szz that is copied while it is saved. */
    public static double bytes(Regressors shape, Keep keep) {
        double size = shape.size();
        double series = shape.series();
        double nodes = shape.layout().nodeCount();
        double crossRow = keep == Keep.KRONECKER_CROSS ? shape.lags() * nodes + size / nodes : size;
        return Double.BYTES
                * (1.5 * size * size + series * (crossRow + (keep == Keep.ALL ? series : 0)) + BATCH * (size + series));
    }

    public void add(Pair pair) {
        add(pair.decay(), pair.weight(), pair.regressors(), pair.response());
    }

    public void add(double decay, double weight, double[] u, double[] v) {
        waiting.add(decay, weight, u, v);
        informative += weight > 0 ? 1 : 0;
        if (waiting.size() == BATCH || decay < 1) {
            flush();
        }
    }

    /** Adds pairs that a caller has collected. */
    public void add(PairBatch batch) {
        flush();
        accumulate(batch);
        informative += batch.size();
    }

    private void flush() {
        if (waiting.size() > 0 || waiting.fade() < 1) {
            accumulate(waiting);
            waiting.clear();
        }
    }

    private void accumulate(PairBatch batch) {
        addSquare(batch, regressors, batch.regressors());
        addSquare(batch, responses, batch.responses());
        batch.accumulate(cross, batch.responses(), 0, batch.regressors(), false);
        if (kroneckerCross != null) {
            kroneckerCross.add(batch);
        }
        bySource = null;
        withinNodes = null;
    }

    private static void addSquare(PairBatch batch, double[][] sums, double[][] rows) {
        // A fade between two pairs would round the two triangles differently.
        boolean both = batch.size() == 1 ? batch.fade(0) == 1 : batch.size() <= UNMIRRORED && batch.fade() == 1;
        batch.accumulate(sums, rows, 0, rows, !both);
        if (!both) {
            Rows.mirror(sums);
        }
    }

    /** The pairs that carried weight: all but the first of each phase. No sum's rank is higher. */
    public long informativePairs() {
        return informative;
    }

    /** Szz. */
    public double[][] regressors() {
        flush();
        return regressors;
    }

    /** Svz, a row for each series; it has no rows unless all of it is kept. */
    public double[][] cross() {
        flush();
        return cross;
    }

    /** The transpose of {@link #cross()}. */
    public double[][] crossBySource() {
        flush();
        if (bySource == null) {
            bySource = Rows.transposed(cross);
        }
        return bySource;
    }

    /** Szz between the regressors of one node, which lie far apart in the whole; the regressor b is the (b / N)-th. */
    double[][] withinNode(int node) {
        flush();
        if (withinNodes == null) {
            int slices = regressors.length / nodes;
            withinNodes = new double[nodes][slices][slices];
            for (int b = 0; b < regressors.length; b++) {
                double[] row = withinNodes[b % nodes][b / nodes];
                for (int slice = 0; slice < slices; slice++) {
                    row[slice] = regressors[b][slice * nodes + b % nodes];
                }
            }
        }
        return withinNodes[node];
    }

    /** One cell of Svz. */
    public double cross(int target, int source) {
        flush();
        return kroneckerCross == null ? cross[target][source] : kroneckerCross.get(target, source);
    }

    /** Svv; it has no rows unless it is kept. */
    public double[][] responses() {
        flush();
        return responses;
    }

    /** Svz − B Szz = Σ w (v − B u) uᵀ, which is minus the gradient in B of half the squared errors. */
    public CellMatrix unexplained(CoefficientRows coefficients) {
        flush();
        double[] row = new double[regressors.length];
        return (target, from, to) -> {
            if (kroneckerCross == null) {
                System.arraycopy(cross[target], from, row, from, to - from);
            } else {
                kroneckerCross.copy(target, from, to, row);
            }
            coefficients.subtractProduct(target, regressors, row, from, to);
            return row;
        };
    }

    /** These sums as they stand, counting so many pairs, with the B that was found from them. */
    public Estimation.PairSums behind(BiConsumer<double[], double[]> coefficients, double degrees) {
        return new Estimation.PairSums(regressors(), cross, responses, degrees, coefficients);
    }

    /** The same for sums that never faded. */
    public Estimation.PairSums behind(BiConsumer<double[], double[]> coefficients) {
        return behind(coefficients, (double) informative);
    }

    public void exchange(State state) throws IOException {
        flush();
        bySource = null;
        withinNodes = null;
        informative = state.count("informative-pairs", informative);
        state.symmetric("regressors", regressors);
        state.symmetric("responses", responses);
        if (kroneckerCross == null) {
            state.array("cross", cross);
        } else {
            kroneckerCross.exchange(state);
        }
    }
}
