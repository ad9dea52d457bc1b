package org.ogl.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.online.CoObservations;

/**
 * One axis' graph at one lag: a summand of the Kronecker sum in {@code eq: KG def}, such as I ⊗ A_N or A_F ⊗ I. An edge
 * links every two series that differ only by its two levels, both ways unless the graph is directed.
 *
 * <p>Edges are numbered by target and then by source; an undirected one has its higher level as its target.
 */
public final class GraphTerm implements Term {
    private final Layout layout;
    private final int axis;
    private final int lag;
    private final boolean directed;
    private final Kind kind;
    private final int levels;
    private final int stride;
    private final int copies;
    /** Where the lag starts among the regressors. */
    private final int offset;

    private @Nullable BitSet allowed;

    /** A graph along one of {@link Layout#axes}, given by its place there. */
    public GraphTerm(Layout layout, int axis, int lag, boolean directed, Kind kind) {
        this.layout = layout;
        this.axis = axis;
        this.lag = lag;
        this.directed = directed;
        this.kind = kind;
        levels = layout.axes().get(axis).size();
        stride = layout.axes().get(axis).stride();
        offset = (lag - 1) * layout.size();
        copies = layout.size() / levels;
    }

    /** The number of edges of a complete graph. */
    public static double edges(int vertices, boolean directed) {
        return vertices * (vertices - 1.0) / (directed ? 1 : 2);
    }

    /** Holds every edge at 0 but those between these levels, given as {target, source}. */
    void allowOnly(List<int[]> arcs) {
        BitSet edges = new BitSet();
        arcs.forEach(arc -> edges.set(edge(arc[0], arc[1])));
        allowed = edges;
    }

    public int axis() {
        return axis;
    }

    public int lag() {
        return lag;
    }

    public boolean directed() {
        return directed;
    }

    /** The number of the edge between two different levels. */
    public int edge(int target, int source) {
        if (directed) {
            return target * (levels - 1) + (source < target ? source : source - 1);
        }
        long high = Math.max(target, source);
        return (int) (high * (high - 1) / 2) + Math.min(target, source);
    }

    public int target(int edge) {
        return directed ? edge / (levels - 1) : (int) (0.5 + Math.sqrt(0.25 + 2.0 * edge));
    }

    /** An edge's source, given its {@link #target}. */
    public int source(int edge, int target) {
        return other(target, edge - firstEdge(target));
    }

    int firstEdge(int target) {
        return directed ? target * (levels - 1) : (int) (target * (target - 1L) / 2);
    }

    @Override
    public String name() {
        return "graph-" + axis + "-" + lag;
    }

