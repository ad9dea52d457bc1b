package org.ogl.internal.lasso;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.internal.State;

/** A point of the Kronecker-sum space with few edges. An undirected edge's target is its higher node. */
final class Weights {
    final double[] self;
    final double[] link;
    int edges;
    int[] target = new int[16];
    int[] source = new int[16];
    double[] edge = new double[16];

    private final Shape shape;

    Weights(Shape shape) {
        this.shape = shape;
        self = new double[shape.nodes * shape.features];
        link = new double[shape.links];
    }

    void addEdge(int to, int from, double weight) {
        if (edges == edge.length) {
            target = Arrays.copyOf(target, 2 * edges);
            source = Arrays.copyOf(source, 2 * edges);
            edge = Arrays.copyOf(edge, 2 * edges);
        }
        target[edges] = to;
        source[edges] = from;
        edge[edges++] = weight;
    }

    /** Writes A times a deviation. */
    void apply(double[] deviation, double[] image) {
        int nodes = shape.nodes;
        for (int i = 0; i < self.length; i++) {
            image[i] = self[i] * deviation[i];
        }
        for (int p = 0; p < link.length; p++) {
            spread(link[p], shape.linkTarget[p] * nodes, shape.linkSource[p] * nodes, deviation, image);
        }
        for (int start = 0; start < self.length; start += nodes) {
            for (int e = 0; e < edges; e++) {
                image[start + target[e]] += edge[e] * deviation[start + source[e]];
                if (!shape.directed) {
                    image[start + source[e]] += edge[e] * deviation[start + target[e]];
                }
            }
        }
    }

    private void spread(double weight, int to, int from, double[] deviation, double[] image) {
        double back = shape.directed ? 0 : weight;
        for (int i = 0; i < shape.nodes; i++) {
            image[to + i] += weight * deviation[from + i];
            image[from + i] += back * deviation[to + i];
        }
    }

    void exchange(State state) throws IOException {
        state.array(self);
        state.array(link);
        int count = state.bounded(edges, 0, (int) Shape.pairs(shape.nodes, shape.directed));
        for (int e = 0; e < count; e++) {
            if (state.isRestoring()) {
                addEdge(0, 0, 0);
            }
            target[e] = state.bounded(target[e], 0, shape.nodes - 1);
            source[e] = state.bounded(source[e], 0, shape.sources(target[e]) - 1);
            edge[e] = state.value(edge[e]);
        }
    }
}
