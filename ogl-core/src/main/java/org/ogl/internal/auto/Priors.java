package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.season.Overlap;

/** The normal priors on the weights. The variances of the self weights and of the edges are learnt from the data. */
final class Priors {
    /** The variance of a weight between features, each in units of its own standard deviation. */
    private static final double BETWEEN_FEATURES = 0.1;
    /** Where a learnt variance starts; this guess keeps the weight of one observation. */
    private static final double FIRST_GUESS = 0.02;

    private static final int ITERATIONS = 8;

    private double ownVariance = FIRST_GUESS;
    private double edgeVariance = FIRST_GUESS;

    /** The precision of a self weight about its feature's common one. */
    double ownPenalty() {
        return 1 / ownVariance;
    }

    double edgePenalty() {
        return 1 / edgeVariance;
    }

    /** The precisions of B in the data's units; infinite between features that are constant or were never together. */
    static double[] featurePenalties(Layout layout, Tally tally, Overlap overlap) {
        int features = layout.featureCount();
        double[] variances = new double[features];
        Arrays.setAll(variances, tally::featureVariance);
        double[] penalties = new double[features * features];
        for (int f = 0; f < features; f++) {
            for (int g = 0; g < features; g++) {
                boolean free = variances[f] > 0 && variances[g] > 0 && (f == g || overlap.allows(f, g));
                double precision = f == g ? 1 : variances[g] / variances[f] / BETWEEN_FEATURES;
                penalties[f * features + g] = free ? precision : Double.POSITIVE_INFINITY;
            }
        }
        return penalties;
    }

    /**
     * Empirical Bayes. An edge's variance is the mean posterior square. For the self weights it is the fixed point of
     * τ² = Σ (γ y)² / Σ γ, with γ = h τ² / (1 + h τ²), for the unshrunk weight y of curvature h (MacKay, 1992).
     */
    void learn(Coefficients solution, Equations equations) {
        double squares = FIRST_GUESS;
        for (int k = solution.place(0); k < solution.shared.length; k++) {
            squares += solution.shared[k] * solution.shared[k] + solution.variances[k];
        }
        edgeVariance = squares / (1 + solution.links.size());

        double penalty = ownPenalty();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double spread = FIRST_GUESS;
            double determined = 1;
            for (int a = 0; a < solution.own.length; a++) {
                double curvature = equations.selfCurvature(a);
                double precision = curvature + ownPenalty();
                double weight = solution.own[a] * (curvature + penalty) / precision;
                spread += weight * weight;
                determined += curvature / precision;
            }
            ownVariance = spread / determined;
        }
    }

    void exchange(State state) throws IOException {
        ownVariance = state.value(ownVariance);
        edgeVariance = state.value(edgeVariance);
    }
}
