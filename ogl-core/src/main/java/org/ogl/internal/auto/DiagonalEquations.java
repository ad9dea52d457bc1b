package org.ogl.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * The equations under a diagonal weighting. They are then a sum of small regressions that share weights, and conjugate
 * gradients solve them in a time that grows with the number of edges, not with its cube.
 */
final class DiagonalEquations implements Equations {
    /** On the squared, scaled residual. */
    private static final double TOLERANCE = 1e-24;

    private static final int MOST_ITERATIONS = 2000;

    private final DenseAlgebra algebra = DenseAlgebra.standard();
    private final Layout layout;
    private final boolean directed;
    private final BlockSums sums;
    private final double[] omega;
    private final double ownPenalty;
    private final double[] squares;

    DiagonalEquations(Layout layout, boolean directed, BlockSums sums, double[] omega, double ownPenalty) {
        this.layout = layout;
        this.directed = directed;
        this.sums = sums;
        this.omega = omega;
        this.ownPenalty = ownPenalty;
        squares = new double[omega.length];
        Arrays.setAll(squares, a -> sums.xx(a, a));
    }

    @Override
    public Coefficients solve(List<Link> links, double[] penalties) {
        Coefficients solution = new Coefficients(layout, directed, links);
        Regression[] regressions = Regression.all(sums, solution);
        for (Regression regression : regressions) {
            regression.reduce(omega[regression.series], ownPenalty);
        }
        conjugateGradients(regressions, penalties, solution.shared);
        for (Regression regression : regressions) {
            // At the minimum, the score of a series' own weight balances its prior.
            int self = regression.feature;
            solution.own[regression.series] =
                    (regression.right[self] - regression.product(self, solution.shared, 0)) / ownPenalty;
        }
        findVariances(regressions, penalties, solution.variances);
        return solution;
    }

    /** Preconditioned by the diagonal, which also keeps the weights of infinite penalty at 0. */
    private static void conjugateGradients(Regression[] regressions, double[] penalties, double[] weights) {
        int count = weights.length;
        double[] diagonal = penalties.clone();
        double[] residual = new double[count];
        for (Regression regression : regressions) {
            for (int k = 0; k < regression.places.length; k++) {
                diagonal[regression.places[k]] += regression.gram[k][k];
                residual[regression.places[k]] += regression.right[k];
            }
        }
        double[] scaled = new double[count];
        Arrays.setAll(scaled, k -> residual[k] / diagonal[k]);
        double[] direction = scaled.clone();
        double[] image = new double[count];
        double size = Rows.dot(residual, scaled);
        double enough = TOLERANCE * size;
        for (int iteration = 0; iteration < MOST_ITERATIONS && size > enough; iteration++) {
            Arrays.setAll(image, k -> direction[k] == 0 ? 0 : penalties[k] * direction[k]);
            for (Regression regression : regressions) {
                for (int k = 0; k < regression.places.length; k++) {
                    image[regression.places[k]] += regression.product(k, direction, 0);
                }
            }
            double step = size / Rows.dot(direction, image);
            Rows.add(weights, step, direction, 0, count);
            Rows.add(residual, -step, image, 0, count);
            Arrays.setAll(scaled, k -> residual[k] / diagonal[k]);
            double before = size;
            size = Rows.dot(residual, scaled);
            Rows.scale(direction, size / before, 0, count);
            Rows.add(direction, 1, scaled, 0, count);
        }
    }

    /**
     * Inverts blocks in place of the whole: the weights into one feature, and the links into one node. An edge's
     * precision is the sum of what its two ends say, which errs on the safe side.
     */
    private void findVariances(Regression[] regressions, double[] penalties, double[] variances) {
        int nodes = layout.nodeCount();
        int features = layout.featureCount();
        double[] precisions = new double[variances.length];
        for (int f = 0; f < features; f++) {
            Regression[] group = Arrays.copyOfRange(regressions, f * nodes, (f + 1) * nodes);
            addPrecisions(group, 0, features, penalties, 1, precisions);
        }
        for (int i = 0; i < nodes; i++) {
            Regression[] group = new Regression[features];
            for (int f = 0; f < features; f++) {
                group[f] = regressions[f * nodes + i];
            }
            addPrecisions(group, features, group[0].places.length, penalties, directed ? 1 : 0.5, precisions);
        }
        Arrays.setAll(variances, k -> 1 / precisions[k]);
    }

    private void addPrecisions(
            Regression[] group, int from, int to, double[] penalties, double penaltyShare, double[] precisions) {
        int count = to - from;
        int[] places = Arrays.copyOfRange(group[0].places, from, to);
        double[][] block = new double[count][count];
        for (int k = 0; k < count; k++) {
            for (Regression regression : group) {
                for (int l = k; l < count; l++) {
                    block[k][l] += regression.gram[from + k][from + l];
                }
            }
            block[k][k] += Math.min(penaltyShare * penalties[places[k]], Double.MAX_VALUE);
        }
        algebra.cholesky(block, count);
        double[] variances = Rows.inverseDiagonal(block);
        for (int k = 0; k < count; k++) {
            precisions[places[k]] += 1 / variances[k];
        }
    }

    @Override
    public double[][] scores(Coefficients coefficients) {
        return sums.scores(coefficients, omega);
    }

    @Override
    public double curvature(int target, int source) {
        double sum = 0;
        for (int start = 0; start < omega.length; start += layout.nodeCount()) {
            sum += omega[start + target] * squares[start + source];
            if (!directed) {
                sum += omega[start + source] * squares[start + target];
            }
        }
        return sum;
    }

    @Override
    public double featureCurvature(int target, int source) {
        double sum = 0;
        for (int i = 0; i < layout.nodeCount(); i++) {
            sum += omega[layout.index(i, target)] * squares[layout.index(i, source)];
        }
        return sum;
    }

    @Override
    public double selfCurvature(int series) {
        return omega[series] * squares[series];
    }

    @Override
    public double[] weighted(double[] error) {
        double[] result = new double[error.length];
        Arrays.setAll(result, a -> omega[a] * error[a]);
        return result;
    }

    @Override
    public boolean decorrelates() {
        return false;
    }
}
