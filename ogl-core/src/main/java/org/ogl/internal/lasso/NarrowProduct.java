package org.ogl.internal.lasso;

import static org.ogl.internal.lasso.NarrowNodes.FEATURES;
import static org.ogl.internal.lasso.NarrowNodes.LINKS;

/** A times a deviation for undirected weights with up to five features, padded with zeros to five. */
final class NarrowProduct {
    private final int nodes;
    private final double[] links = new double[LINKS];
    private final double[] x;
    private final double[] y;

    NarrowProduct(int nodes) {
        this.nodes = nodes;
        x = new double[FEATURES * nodes];
        y = new double[FEATURES * nodes];
    }

    void apply(Weights weights, double[] deviation, double[] image) {
        System.arraycopy(weights.link, 0, links, 0, weights.link.length);
        System.arraycopy(deviation, 0, x, 0, deviation.length);
        spreadLinks();
        for (int e = 0; e < weights.edges; e++) {
            int to = weights.target[e];
            int from = weights.source[e];
            double weight = weights.edge[e];
            spreadEdge(to + 4 * nodes, from + 4 * nodes, weight);
            spreadEdge(to + 3 * nodes, from + 3 * nodes, weight);
            spreadEdge(to + 2 * nodes, from + 2 * nodes, weight);
            spreadEdge(to + nodes, from + nodes, weight);
            spreadEdge(to, from, weight);
        }
        double[] self = weights.self;
        for (int i = 0; i < self.length; i++) {
            image[i] = self[i] * x[i] + y[i];
        }
    }

    private void spreadLinks() {
        double[] l = links;
        for (int i = 0; i < nodes; i++) {
            double x0 = x[i];
            double x1 = x[i + nodes];
            double x2 = x[i + 2 * nodes];
            double x3 = x[i + 3 * nodes];
            double x4 = x[i + 4 * nodes];
            double y0 = (l[0] * x1 + l[1] * x2) + (l[3] * x3 + l[6] * x4);
            double y1 = (l[0] * x0 + l[2] * x2) + (l[4] * x3 + l[7] * x4);
            double y2 = (l[1] * x0 + l[2] * x1) + (l[5] * x3 + l[8] * x4);
            double y3 = (l[3] * x0 + l[4] * x1) + (l[5] * x2 + l[9] * x4);
            double y4 = (l[6] * x0 + l[7] * x1) + (l[8] * x2 + l[9] * x3);
            y[i] = y0;
            y[i + nodes] = y1;
            y[i + 2 * nodes] = y2;
            y[i + 3 * nodes] = y3;
            y[i + 4 * nodes] = y4;
        }
    }

    private void spreadEdge(int to, int from, double weight) {
        double forth = weight * x[from];
        double back = weight * x[to];
        y[to] += forth;
        y[from] += back;
    }
}
