package org.ogl.internal.structure;

import java.util.Arrays;
import java.util.List;
import org.ogl.Edge;
import org.ogl.Graph;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;

/** One graph's part of a Kronecker sum's product with a sample, at one lag. Immutable. */
public final class GraphProduct {
    /** A graph is dense from one in so many of all arcs on. */
    private static final int DENSE = 4;

    private final GraphTerm term;
    private final List<Edge> edges;
    private final int stride;
    /** The weights by source and target, where that makes longer loops than the edges do; else it has no rows. */
    private final double[][] matrix;

    /** Takes the graph along one of {@link Layout#axes}, given by its place there. */
    public GraphProduct(Layout layout, int axis, int lag, Graph graph) {
        term = new GraphTerm(layout, axis, 1, graph.directed(), Term.Kind.FREE);
        edges = graph.edges().stream().filter(edge -> edge.lag() == lag).toList();
        stride = layout.axes().get(axis).stride();
        int levels = graph.vertices().size();
        boolean dense = levels > layout.size() / levels && DENSE * (long) edges.size() > term.count();
        matrix = new double[dense ? levels : 0][levels];
        for (Edge edge : dense ? edges : List.<Edge>of()) {
            matrix[edge.sourceIndex()][edge.targetIndex()] += edge.weight();
            matrix[edge.targetIndex()][edge.sourceIndex()] += graph.directed() ? 0 : edge.weight();
        }
    }

    /** Adds the product to an image. */
    public void add(double[] deviation, double[] image) {
        if (matrix.length == 0) {
            for (Edge edge : edges) {
                term.apply(edge.targetIndex(), edge.sourceIndex(), edge.weight(), deviation, image);
            }
            return;
        }
        double[] values = new double[matrix.length];
        double[][] rows = new double[matrix.length][];
        double[] sums = new double[matrix.length];
        for (int copy = 0; copy < image.length / matrix.length; copy++) {
            int first = copy % stride + copy / stride * stride * matrix.length;
            // A shock leaves most series at 0.
            int count = 0;
            for (int level = 0; level < matrix.length; level++) {
                values[count] = deviation[first + level * stride];
                rows[count] = matrix[level];
                count += values[count] == 0 ? 0 : 1;
            }
            Arrays.fill(sums, 0);
            Rows.addAll(sums, values, rows, 0, count, 0, sums.length);
            for (int level = 0; level < matrix.length; level++) {
                image[first + level * stride] += sums[level];
            }
        }
    }
}
