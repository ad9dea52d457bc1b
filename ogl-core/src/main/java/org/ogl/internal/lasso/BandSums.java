package org.ogl.internal.lasso;

import java.io.IOException;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;

/**
 * Edge sums of a small undirected graph, whose rows are too short to vectorise. Slot k holds the nodes k mod N and k
 * mod (N + 1), where node N is a dummy: the first N(N + 3)/2 slots cover every pair. The values at both ends are then
 * periodic in k, so a few block copies line them up, and each sum takes one long loop.
 */
final class BandSums implements EdgeSums {
    /** [moment][slot]. */
    final double[][] sums;

    private final Shape shape;
    private final int[][] slot;
    private final int[] higher;
    private final int[] lower;
    private final int[] edgeSlots;
    private final int[] near;
    private final double[] factors;

    private final double[] total;
    private final double[] slack;
    private final double[][] left;
    private final double[][] right;
    private final double[] spareLeft;
    private final double[] spareRight;

    BandSums(Shape shape) {
        this.shape = shape;
        int nodes = shape.nodes;
        int length = nodes * ((nodes + 3) / 2);
        slot = new int[nodes][nodes];
        for (int k = 0; k < length; k++) {
            if (k % (nodes + 1) < nodes) {
                slot[k % nodes][k % (nodes + 1)] = k;
                slot[k % (nodes + 1)][k % nodes] = k;
            }
        }
        higher = new int[length];
        lower = new int[length];
        edgeSlots = new int[nodes * (nodes - 1) / 2];
        for (int i = 0, next = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                higher[slot[i][j]] = i;
                lower[slot[i][j]] = j;
                edgeSlots[next++] = slot[i][j];
            }
        }
        near = new int[length];
        factors = new double[shape.moments()];
        sums = new double[shape.moments()][length];
        total = new double[length];
        slack = new double[length];
        left = new double[shape.features][length];
        right = new double[shape.features][length];
        spareLeft = new double[length];
        spareRight = new double[length];
    }

    @Override
    public void add(double decay, double[][] u, double[][] v) {
        int features = shape.features;
        for (int f = 0; f < features; f++) {
            lineUp(u[f], 0, left[f], right[f]);
            lineUp(v[f], 0, spareLeft, spareRight);
            addTwo(sums[sums.length - 1], f == 0 ? decay : 1, spareLeft, right[f], left[f], spareRight);
            addFeature(sums[f], decay, left[f], right[f], total, f == 0 ? decay : 1);
        }
        for (int p = 0; p < shape.links; p++) {
            int to = shape.linkTarget[p];
            int from = shape.linkSource[p];
            addTwo(sums[features + p], decay, left[from], right[to], left[to], right[from]);
        }
    }

    /** Repeats N values with period N in one array and N + 1 in the other; the dummy's places stay 0. */
    private void lineUp(double[] values, int start, double[] first, double[] second) {
        int nodes = shape.nodes;
        System.arraycopy(values, start, first, 0, nodes);
        System.arraycopy(values, start, second, 0, nodes);
        repeat(first, nodes);
        repeat(second, nodes + 1);
    }

    private static void repeat(double[] values, int period) {
        for (int done = period; done < values.length; done *= 2) {
            System.arraycopy(values, 0, values, done, Math.min(done, values.length - done));
        }
    }

    private static void addTwo(double[] sum, double decay, double[] a, double[] x, double[] b, double[] y) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = sum[k] * decay + (a[k] * x[k] + b[k] * y[k]);
        }
    }

    private static void addFeature(double[] sum, double decay, double[] a, double[] x, double[] total, double keep) {
        for (int k = 0; k < sum.length; k++) {
            double product = a[k] * x[k];
            sum[k] = sum[k] * decay + product;
            total[k] = total[k] * keep + product;
        }
    }

    @Override
    public void read(int target, int source, double[][] moments, int place) {
        int k = slot[target][source];
        for (int m = 0; m < sums.length; m++) {
            moments[m][place] = sums[m][k];
        }
    }

    int slot(int i, int j) {
        return slot[i][j];
    }

    @Override
    public double total(int i, int j) {
        return total[slot[i][j]];
    }

    @Override
    public void sweep(Weights weights, double threshold, Candidates found) {
        System.arraycopy(sums[sums.length - 1], 0, slack, 0, slack.length);
        for (int f = 0; f < shape.features; f++) {
            lineUp(weights.self, f * shape.nodes, spareLeft, spareRight);
            subtractSelf(slack, spareLeft, spareRight, sums[f]);
        }
        for (int p = 0; p < shape.links; p++) {
            factors[shape.features + p] = -2 * weights.link[p];
        }
        Rows.addAll(slack, factors, sums, shape.features, sums.length - 1, 0, slack.length);
        for (int e = 0; e < weights.edges; e++) {
            subtractEdge(slot[weights.target[e]], slot[weights.source[e]], weights.edge[e]);
        }
        // Without a branch, as whether an edge is near cannot be predicted.
        int count = 0;
        for (int k : edgeSlots) {
            near[count] = k;
            count += (int) (Double.doubleToRawLongBits(threshold - Math.abs(slack[k])) >>> 63);
        }
        for (int c = 0; c < count; c++) {
            int k = near[c];
            found.add(higher[k], lower[k], slack[k]);
        }
    }

    private static void subtractSelf(double[] slack, double[] a, double[] b, double[] sum) {
        for (int k = 0; k < slack.length; k++) {
            slack[k] -= (a[k] + b[k]) * sum[k];
        }
    }

    private void subtractEdge(int[] one, int[] other, double weight) {
        for (int j = 0; j < one.length; j++) {
            slack[one[j]] -= weight * total[other[j]];
            slack[other[j]] -= weight * total[one[j]];
        }
    }

    @Override
    public void exchange(State state) throws IOException {
        for (int i = 0; i < shape.nodes; i++) {
            for (double[] sum : sums) {
                exchange(state, sum, slot[i], i);
            }
            exchange(state, total, slot[i], shape.nodes);
        }
    }

    private static void exchange(State state, double[] values, int[] slots, int count) throws IOException {
        double[] row = new double[count];
        for (int j = 0; j < count; j++) {
            row[j] = values[slots[j]];
        }
        state.array(row);
        for (int j = 0; j < count; j++) {
            values[slots[j]] = row[j];
        }
    }
}
