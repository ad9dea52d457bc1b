package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.internal.season.Pair;

/**
 * One of a new pair's NF rows, with its self weight eliminated. If the row holds u for a self weight whose sum of
 * squares is s, then it adds weight · z zᵀ to a {@link Problem}'s H, where z is the row less u / s times that self
 * weight's Gram column, and the weight is w s / (s + w u²).
 */
final class DataRow {
    double[] values = new double[0];
    double response;
    double weight;

    private final Problem problem;
    private final CompleteGram gram;
    private int node;

    DataRow(Problem problem, CompleteGram gram) {
        this.gram = gram;
        this.problem = problem;
    }

    void load(Pair pair, double pairWeight, int newNode, int feature) {
        Shape shape = problem.shape;
        double[] u = pair.previous();
        int start = feature * shape.nodes;
        node = newNode;
        if (values.length < problem.capacity()) {
            values = new double[problem.capacity()];
        }
        Arrays.fill(values, 0);
        double ratio = u[start + node] * problem.self.inverse[feature][node];
        for (int j = 0; j < shape.nodes; j++) {
            int k = gram.unknown[node][j];
            if (k < problem.size) {
                values[k] = u[start + j] - ratio * problem.withSelf[feature][k];
            }
        }
        for (int g = 0; g < shape.features; g++) {
            if (g != feature) {
                values[shape.link[feature][g]] = u[g * shape.nodes + node] - ratio * problem.sums.own[feature][g][node];
            }
        }
        response = pair.current()[start + node] - ratio * problem.sums.ownCross[feature][node];
        boolean firstOfSeries = ratio == 0 && u[start + node] != 0;
        weight = firstOfSeries ? 0 : pairWeight / (1 + pairWeight * ratio * u[start + node]);
    }

    /** Adds a part of the row's weight to H. */
    void addToGram(double part) {
        gram.add(node, values, part);
    }
}
