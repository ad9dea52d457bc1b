package org.ogl.internal.lasso;

import org.ogl.KsLasso;
import org.ogl.Layout;
import org.ogl.internal.Heap;

/** The options of {@code ks-lasso}, with λ, η and their bounds on the user's scale. */
public record LassoSettings(
        double lambda,
        double eta,
        KsLasso.Scale scale,
        double floor,
        double ceiling,
        int start,
        KsLasso.Solver solver,
        boolean directed) {
    /** The size of the sums and of the links' factor. */
    static double sumBytes(Layout layout, boolean directed) {
        double nodes = layout.nodeCount();
        double links = Shape.pairs(layout.featureCount(), directed);
        double moments = layout.featureCount() + links + 1;
        double edges = Shape.pairs(layout.nodeCount(), directed);
        return Double.BYTES * ((edges + 4 * nodes) * moments + nodes * nodes + 4 * links * links);
    }

    void requireHeap(Layout layout) {
        double bytes = sumBytes(layout, directed);
        Heap.require(bytes, "ks-lasso", layout, "use ar-diag, which learns no graph");
        if (solver != KsLasso.Solver.ACTIVE_SET) {
            // Every edge is in the working set: a block of N × N for each node, and the link columns, with headroom.
            double columns = Shape.pairs(layout.featureCount(), directed) + 16;
            double blocks = 4 * Math.pow(layout.nodeCount(), 3);
            bytes += Double.BYTES * (blocks + 2 * columns * Shape.pairs(layout.nodeCount(), directed));
            Heap.require(bytes, "this solver of ks-lasso", layout, "use solver=active-set");
        }
    }
}
