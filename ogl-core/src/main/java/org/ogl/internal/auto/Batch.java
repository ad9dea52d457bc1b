package org.ogl.internal.auto;

import java.io.IOException;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/** The pairs since the last solution. Adding them together takes one pass over the sums for all of them. */
final class Batch {
    final double[][] previous;
    final double[][] current;
    /** Each pair's weight, faded by the pairs after it. */
    final double[] weights;

    private int size;
    private double fade = 1;

    Batch(int capacity, int series) {
        previous = new double[capacity][series];
        current = new double[capacity][series];
        weights = new double[capacity];
    }

    void add(Pair pair) {
        fade *= pair.decay();
        Rows.scale(weights, pair.decay(), 0, size);
        if (pair.weight() > 0) {
            System.arraycopy(pair.previous(), 0, previous[size], 0, previous[size].length);
            System.arraycopy(pair.current(), 0, current[size], 0, current[size].length);
            weights[size++] = pair.weight();
        }
    }

    int size() {
        return size;
    }

    int capacity() {
        return weights.length;
    }

    /** The factor on whatever was summed before this batch. */
    double fade() {
        return fade;
    }

    /** sum ← fade · sum + Σ weight · left[index] · right, in the first columns; a row of left and right is a pair. */
    void accumulate(double[] sum, double[][] left, int index, double[][] right, int columns) {
        double[] factors = new double[size];
        for (int k = 0; k < size; k++) {
            factors[k] = weights[k] * left[k][index];
        }
        if (fade < 1) {
            Rows.scale(sum, fade, 0, columns);
        }
        Rows.addAll(sum, factors, right, 0, size, 0, columns);
    }

    void clear() {
        size = 0;
        fade = 1;
    }

    void exchange(State state) throws IOException {
        size = state.bounded(size, 0, capacity() - 1);
        fade = state.value(fade);
        for (int k = 0; k < size; k++) {
            weights[k] = state.value(weights[k]);
            state.array(previous[k]);
            state.array(current[k]);
        }
    }
}
