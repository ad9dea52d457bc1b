package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;

/**
 * The sum, over the pairs, of the square of each one's part in a weight's score (White, 1980). It equals the curvature
 * if the noise is as the weighting supposes. Heavy tails, stormy seasons and unmodelled correlation make it larger, and
 * the weight's variance is then raised by the same factor.
 */
final class Sandwich {
    private final boolean directed;
    private final double[][] links;
    private final double[][] features;

    Sandwich(Layout layout, boolean directed) {
        this.directed = directed;
        links = new double[layout.nodeCount()][];
        Arrays.setAll(links, i -> new double[directed ? links.length : i]);
        features = new double[layout.featureCount()][layout.featureCount()];
    }

    /** Adds a batch, with the errors of a solution that has not seen it. */
    void add(Batch batch, Coefficients last, Equations equations) {
        int count = features.length;
        // For each pair: its F rows of regressors, then its F rows of weighted errors.
        double[][][] parts = new double[batch.size()][2 * count][];
        double[] error = new double[last.own.length];
        for (int k = 0; k < parts.length; k++) {
            last.apply(batch.previous[k], error);
            Rows.add(error, -1, batch.current[k], 0, error.length);
            Rows.scale(error, batch.weights[k], 0, error.length);
            double[] weighted = equations.weighted(error);
            for (int f = 0; f < count; f++) {
                parts[k][f] = Arrays.copyOfRange(batch.previous[k], f * links.length, (f + 1) * links.length);
                parts[k][count + f] = Arrays.copyOfRange(weighted, f * links.length, (f + 1) * links.length);
            }
        }
        double fade = batch.fade() * batch.fade();
        for (int i = 0; i < links.length; i++) {
            Rows.scale(links[i], fade, 0, links[i].length);
            addLinks(i, parts);
        }
        for (int f = 0; f < count; f++) {
            Rows.scale(features[f], fade, 0, count);
            for (double[][] pair : parts) {
                for (int g = 0; g < count; g++) {
                    double score = Rows.dot(pair[count + f], pair[g]);
                    features[f][g] += score * score;
                }
            }
        }
    }

    private void addLinks(int target, double[][][] parts) {
        int count = features.length;
        double[] sum = links[target];
        double[] scores = new double[sum.length];
        double[] factors = new double[2 * count];
        for (double[][] pair : parts) {
            for (int f = 0; f < count; f++) {
                factors[f] = pair[count + f][target];
                factors[count + f] = pair[f][target];
            }
            Rows.addAll(scores, factors, pair, 0, directed ? count : 2 * count, 0, sum.length);
            for (int j = 0; j < sum.length; j++) {
                sum[j] += scores[j] * scores[j];
                scores[j] = 0;
            }
        }
    }

    /** The factor on the variance of a link of this curvature. */
    double excess(int target, int source, double curvature) {
        return excess(links[target][source], curvature);
    }

    double featureExcess(int target, int source, double curvature) {
        return excess(features[target][source], curvature);
    }

    private static double excess(double squares, double curvature) {
        return curvature > 0 ? Math.max(squares / curvature, 1) : 1;
    }

    void exchange(State state) throws IOException {
        state.array(links);
        state.array(features);
    }
}
