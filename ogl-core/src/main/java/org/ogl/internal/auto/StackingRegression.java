package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.gls.SampleMoments;
import org.ogl.internal.state.State;

/**
 * A regression of the model's forecast errors on a few terms that were known beforehand (stacking; Wolpert, 1992). The
 * s-th of t pairs weighs s / t, since the models that made the early errors are gone. All features are fitted together
 * with weights pulled toward 0, and then each alone, pulled toward that. A feature's row counts as one observation,
 * since its cells move together.
 *
 * <p>The correction c is then scaled by Σ c e / Σ c² over the errors e that it met before it was fitted to them, kept
 * between 0 and 1. Where the model is right that is near 0, and the correction adds next to no noise.
 */
final class StackingRegression {
    /** Prior precisions: a weight is about ±0.5, and a feature's lies within about 0.15 of the common one. */
    private static final double COMMON_PENALTY = 4;

    private static final double FEATURE_PENALTY = 50;
    private static final double FIRST_TRUST = 0.5;
    private static final double TRUST_PENALTY = 2;

    private final DenseAlgebra algebra = new JavaAlgebra();
    private final int nodes;
    private final int terms;
    /** For each feature, the upper triangle of the products of the terms and, last, the error. */
    private final double[][][] products;

    private final double[][] weights;
    /** For each feature, Σ c e and Σ c². */
    private final double[] hits;

    private final double[] sizes;
    private final double[] correction;
    private double trust;
    private double count;
    private double effectiveCount;

    StackingRegression(Layout layout, int terms) {
        this.terms = terms;
        nodes = layout.nodeCount();
        products = new double[layout.featureCount()][terms + 1][terms + 1];
        weights = new double[layout.featureCount()][terms];
        hits = new double[weights.length];
        sizes = new double[weights.length];
        correction = new double[layout.size()];
    }

    /** Takes a row for each term and then the errors, all 0 in the cells that do not count. */
    void add(double[][] rows, double weight, double decay) {
        double fade = decay * count / (count + 1);
        count++;
        effectiveCount = fade * effectiveCount + 1;
        findCorrection(rows);
        for (int f = 0; f < products.length; f++) {
            int from = f * nodes;
            hits[f] = fade * hits[f] + weight * Rows.dot(correction, rows[terms], from, from + nodes);
            sizes[f] = fade * sizes[f] + weight * Rows.dot(correction, correction, from, from + nodes);
            for (int k = 0; k <= terms; k++) {
                Rows.scale(products[f][k], fade, k, terms + 1);
                Rows.addDots(products[f][k], weight, rows[k], rows, k, from, from + nodes);
            }
        }
    }

    void refresh() {
        double[] common = solve(0, products.length, COMMON_PENALTY, new double[terms]);
        Arrays.setAll(weights, f -> solve(f, f + 1, FEATURE_PENALTY, common));
        double hit = FIRST_TRUST * TRUST_PENALTY;
        double size = TRUST_PENALTY;
        for (int f = 0; f < weights.length; f++) {
            hit += scale(f) * hits[f];
            size += scale(f) * sizes[f];
        }
        trust = Math.max(0, Math.min(hit / size, 1));
    }

    /** One over a feature's mean squared error. */
    private double scale(int feature) {
        double squares = products[feature][terms][terms];
        return squares > SampleMoments.NEGLIGIBLE ? effectiveCount / squares : 0;
    }

    /** The ridge regression over some features, each in units of its mean squared error. */
    private double[] solve(int first, int end, double penalty, double[] centre) {
        double[][] gram = new double[terms][terms];
        double[] result = new double[terms];
        for (int k = 0; k < terms; k++) {
            gram[k][k] = penalty;
            result[k] = penalty * centre[k];
            for (int f = first; f < end; f++) {
                Rows.add(gram[k], scale(f), products[f][k], k, terms);
                result[k] += scale(f) * products[f][k][terms];
            }
        }
        algebra.cholesky(gram, terms);
        Rows.solve(gram, terms, result);
        return result;
    }

    /** Adds the weighted terms to a forecast. */
    void correct(double[][] rows, double[] forecast) {
        findCorrection(rows);
        Rows.add(forecast, trust, correction, 0, forecast.length);
    }

    private void findCorrection(double[][] rows) {
        Arrays.fill(correction, 0);
        for (int f = 0; f < weights.length; f++) {
            Rows.addAll(correction, weights[f], rows, 0, terms, f * nodes, (f + 1) * nodes);
        }
    }

    void exchange(State state) throws IOException {
        count = state.value("count", count);
        effectiveCount = state.value("effective-count", effectiveCount);
        state.array("products", Arrays.stream(products).flatMap(Arrays::stream).toArray(double[][]::new));
        state.array("weights", weights);
        state.array("hits", hits);
        state.array("sizes", sizes);
        trust = state.value("trust", trust);
    }
}
