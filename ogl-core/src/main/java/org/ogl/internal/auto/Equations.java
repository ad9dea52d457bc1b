package org.ogl.internal.auto;

import java.util.List;

/**
 * Generalised least squares at one weighting Ω: minimise ½ Σ w (v − A u)ᵀ Ω (v − A u). A parameter with the 0/1 pattern
 * P has the score tr(Pᵀ Ω (Syx − A Sxx)) and the curvature tr(Pᵀ Ω P Sxx). Matrices of nodes are [target][source].
 */
interface Equations {
    /**
     * The best coefficients with just these links.
     *
     * @param penalties the prior precision of each shared weight; an infinite one holds it at 0
     */
    Coefficients solve(List<Link> links, double[] penalties);

    /** The score of every arc. That of an undirected edge is the sum of its two arcs'. */
    double[][] scores(Coefficients coefficients);

    /** The curvature of a link between two nodes. */
    double curvature(int target, int source);

    /** The curvature of a weight between two features. */
    double featureCurvature(int target, int source);

    /** The curvature of one series' self weight. */
    double selfCurvature(int series);

    /** A new array with a pair's error as it enters the scores. */
    double[] weighted(double[] error);

    /** Whether the weighting takes the noise that series share out of the scores. */
    boolean decorrelates();
}
