package org.ogl.internal.season;

import org.ogl.Layout;

/** A centred (previous, current) pair of samples. It is reused: read its arrays, and neither keep nor change them. */
public final class Pair {
    final double[] previous;
    final double[] current;
    final double[] expected;
    final boolean[] previousKnown;
    final boolean[] currentKnown;
    final Overlap nodes;
    final Overlap features;
    final double decay;
    double weight;
    double mass;
    long count;
    int phase;
    boolean complete;

    Pair(Layout layout, double decay) {
        previous = new double[layout.size()];
        current = new double[layout.size()];
        expected = new double[layout.size()];
        previousKnown = new boolean[layout.size()];
        currentKnown = new boolean[layout.size()];
        nodes = new Overlap(layout.nodeCount());
        features = new Overlap(layout.featureCount());
        this.decay = decay;
    }

    /** u: the previous sample less its phase's mean, with gaps filled. */
    public double[] previous() {
        return previous;
    }

    /** v: the current sample less its phase's mean, with gaps filled. */
    public double[] current() {
        return current;
    }

    /** A u for the A before this pair; set only if the dynamics were ready and {@link Dynamics#scoresItself}. */
    public double[] expected() {
        return expected;
    }

    /** Which cells of u were really observed and have a mean to be centred by. */
    public boolean[] previousKnown() {
        return previousKnown;
    }

    /** Which cells of v were really observed and have a mean to be centred by. */
    public boolean[] currentKnown() {
        return currentKnown;
    }

    /** Whether every cell of u and v is known. */
    public boolean complete() {
        return complete;
    }

    /** w = p / (p + 1), where p counts the phase's earlier pairs; 1 with period 0. */
    public double weight() {
        return weight;
    }

    /** The factor on all sums before this pair is added: 2^(−1 / half-life), or 1. */
    public double decay() {
        return decay;
    }

    /** t: the number of pairs so far, this one included. */
    public long count() {
        return count;
    }

    /** The objective's divisor: {@link #count} with forgetting applied. */
    public double mass() {
        return mass;
    }

    /** The phase of the current sample. */
    public int phase() {
        return phase;
    }

    /** How often each two nodes were observed together, this pair included. */
    public Overlap nodes() {
        return nodes;
    }

    /** How often each two features were observed together, this pair included. */
    public Overlap features() {
        return features;
    }
}
