package org.ogl.internal.structure;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;

/** Svz only within a feature and within a node, which is about an F-th of it and all that a Kronecker sum needs. */
final class KroneckerCross {
    private final Regressors shape;
    private final int nodes;
    /** With the same feature of every node, at [lag · NF + series][node]. */
    private final double[][] acrossNodes;
    /** With every regressor of the same node, at [series][slice]. */
    private final double[][] withinNodes;

    KroneckerCross(Regressors shape) {
        this.shape = shape;
        nodes = shape.layout().nodeCount();
        acrossNodes = new double[shape.inputStart()][nodes];
        withinNodes = new double[shape.series()][shape.size() / nodes];
    }

    void add(PairBatch batch) {
        // The JIT compiler vectorises only where all arrays share one index, so each piece is copied out.
        double[][] piece = new double[batch.size()][nodes];
        for (int start = 0; start < acrossNodes.length; start += nodes) {
            for (int k = 0; k < piece.length; k++) {
                System.arraycopy(batch.regressors()[k], start, piece[k], 0, nodes);
            }
            double[][] sums = Arrays.copyOfRange(acrossNodes, start, start + nodes);
            batch.accumulate(sums, batch.responses(), start % shape.series(), piece, false);
        }
        double[][] sums = new double[withinNodes.length / nodes][];
        double[][] responses = new double[batch.size()][sums.length];
        double[][] regressors = new double[batch.size()][withinNodes[0].length];
        for (int node = 0; node < nodes; node++) {
            for (int slice = 0; slice < sums.length; slice++) {
                sums[slice] = withinNodes[slice * nodes + node];
            }
            copyNode(batch.responses(), node, responses);
            copyNode(batch.regressors(), node, regressors);
            batch.accumulate(sums, responses, 0, regressors, false);
        }
    }

    private void copyNode(double[][] rows, int node, double[][] pieces) {
        for (int k = 0; k < pieces.length; k++) {
            for (int slice = 0; slice < pieces[k].length; slice++) {
                pieces[k][slice] = rows[k][slice * nodes + node];
            }
        }
    }

    double get(int target, int source) {
        return target % nodes == source % nodes
                ? withinNodes[target][source / nodes]
                : acrossNodes[source - source % shape.series() + target][source % nodes];
    }

    /** Copies one cell, or those with all nodes of the target's feature at one lag. */
    void copy(int target, int from, int to, double[] row) {
        if (to == from + 1) {
            row[from] = get(target, from);
        } else {
            System.arraycopy(acrossNodes[from - from % shape.series() + target], 0, row, from, nodes);
        }
    }

    void exchange(State state) throws IOException {
        state.array("cross-across-nodes", acrossNodes);
        state.array("cross-within-nodes", withinNodes);
    }
}
