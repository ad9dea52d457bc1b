package org.ogl.internal.lasso;

import org.ogl.internal.season.Overlap;

/**
 * The Lasso on the edges that {@link ActiveSet} has chosen. It keeps a set of weights at its present point. A set may
 * give up by returning false; the weights then hold the last point that it reached.
 */
interface WorkingSet {
    /** Starts from the present sums, with those of the weights' edges that are allowed. */
    boolean load(Overlap overlap);

    /** Frees an edge that is held at 0, to take this sign. */
    boolean admit(int target, int source, double sign);

    /**
     * Moves to the minimum over the edges that keep their signs, and holds the others at 0.
     *
     * @param careful whether the objective must fall; otherwise more edges may be dropped at once
     */
    boolean descend(double penalty, boolean careful);

    /** The objective at that minimum, up to a constant. */
    double objective(double penalty);

    /** The weight of any edge. */
    double weight(int target, int source);

    /** The slack of any edge. */
    double slack(int target, int source);

    /** Writes dθ/dτ. */
    void slope(Weights slope);
}
