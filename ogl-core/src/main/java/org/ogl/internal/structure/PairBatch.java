package org.ogl.internal.structure;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.online.Pair;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;

/** Pairs that wait, so that one pass over the sums adds them all. Each is kept times the root of its weight. */
public final class PairBatch {
    /** That many rows of sums take that many pairs at a time, while both stay in the first-level cache. */
    private static final int BLOCK = 8;

    private double[][] regressors = new double[0][];
    private double[][] responses = new double[0][];
    /** The forgetting that has come after each pair. */
    private double[] fades = new double[0];

    private final Regressors shape;
    private int size;
    private double fade = 1;

    public PairBatch(Regressors shape) {
        this.shape = shape;
    }

    public void add(Pair pair) {
        add(pair.decay(), pair.weight(), pair.regressors(), pair.response());
    }

    public void add(double decay, double weight, double[] u, double[] v) {
        fade *= decay;
        Rows.scale(fades, decay, 0, decay < 1 ? size : 0);
        if (weight > 0) {
            if (size == fades.length) {
                fades = Arrays.copyOf(fades, size + size / 4 + 1);
                regressors = grown(regressors, u.length);
                responses = grown(responses, v.length);
            }
            // With the root on both factors, a product does not depend on their order.
            double root = Math.sqrt(weight);
            Rows.setScaled(regressors[size], root, u);
            Rows.setScaled(responses[size], root, v);
            fades[size++] = 1;
        }
    }

    private double[][] grown(double[][] rows, int width) {
        double[][] more = Arrays.copyOf(rows, fades.length);
        for (int k = size; k < more.length; k++) {
            more[k] = new double[width];
        }
        return more;
    }

    public int size() {
        return size;
    }

    /** The factor on whatever was summed before this batch. */
    public double fade() {
        return fade;
    }

    /** The factor on one pair's products. */
    public double fade(int pair) {
        return fades[pair];
    }

    /** A row for each pair, and perhaps some spare ones. */
    public double[][] regressors() {
        return regressors;
    }

    /** A row for each pair, and perhaps some spare ones. */
    public double[][] responses() {
        return responses;
    }

    /**
     * sums ← fade · sums + Σ left · rightᵀ over the pairs.
     *
     * @param first the place in a left row that goes with the first row of the sums
     * @param upper whether only the upper triangle is wanted
     */
    void accumulate(double[][] sums, double[][] left, int first, double[][] right, boolean upper) {
        double work = sums.length == 0 ? 0 : (upper ? 0.5 : 1) * size * sums[0].length;
        SharedLoop.inBlocks(sums.length, BLOCK, work, (top, bottom) -> {
            double[] factors = new double[size];
            for (int a = top; a < bottom && fade < 1; a++) {
                Rows.scale(sums[a], fade, upper ? a : 0, sums[a].length);
            }
            for (int from = 0; from < size; from += BLOCK) {
                int to = Math.min(from + BLOCK, size);
                for (int a = top; a < bottom; a++) {
                    for (int k = from; k < to; k++) {
                        factors[k] = fades[k] * left[k][first + a];
                    }
                    Rows.addAll(sums[a], factors, right, from, to, upper ? a : 0, sums[a].length);
                }
            }
        });
    }

    public void clear() {
        size = 0;
        fade = 1;
    }

    public void exchange(State state) throws IOException {
        fade = state.value("fade", fade);
        fades = state.list("fades", Arrays.copyOf(fades, size));
        regressors = state.rows("regressors", Arrays.copyOf(regressors, size), shape.size());
        responses = state.rows("responses", Arrays.copyOf(responses, size), shape.series());
        size = fades.length;
        state.require(regressors.length == size && responses.length == size, "fades");
    }
}
