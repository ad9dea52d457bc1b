package org.ogl.internal.lasso;

import org.ogl.Layout;

/**
 * The parameters of a Kronecker sum. An <i>edge</i> is a parameter of the node graph and a <i>link</i> one of the
 * feature graph; each stands for both directions unless the model is directed.
 */
final class Shape {
    /** Links are taken four to a loop: at small N a loop costs more to start than to run. */
    static final int GROUP = 4;

    final int nodes;
    final int features;
    final boolean directed;
    final int links;
    final int[] linkTarget;
    final int[] linkSource;
    /** The link at [target][source]. */
    final int[][] link;
    /** For each feature the other ones, padded with itself to whole groups. */
    final int[][] others;

    Shape(Layout layout, boolean directed) {
        this.directed = directed;
        nodes = layout.nodeCount();
        features = layout.featureCount();
        links = (int) pairs(features, directed);
        linkTarget = new int[links];
        linkSource = new int[links];
        link = new int[features][features];
        others = new int[features][(features + GROUP - 2) / GROUP * GROUP];
        int next = 0;
        for (int f = 0; f < features; f++) {
            for (int place = 0; place < others[f].length; place++) {
                others[f][place] = place < features - 1 ? (f + 1 + place) % features : f;
            }
            for (int g = 0; g < (directed ? features : f); g++) {
                if (g != f) {
                    linkTarget[next] = f;
                    linkSource[next] = g;
                    link[f][g] = next;
                    if (!directed) {
                        link[g][f] = next;
                    }
                    next++;
                }
            }
        }
    }

    /** The number of parameters of a complete graph. */
    static double pairs(int vertices, boolean directed) {
        return vertices * (vertices - 1.0) / (directed ? 1 : 2);
    }

    /** Whether the loops that are written out for five features apply; for one or two, the padding costs more. */
    boolean isNarrow() {
        return !directed && features > 2 && features <= NarrowNodes.FEATURES;
    }

    /** In how many rows of A an edge stands for each feature. */
    int sides() {
        return directed ? 1 : 2;
    }

    /** A target's edges come from the sources below this bound, other than itself. */
    int sources(int target) {
        return directed ? nodes : target;
    }

    /** The number of sums that each edge has: one for each feature, one for each link, and the cross sum. */
    int moments() {
        return features + links + 1;
    }
}
