package org.ogl.internal.lasso;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.GraphTerm;

/**
 * Edge sums with a row for each target node, for large graphs. Their cost is the trip through memory, so a new pair
 * waits, and goes in during the sweep that checks every edge; {@link #read} adds it on the fly, with the same rounding.
 *
 * <p>Each loop is a small method whose arrays share one index, which is what the JIT compiler vectorises.
 */
final class RowSums implements EdgeSums {
    /** Below this many sums a second thread costs more than it saves. */
    private static final double PARALLEL_SUMS = 400_000;

    private static final int PARTS = 16;

    private final OneLagShape shape;
    /** [target][moment][source]. */
    private final double[][][] sums;

    private final double[][] total;
    private final double[][] u;
    private final double[][] v;
    private final double[][] sourceSelf;
    private final double[][] zero;
    private final Part[] parts;
    private final OneLagWeights none;
    private double decay = 1;
    private boolean waiting;

    RowSums(OneLagShape shape) {
        this.shape = shape;
        int nodes = shape.nodes;
        sums = new double[nodes][][];
        for (int i = 0; i < nodes; i++) {
            sums[i] = new double[shape.moments()][shape.sources(i)];
        }
        total = new double[nodes][nodes];
        u = new double[shape.features][nodes];
        v = new double[shape.features][nodes];
        sourceSelf = new double[shape.features][nodes];
        zero = new double[shape.features][nodes];
        none = new OneLagWeights(shape);
        int count = GraphTerm.edges(nodes, shape.directed) * shape.moments() < PARALLEL_SUMS ? 1 : PARTS;
        parts = new Part[count];
        for (int k = 0; k < count; k++) {
            parts[k] = new Part(
                    boundary(k, count), boundary(k + 1, count), new double[nodes], new double[nodes], new Candidates());
        }
    }

