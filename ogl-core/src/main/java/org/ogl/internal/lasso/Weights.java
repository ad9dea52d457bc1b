package org.ogl.internal.lasso;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
    private final @Nullable NarrowProduct narrow;

    Weights(Shape shape) {
        this.shape = shape;
        self = new double[shape.nodes * shape.features];
        link = new double[shape.links];
        narrow = shape.isNarrow() ? new NarrowProduct(shape.nodes) : null;
    }

    void addEdge(int to, int from, double weight) {
        reserve(edges + 1);
        setEdge(edges++, to, from, weight);
    }

    void reserve(int count) {
        if (count > edge.length) {
            int capacity = Math.max(count, 2 * edge.length);
            target = Arrays.copyOf(target, capacity);
            source = Arrays.copyOf(source, capacity);
            edge = Arrays.copyOf(edge, capacity);
        }
    }

    void setEdge(int e, int to, int from, double weight) {
        target[e] = to;
        source[e] = from;
        edge[e] = weight;
    }

    /** Writes A times a deviation. */
    void apply(double[] deviation, double[] image) {
        if (narrow != null) {
            narrow.apply(this, deviation, image);
            return;
        }
        int nodes = shape.nodes;
        for (int i = 0; i < self.length; i++) {
            image[i] = self[i] * deviation[i];
        }
        for (int f = 0; f < shape.features; f++) {
            for (int first = 0; first < shape.others[f].length; first += Shape.GROUP) {
                spread(f, first, deviation, image);
            }
        }
        double back = shape.sides() - 1;
        for (int start = 0; start < self.length; start += nodes) {
            for (int e = 0; e < edges; e++) {
                int to = start + target[e];
                int from = start + source[e];
                image[to] += edge[e] * deviation[from];
                image[from] += back * edge[e] * deviation[to];
            }
        }
    }

    /** The weight of the link from one feature to another; 0 for the padding of {@link Shape#others}. */
    double link(int to, int from) {
        return to == from ? 0 : link[shape.link[to][from]];
    }

    private void spread(int f, int first, double[] deviation, double[] image) {
        int nodes = shape.nodes;
        int[] others = shape.others[f];
        int a = others[first] * nodes;
        int b = others[first + 1] * nodes;
        int c = others[first + 2] * nodes;
        int d = others[first + 3] * nodes;
        double linkA = link(f, others[first]);
        double linkB = link(f, others[first + 1]);
        double linkC = link(f, others[first + 2]);
        double linkD = link(f, others[first + 3]);
        for (int i = 0; i < nodes; i++) {
            image[f * nodes + i] += (linkA * deviation[a + i] + linkB * deviation[b + i])
                    + (linkC * deviation[c + i] + linkD * deviation[d + i]);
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
