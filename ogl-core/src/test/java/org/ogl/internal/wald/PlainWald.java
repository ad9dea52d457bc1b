package org.ogl.internal.wald;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ogl.fixtures.ExactSums;

/** The Wald procedure's quantities by the textbook: vec(A) has covariance G ⊗ Σ, and an edge is a linear map of it. */
final class PlainWald {
    final RealMatrix ols;
    /** The node edges as {i, j}, smallest first, with their weights and covariance. */
    final List<int[]> edges = new ArrayList<>();

    final RealVector weights;
    final RealMatrix covariance;
    private final int nodes;
    private final int features;

    PlainWald(ExactSums sums, int nodes, int features, double divisor) {
        this.nodes = nodes;
        this.features = features;
        RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(sums.xx()));
        RealMatrix yx = MatrixUtils.createRealMatrix(sums.yx());
        ols = yx.multiply(inverse);
        RealMatrix noise = MatrixUtils.createRealMatrix(sums.yy())
                .subtract(ols.multiply(yx.transpose()))
                .scalarMultiply(1 / divisor);
        for (int i = 0; i < nodes; i++) {
            for (int j = i + 1; j < nodes; j++) {
                edges.add(new int[] {i, j});
            }
        }
        edges.sort(Comparator.comparingDouble(
                edge -> Math.abs(nodeMean(edge).multiply(ols).getTrace())));
        weights = MatrixUtils.createRealVector(edges.stream()
                .mapToDouble(edge -> nodeMean(edge).multiply(ols).getTrace())
                .toArray());
        covariance = MatrixUtils.createRealMatrix(edges.size(), edges.size());
        for (int k = 0; k < edges.size(); k++) {
            RealMatrix spread = noise.multiply(nodeMean(edges.get(k))).multiply(inverse);
            for (int l = 0; l < edges.size(); l++) {
                covariance.setEntry(
                        k, l, nodeMean(edges.get(l)).multiply(spread).getTrace());
            }
        }
    }

    private RealMatrix nodeMean(int[] edge) {
        return mean(edge[0], edge[1], features, (node, feature) -> feature * nodes + node);
    }

    double featureWeight(int f, int g) {
        return mean(f, g, nodes, (feature, node) -> feature * nodes + node)
                .multiply(ols)
                .getTrace();
    }

    /** The matrix whose inner product with A is the mean of an edge's cells. */
    private RealMatrix mean(int i, int j, int copies, IntBinaryOperator index) {
        RealMatrix pattern = MatrixUtils.createRealMatrix(nodes * features, nodes * features);
        for (int copy = 0; copy < copies; copy++) {
            pattern.setEntry(index.applyAsInt(i, copy), index.applyAsInt(j, copy), 0.5 / copies);
        }
        return pattern.add(pattern.transpose());
    }

    double statistic(int p) {
        RealVector smallest = weights.getSubVector(0, p);
        return smallest.dotProduct(
                MatrixUtils.inverse(covariance.getSubMatrix(0, p - 1, 0, p - 1)).operate(smallest));
    }
}
