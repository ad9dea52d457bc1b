package org.ogl.internal.residuals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ogl.Graph;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.InverseFactor;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.gls.EdgeThreshold;
import org.ogl.internal.structure.GraphTerm;

/**
 * The nodes whose errors go together, given all the others'. Each node picks its neighbours one by one, by their
 * partial correlation with it (after Meinshausen and Bühlmann, 2006), and an edge needs both its ends. Immutable.
 */
final class SameTimeGraph {
    /** A neighbour must explain this share of what is left of a node's variance. */
    private static final double LEAST_SHARE = 0.01;

    private static final int MOST_NEIGHBOURS = 30;

    private final double[][] products;
    private final double count;
    /** That of a correlation which chance alone makes, were it a count of coincidences with the same kurtosis. */
    private final double skewness;

    private final double leastSquare;
    /** At [node][other]: their partial correlation, given the node's other neighbours. */
    private final double[][] partial;

    /** Takes the sums of products of so many errors of each node, and that of all their fourth powers. */
    SameTimeGraph(double[][] products, double fourthPowers, double count) {
        this.products = products;
        this.count = count;
        double squares = IntStream.range(0, products.length)
                .mapToDouble(i -> products[i][i] * products[i][i] / count)
                .sum();
        double kurtosis = squares > 0 ? fourthPowers / squares : 0;
        skewness = Math.sqrt(Math.max(kurtosis * kurtosis - 9, 0) / count);
        // The more edges there plainly are, the less a further one needs (after Foster and Stine, 1999).
        double strict = leastSquare(1);
        double[][] first = neighbours(strict);
        long plain = IntStream.range(0, first.length)
                .mapToLong(i -> IntStream.range(0, i)
                        .filter(j -> links(first, i, j, strict))
                        .count())
                .sum();
        leastSquare = plain > 2
                ? leastSquare(plain / 3.0)
                : Math.max(strict, share(EdgeThreshold.ofTheFirst(GraphTerm.edges(first.length, false), count)));
        partial = leastSquare >= strict ? first : neighbours(leastSquare);
    }

    private double leastSquare(double expected) {
        return Math.max(
                LEAST_SHARE,
                share(2 * StrictMath.log(Math.max(GraphTerm.edges(products.length, false) / expected, 8))));
    }

    /** The squared correlation that is as rare as a z² (Cornish and Fisher, 1937): rare events meet by chance. */
    private double share(double square) {
        double z = Math.sqrt(square) + skewness * (square - 1) / 6;
        return z * z / count;
    }

    private double[][] neighbours(double least) {
        return IntStream.range(0, products.length)
                .mapToObj(node -> neighbours(node, least))
                .toArray(double[][]::new);
    }

    /** Pivoted Cholesky steps take each new neighbour out of all nodes. */
    private double[] neighbours(int node, double least) {
        double[] with = products[node].clone();
        double[] left =
                IntStream.range(0, with.length).mapToDouble(j -> products[j][j]).toArray();
        double[] correlations = new double[with.length];
        List<Integer> chosen = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        while (true) {
            int best = node;
            for (int j = 0; j < with.length; j++) {
                double rounding = DenseAlgebra.DEPENDENT;
                correlations[j] =
                        j != node && left[j] > rounding * products[j][j] && left[node] > rounding * products[node][node]
                                ? with[j] / Math.sqrt(left[j] * left[node])
                                : 0;
                best = j != node && (best == node || Math.abs(correlations[j]) > Math.abs(correlations[best]))
                        ? j
                        : best;
            }
            if (correlations[best] * correlations[best] < least || chosen.size() == MOST_NEIGHBOURS) {
                break;
            }
            double[] column = products[best].clone();
            for (double[] earlier : columns) {
                Rows.add(column, -earlier[best], earlier, 0, column.length);
            }
            Rows.scale(column, 1 / Math.sqrt(left[best]), 0, column.length);
            Rows.add(with, -column[node], column, 0, with.length);
            Rows.addProducts(left, -1, column, column);
            columns.add(column);
            chosen.add(best);
        }
        double[][] factor = columns.stream()
                .map(column -> chosen.stream().mapToDouble(j -> column[j]).toArray())
                .toArray(double[][]::new);
        double[] weights = columns.stream().mapToDouble(column -> column[node]).toArray();
        Rows.backward(factor, weights.length, weights);
        double[] variances = new InverseFactor(factor).diagonal();
        for (int k = 0; k < weights.length; k++) {
            correlations[chosen.get(k)] =
                    weights[k] / Math.sqrt(weights[k] * weights[k] + Math.max(left[node], 0) * variances[k]);
        }
        return correlations;
    }

    double correlation(int one, int other) {
        return (partial[one][other] + partial[other][one]) / 2;
    }

    boolean links(int one, int other) {
        return links(partial, one, other, leastSquare);
    }

    private static boolean links(double[][] partial, int one, int other, double least) {
        return Math.min(Math.abs(partial[one][other]), Math.abs(partial[other][one])) >= Math.sqrt(least);
    }

    double square(int one, int other) {
        return count * correlation(one, other) * correlation(one, other);
    }

    Graph graph(List<String> nodes) {
        Graph.Builder graph = Graph.builder(nodes, false);
        for (int i = 0; i < partial.length; i++) {
            for (int j = 0; j < i; j++) {
                if (links(i, j)) {
                    graph.add(j, i, correlation(i, j));
                }
            }
        }
        return graph.build();
    }
}