    @Override
    public String name(int k) {
        List<String> names = layout.axes().get(axis).levels();
        int target = target(k);
        return names.get(source(k, target))
                + (directed ? " -> " : " -- ")
                + names.get(target)
                + (lag > 1 ? " at lag " + lag : "");
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int count() {
        return (int) edges(levels, directed);
    }

    @Override
    public Pattern pattern(int k) {
        int target = target(k);
        int source = source(k, target);
        int[] targets = new int[directed ? copies : 2 * copies];
        int[] sources = new int[targets.length];
        for (int c = 0; c < targets.length; c++) {
            int base = c % copies % stride + c % copies / stride * stride * levels;
            targets[c] = base + (c < copies ? target : source) * stride;
            sources[c] = base + (c < copies ? source : target) * stride + offset;
        }
        return Pattern.ones(targets, sources);
    }

    @Override
    public boolean allows(int k, List<CoObservations> seen) {
        CoObservations together = seen.get(axis);
        return (allowed == null || allowed.get(k))
                && (together.isComplete() || together.allows(target(k), source(k, target(k))));
    }

    @Override
    public int[] ends(int k) {
        int target = target(k);
        // Past the levels of the earlier axes, whose sum is at most their product plus their number.
        int first = axis == 0 ? 0 : stride + axis;
        return new int[] {first + target, first + source(k, target)};
    }

    @Override
    public void apply(int k, double weight, double[] regressors, double[] image) {
        int target = target(k);
        apply(target, source(k, target), weight, regressors, image);
    }

    @Override
    public void applyAll(double[] weights, int first, double[] regressors, double[] image) {
        for (int target = 0; target < levels; target++) {
            int place = 0;
            // Four sources to a loop, since a short loop costs more to start than to run.
            for (; place + 4 < levels && stride > 1; place += 4) {
                gatherFour(target, place, weights, first, regressors, image);
            }
            for (; place + 1 < levels; place++) {
                int source = other(target, place);
                gather(target, source, weights[first + edge(target, source)], regressors, image);
            }
        }
    }

    /** The level at a place among all but the target. */
    private static int other(int target, int place) {
        return place < target ? place : place + 1;
    }

    private void gatherFour(int target, int place, double[] weights, int first, double[] regressors, double[] image) {
        double p = weights[first + edge(target, other(target, place))];
        double q = weights[first + edge(target, other(target, place + 1))];
        double r = weights[first + edge(target, other(target, place + 2))];
        double s = weights[first + edge(target, other(target, place + 3))];
        int a = offset + (other(target, place) - target) * stride;
        int b = offset + (other(target, place + 1) - target) * stride;
        int c = offset + (other(target, place + 2) - target) * stride;
        int d = offset + (other(target, place + 3) - target) * stride;
        for (int start = target * stride; start < image.length; start += stride * levels) {
            for (int i = start; i < start + stride; i++) {
                image[i] += (p * regressors[a + i] + q * regressors[b + i])
                        + (r * regressors[c + i] + s * regressors[d + i]);
            }
        }
    }

    private void gather(int target, int source, double weight, double[] regressors, double[] image) {
        int shift = offset + (source - target) * stride;
        for (int start = target * stride; start < image.length; start += stride * levels) {
            for (int i = start; i < start + stride; i++) {
                image[i] += weight * regressors[shift + i];
            }
        }
    }

    /** Adds one edge's part of the Kronecker-sum product. */
    public void apply(int target, int source, double weight, double[] regressors, double[] image) {
        if (stride > 1) {
            gather(target, source, weight, regressors, image);
            if (!directed) {
                gather(source, target, weight, regressors, image);
            }
            return;
        }
        double back = directed ? 0 : weight;
        for (int c = 0, to = target, from = source; c < copies; c++, to += levels, from += levels) {
            image[to] += weight * regressors[offset + from];
            image[from] += back * regressors[offset + to];
        }
    }

    /** A node's sources lie side by side, so its edges take one piece of a row for each feature. */
    @Override
    public void project(CellMatrix matrix, double[] sums) {
        if (axis > 0) {
            Term.super.project(matrix, sums);
        } else {
            acrossNodes().project(matrix, sums);
        }
    }

    @Override
    public double[] curvatures(double[][] betweenSeries, double[][] betweenRegressors) {
        return stride > 1
                ? Term.super.curvatures(betweenSeries, betweenRegressors)
                : acrossNodes().curvatures(betweenSeries, betweenRegressors);
    }

    /** An edge has one cell in a row, with the coefficient 1. */
    @Override
    public double[] curvatures(double[] weights, double[][] betweenRegressors) {
        double[] squares = new double[betweenRegressors.length];
        Arrays.setAll(squares, b -> betweenRegressors[b][b]);
        if (stride == 1) {
            return acrossNodes().scores(weights, squares);
        }
        double[] curvatures = new double[count()];
        Arrays.setAll(curvatures, k -> pattern(k).score(weights, squares));
        return curvatures;
    }

    private AllEdges acrossNodes() {
        return new AllEdges(this, levels, copies, offset);
    }

    @Override
    public void addSquaredScores(double[][] errors, double[][] regressors, double[] sums) {
        if (stride == 1) {
            addScores(errors, regressors, null, sums);
            return;
        }
        for (int pair = 0; pair < errors.length; pair++) {
            for (int target = 0, k = 0; target < levels; target++) {
                for (int source = 0; source < (directed ? levels : target); source++) {
                    if (source != target) {
                        double score = score(target, source, errors[pair], regressors[pair])
                                + (directed ? 0 : score(source, target, errors[pair], regressors[pair]));
                        sums[k++] += score * score;
                    }
                }
            }
        }
    }

    private double score(int to, int from, double[] errors, double[] regressors) {
        double sum = 0;
        for (int base = 0; base < errors.length; base += stride * levels) {
            sum += Rows.dot(errors, base + to * stride, regressors, offset + base + from * stride, stride);
        }
        return sum;
    }

    /** The same for the nodes' graph alone, and the plain sums of the scores too. */
    public void addScores(double[][] errors, double[][] regressors, double @Nullable [] plainSums, double[] sums) {
        acrossNodes().addScores(errors, regressors, plainSums, sums);
    }

    @Override
    public double cost(int k) {
        return directed ? copies : 2 * copies;
    }
}
