package org.ogl.internal.lasso;

import org.ogl.internal.season.Pair;

/** Keeps a set of weights at the Lasso's minimum. The penalty τ is the price of an edge in units of the sums. */
interface Solver {
    /** Says that the next step moves τ by this much beyond the growth of the sums, which a solver may use for a guess. */
    default void expect(Weights slope, double change) {}

    /** Adds a pair to the sums, and moves the weights from the minimum before it to the one after. */
    void step(Pair pair, double penalty);

    /** Writes dθ/dτ at the minimum that {@link #step} has just reached. */
    void slope(Weights slope);
}