    /** Rows that one thread takes. The parts are fixed and share nothing, so the thread count changes no bit. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Part(int from, int to, double[] gradient, double[] own, Candidates found) {}

    private int boundary(int part, int count) {
        double share = (double) part / count;
        return (int) (shape.nodes * (shape.directed ? share : Math.sqrt(share)));
    }

    @Override
    public void add(double newDecay, double[] newU, double[] newV) {
        flush();
        Rows.split(newU, u);
        Rows.split(newV, v);
        decay = newDecay;
        waiting = true;
        SharedLoop.run(parts.length, k -> addTotal(parts[k]));
    }

    private void addTotal(Part part) {
        for (int i = part.from; i < part.to; i++) {
            for (int f = 0; f < u.length; f += 2) {
                double[] next = f + 1 < u.length ? u[f + 1] : zero[0];
                addTwo(total[i], f == 0 ? decay : 1, u[f][i], u[f], next[i], next);
            }
        }
    }

    private void flush() {
        if (waiting) {
            sweep(none, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, parts[0].found);
        }
    }

    @Override
    public void read(int target, int source, double[][] moments, int place) {
        double[][] row = sums[target];
        int features = shape.features;
        double back = shape.sides() - 1;
        double cross = row[row.length - 1][source];
        for (int f = 0; f < features; f++) {
            moments[f][place] = row[f][source] * decay + u[f][target] * u[f][source];
            cross = cross * (f == 0 ? decay : 1) + (v[f][target] * u[f][source] + back * u[f][target] * v[f][source]);
        }
        for (int p = 0; p < shape.featureEdges; p++) {
            double[] to = u[shape.featureTarget[p]];
            double[] from = u[shape.featureSource[p]];
            moments[features + p][place] =
                    row[features + p][source] * decay + (from[target] * to[source] + back * to[target] * from[source]);
        }
        moments[row.length - 1][place] = cross;
    }

    @Override
    public double total(int i, int j) {
        return total[i][j];
    }

    @Override
    public void sweep(OneLagWeights weights, double threshold, double limit, Candidates found) {
        if (!shape.directed) {
            Rows.split(weights.self, sourceSelf);
        }
        SharedLoop.run(parts.length, k -> sweep(parts[k], weights, threshold));
        for (Part part : parts) {
            found.addAll(part.found);
        }
        Rows.copy(zero, u);
        Rows.copy(zero, v);
        decay = 1;
        waiting = false;
    }

    private void sweep(Part part, OneLagWeights weights, double threshold) {
        double[] gradient = part.gradient;
        part.found.size = 0;
        for (int i = part.from; i < part.to; i++) {
            updateRow(i, weights, gradient);
            // The copy streams the row into the cache, where scattered reads would each miss it.
            System.arraycopy(total[i], 0, part.own, 0, shape.nodes);
            subtractEdges(i, weights, part.own, gradient);
            int sources = shape.sources(i);
            for (int j = 0; j < sources; j++) {
                if (Math.abs(gradient[j]) > threshold && j != i) {
                    shape.report(i, j, gradient[j], part.found);
                }
            }
        }
    }

    /**
     * Adds the waiting pair to a row, and leaves the row's gradient with the self weights and feature edges taken off.
     */
    private void updateRow(int i, OneLagWeights weights, double[] gradient) {
        double[][] row = sums[i];
        int features = shape.features;
        double back = shape.sides() - 1;
        double[] cross = row[row.length - 1];
        for (int f = 0; f < features; f++) {
            addTwo(cross, f == 0 ? decay : 1, v[f][i], u[f], back * u[f][i], v[f]);
        }
        System.arraycopy(cross, 0, gradient, 0, cross.length);
        for (int f = 0; f < features; f++) {
            addFeature(row[f], decay, u[f][i], u[f], weights.self[f * shape.nodes + i], sourceSelf[f], gradient);
        }
        for (int p = 0; p < shape.featureEdges; p++) {
            double[] to = u[shape.featureTarget[p]];
            double[] from = u[shape.featureSource[p]];
            addFeatureEdge(
                    row[features + p],
                    decay,
                    from[i],
                    to,
                    back * to[i],
                    from,
                    shape.sides() * weights.featureEdge[p],
                    gradient);
        }
    }

    /** Takes off row i of A<sub>N</sub> S, and of its transpose too where edges are undirected. */
    private void subtractEdges(int i, OneLagWeights weights, double[] own, double[] gradient) {
        for (int e = 0; e < weights.edges; e++) {
            int to = weights.target[e];
            int from = weights.source[e];
            double weight = weights.edge[e];
            if (to == i) {
                Rows.add(gradient, -weight, total[from], 0, shape.sources(i));
            }
            if (!shape.directed) {
                if (from == i) {
                    Rows.add(gradient, -weight, total[to], 0, i);
                }
                gradient[to] -= weight * own[from];
                gradient[from] -= weight * own[to];
            }
        }
    }

    private static void addTwo(double[] sum, double decay, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j] * decay + (a * x[j] + b * y[j]);
        }
    }

    private static void addFeature(
            double[] sum, double decay, double a, double[] x, double self, double[] others, double[] gradient) {
        for (int j = 0; j < sum.length; j++) {
            double value = sum[j] * decay + a * x[j];
            sum[j] = value;
            gradient[j] -= (self + others[j]) * value;
        }
    }

    private static void addFeatureEdge(
            double[] sum,
            double decay,
            double a,
            double[] x,
            double b,
            double[] y,
            double featureEdge,
            double[] gradient) {
        for (int j = 0; j < sum.length; j++) {
            double value = sum[j] * decay + (a * x[j] + b * y[j]);
            sum[j] = value;
            gradient[j] -= featureEdge * value;
        }
    }

    @Override
    public void exchange(State state) throws IOException {
        flush();
        state.array("edges", Arrays.stream(sums).flatMap(Arrays::stream).toArray(double[][]::new));
        state.array("node-totals", total);
    }
}
