package org.ogl.fit;

import org.ogl.Layout;

/** The order of cells in every output: by node, then by feature. */
final class Cells {
    private Cells() {}

    @FunctionalInterface
    interface Visitor {
        void visit(String node, String feature, int index);
    }

    static void forEach(Layout layout, Visitor visitor) {
        for (int node = 0; node < layout.nodeCount(); node++) {
            for (int feature = 0; feature < layout.featureCount(); feature++) {
                visitor.visit(layout.nodes().get(node), layout.features().get(feature), layout.index(node, feature));
            }
        }
    }
}
