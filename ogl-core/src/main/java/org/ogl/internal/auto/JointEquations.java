package org.ogl.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ogl.Layout;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * The equations under a dense weighting, solved exactly. Two cells (a, b) and (c, d) of A meet in the Gram matrix as
 * Ω[a,c] · Sxx[b,d]. The self weights are eliminated once, and each shared weight's reduced row is kept, so that trying
 * another set of links costs only a small factorisation.
 */
final class JointEquations implements Equations {
    private final DenseAlgebra algebra = DenseAlgebra.standard();
    private final Layout layout;
    private final boolean directed;
    private final int nodes;
    private final int size;
    private final double[][] xx;
    private final double[][] xy;
    private final double[][] omega;
    private final double boost;
    /** U, where UᵀU = Ω ∘ Sxx + the prior: the self weights' block. */
    private final double[][] ownFactor;
    /** U⁻ᵀ times the self weights' right-hand side. */
    private final double[] ownRight;

    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<Link, Parameter> byLink = new HashMap<>();

    JointEquations(
            Layout layout, boolean directed, double[][] xx, double[][] xy, Precision precision, double ownPenalty) {
        this.layout = layout;
        this.directed = directed;
        this.xx = xx;
        this.xy = xy;
        nodes = layout.nodeCount();
        size = layout.size();
        omega = precision.matrix();
        boost = precision.boost();
        ownFactor = new double[size][size];
        ownRight = new double[size];
        for (int a = 0; a < size; a++) {
            addProducts(ownFactor[a], omega[a], xx[a]);
            ownFactor[a][a] += ownPenalty;
            ownRight[a] = Rows.dot(omega[a], xy[a]);
        }
        algebra.cholesky(ownFactor, size);
        Rows.forward(ownFactor, size, ownRight);
        for (int target = 0; target < size; target += nodes) {
            for (int source = 0; source < size; source += nodes) {
                new Parameter(cells(nodes, 1, target), cells(nodes, 1, source));
            }
        }
    }

    private static void addProducts(double[] sum, double[] left, double[] right) {
        for (int a = 0; a < sum.length; a++) {
            sum[a] += left[a] * right[a];
        }
    }

    /** From each start, so many indices a step apart. */
    private static int[] cells(int count, int step, int... starts) {
        int[] cells = new int[count * starts.length];
        Arrays.setAll(cells, k -> starts[k / count] + k % count * step);
        return cells;
    }

    private Parameter parameter(Link link) {
        int count = layout.featureCount();
        int i = link.target();
        int j = link.source();
        return directed
                ? new Parameter(cells(count, nodes, i), cells(count, nodes, j))
                : new Parameter(cells(count, nodes, i, j), cells(count, nodes, j, i));
    }

    @Override
    public Coefficients solve(List<Link> links, double[] penalties) {
        Coefficients solution = new Coefficients(layout, directed, links);
        List<Parameter> chosen = new ArrayList<>(parameters.subList(0, solution.place(0)));
        links.forEach(link -> chosen.add(byLink.computeIfAbsent(link, this::parameter)));
        int count = chosen.size();
        double[][] factor = new double[count][count];
        for (int k = 0; k < count; k++) {
            Parameter row = chosen.get(k);
            solution.shared[k] = row.right;
            for (int l = k; l < count; l++) {
                boolean held = Double.isInfinite(penalties[k]) || Double.isInfinite(penalties[l]);
                factor[k][l] = held ? 0 : row.meet(chosen.get(l)) + (k == l ? penalties[k] : 0);
            }
        }
        algebra.cholesky(factor, count);
        Rows.solve(factor, count, solution.shared);
        System.arraycopy(Rows.inverseDiagonal(factor), 0, solution.variances, 0, count);
        System.arraycopy(ownRight, 0, solution.own, 0, size);
        for (int k = 0; k < count; k++) {
            Rows.add(solution.own, -solution.shared[k], chosen.get(k).coupling, 0, size);
        }
        Rows.backward(ownFactor, size, solution.own);
        return solution;
    }

    @Override
    public double[][] scores(Coefficients coefficients) {
        double[][] unexplained = JointSums.unexplained(xy, xx, coefficients);
        double[][] scores = new double[nodes][nodes];
        for (int start = 0; start < size; start += nodes) {
            for (int i = 0; i < nodes; i++) {
                for (int j = 0; j < nodes; j++) {
                    scores[i][j] += Rows.dot(omega[start + i], unexplained[start + j]);
                }
            }
        }
        return scores;
    }

    @Override
    public double curvature(int target, int source) {
        double sum = 0;
        for (int f = 0; f < size; f += nodes) {
            for (int g = 0; g < size; g += nodes) {
                sum += omega[f + target][g + target] * xx[f + source][g + source];
                if (!directed) {
                    sum += omega[f + source][g + source] * xx[f + target][g + target]
                            + 2 * omega[f + target][g + source] * xx[f + source][g + target];
                }
            }
        }
        return sum;
    }

    @Override
    public double featureCurvature(int target, int source) {
        Parameter parameter = parameters.get(target * layout.featureCount() + source);
        return parameter.gram(parameter);
    }

    @Override
    public double selfCurvature(int series) {
        return omega[series][series] * xx[series][series];
    }

    @Override
    public double[] weighted(double[] error) {
        double[] result = new double[size];
        Rows.combine(result, error, omega);
        Rows.scale(result, boost, 0, size);
        return result;
    }

    @Override
    public boolean decorrelates() {
        return true;
    }

    /** A weight that several cells of A share, with the self weights eliminated. */
    private final class Parameter {
        private final int index = parameters.size();
        private final int[] targets;
        private final int[] sources;
        /** U⁻ᵀ times its Gram entries with the self weights. */
        private final double[] coupling = new double[size];
        /** Its reduced Gram entries with itself and the parameters before it. */
        private final double[] row = new double[index + 1];

        private final double right;

        Parameter(int[] targets, int[] sources) {
            this.targets = targets;
            this.sources = sources;
            double sum = 0;
            for (int k = 0; k < targets.length; k++) {
                addProducts(coupling, omega[targets[k]], xx[sources[k]]);
                sum += Rows.dot(omega[targets[k]], xy[sources[k]]);
            }
            Rows.forward(ownFactor, size, coupling);
            right = sum - Rows.dot(coupling, ownRight);
            parameters.add(this);
            for (Parameter other : parameters) {
                row[other.index] = gram(other) - Rows.dot(coupling, other.coupling);
            }
        }

        double gram(Parameter other) {
            double sum = 0;
            for (int k = 0; k < targets.length; k++) {
                double[] weights = omega[targets[k]];
                double[] products = xx[sources[k]];
                double part = 0;
                for (int l = 0; l < other.targets.length; l++) {
                    part += weights[other.targets[l]] * products[other.sources[l]];
                }
                sum += part;
            }
            return sum;
        }

        double meet(Parameter other) {
            return other.index <= index ? row[other.index] : other.row[index];
        }
    }
}
