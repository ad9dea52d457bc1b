package org.ogl.internal.ols;

import java.io.IOException;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/**
 * The NF × NF sums Σ w u uᵀ, Σ w u vᵀ and, on request, Σ w v vᵀ, without forgetting.
 *
 * <p>Pairs wait in a small batch, so that one pass over the sums adds several. The rounding is that of adding them one
 * by one, so reading the sums early changes nothing. The matrices are live: read them afresh after each {@link #add},
 * and do not change them.
 */
public final class FullSums {
    /** What to use where these sums do not fit in the heap. */
    public static final String SMALLER = "use ks-auto, ks-lasso or ar-diag";

    private static final int BATCH = 16;

    private final double[][] xx;
    private final double[][] xy;
    private final double[][] yy;
    private final double[][] previous;
    private final double[][] current;
    private final double[] weights = new double[BATCH];
    private final double[] column = new double[BATCH];
    private int waiting;
    private long informative;

    public FullSums(int size, boolean withYy) {
        xx = new double[size][size];
        xy = new double[size][size];
        yy = new double[withYy ? size : 0][size];
        previous = new double[BATCH][size];
        current = new double[BATCH][size];
    }

    public static double bytes(int size, boolean withYy) {
        return 8.0 * size * ((withYy ? 3.0 : 2.0) * size + 2 * BATCH);
    }

    public void add(Pair pair) {
        if (pair.weight() == 0) {
            return;
        }
        System.arraycopy(pair.previous(), 0, previous[waiting], 0, xx.length);
        System.arraycopy(pair.current(), 0, current[waiting], 0, xx.length);
        weights[waiting++] = pair.weight();
        informative++;
        if (waiting == BATCH) {
            flush();
        }
    }

    private void flush() {
        if (waiting > 0) {
            addBatch(xx, previous, previous);
            addBatch(xy, previous, current);
            addBatch(yy, current, current);
            waiting = 0;
        }
    }

    private void addBatch(double[][] sum, double[][] left, double[][] right) {
        for (int i = 0; i < sum.length; i++) {
            for (int k = 0; k < waiting; k++) {
                column[k] = weights[k] * left[k][i];
            }
            Rows.addAll(sum[i], column, right, 0, waiting, left == right ? i : 0, sum.length);
        }
    }

    /** The pairs that carried weight: all but the first of each phase. No sum's rank is higher. */
    public long informativePairs() {
        return informative;
    }

    /** Sxx = Σ w u uᵀ. */
    public double[][] xx() {
        flush();
        Rows.mirror(xx);
        return xx;
    }

    /** Σ w u vᵀ, the transpose of Syx: a row for each source and a column for each target. */
    public double[][] xy() {
        flush();
        return xy;
    }

    /** Syy = Σ w v vᵀ; has no rows unless it was asked for. */
    public double[][] yy() {
        flush();
        Rows.mirror(yy);
        return yy;
    }

    public void exchange(State state) throws IOException {
        informative = state.value(informative);
        state.array(xx());
        state.array(xy);
        state.array(yy());
    }
}
