package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Sorts edges so that a factor in their order keeps most of its zeros. Edges meet only at common nodes, so those at
 * quiet nodes go first.
 */
final class EdgeOrder {
    /** With fewer edges the sort costs more than it saves. */
    private static final int FEWEST = 20;

    private final int[] degree;
    private final int[] starts;
    private final int[] keys;
    private final int[] target;
    private final int[] source;
    private final double[] edge;

    /** Has room for the most edges given. */
    EdgeOrder(int nodes, int most) {
        degree = new int[nodes];
        starts = new int[2 * most + 2];
        keys = new int[most];
        target = new int[most];
        source = new int[most];
        edge = new double[most];
    }

    /** Sorts by the degrees of both ends together, and keeps the order of equals. */
    void sort(Weights weights) {
        int count = weights.edges;
        if (count < FEWEST) {
            return;
        }
        System.arraycopy(weights.target, 0, target, 0, count);
        System.arraycopy(weights.source, 0, source, 0, count);
        System.arraycopy(weights.edge, 0, edge, 0, count);
        Arrays.fill(degree, 0);
        for (int e = 0; e < count; e++) {
            degree[target[e]]++;
            degree[source[e]]++;
        }
        Arrays.fill(starts, 0);
        for (int e = 0; e < count; e++) {
            keys[e] = degree[target[e]] + degree[source[e]];
            starts[keys[e] + 1]++;
        }
        for (int key = 1; starts[key - 1] < count; key++) {
            starts[key] += starts[key - 1];
        }
        for (int e = 0; e < count; e++) {
            weights.setEdge(starts[keys[e]]++, target[e], source[e], edge[e]);
        }
    }
}
