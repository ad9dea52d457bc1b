package org.ogl.internal.auto;

import static org.apache.commons.math3.linear.MatrixUtils.createRealDiagonalMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealIdentityMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.inverse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ogl.Layout;
import org.ogl.fixtures.ExactSums;

/**
 * What ks-auto converges to on given edges, from exact sums and with dense matrices. It starts at A = 0, and renews the
 * weighting, the weights and the priors in turn. It is told nothing that the estimator has learnt.
 */
final class FreshAuto {
    private static final int ROUNDS = 30;
    private static final double FIRST_GUESS = 0.02;

    private final Layout layout;
    private final RealMatrix xx;
    private final RealMatrix yx;
    private final RealMatrix yy;
    private final double samples;
    /** The patterns of the feature weights, then of the edges, then of each series' own weight. */
    private final List<RealMatrix> patterns;

    private final int firstEdge;
    private final int firstOwn;
    private final double[] penalties;

    FreshAuto(Layout layout, List<Link> links, ExactSums sums, double samples) {
        this.layout = layout;
        this.samples = samples;
        xx = createRealMatrix(sums.xx());
        yx = createRealMatrix(sums.yx());
        yy = createRealMatrix(sums.yy());
        patterns = PlainGls.patterns(new Coefficients(layout, false, links));
        int features = layout.featureCount();
        firstEdge = features * features;
        firstOwn = firstEdge + links.size();
        penalties = new double[patterns.size()];
        Arrays.fill(penalties, 1 / FIRST_GUESS);
        for (int f = 0; f < features; f++) {
            for (int g = 0; g < features; g++) {
                penalties[f * features + g] = f == g ? 1 : 10 * squares(g) / squares(f);
            }
        }
    }

    private double squares(int feature) {
        return IntStream.range(layout.index(0, feature), layout.index(0, feature + 1))
                .mapToDouble(a -> yy.getEntry(a, a))
                .sum();
    }

    double[][] coefficients(boolean joint) {
        RealMatrix a = xx.scalarMultiply(0);
        for (int round = 0; round < ROUNDS; round++) {
            RealMatrix explained = a.multiply(yx.transpose());
            RealMatrix residuals = yy.subtract(explained)
                    .subtract(explained.transpose())
                    .add(a.multiply(xx).multiply(a.transpose()));
            RealMatrix scales = scales(residuals);
            RealMatrix correlation = scales.multiply(residuals).multiply(scales).scalarMultiply(1 / samples);
            RealMatrix omega =
                    joint ? scales.multiply(weighting(correlation)).multiply(scales) : scales.multiply(scales);
            raiseEdgePenalties(omega, residuals.scalarMultiply(1 / samples));
            a = solve(omega);
        }
        return a.getData();
    }

    private RealMatrix scales(RealMatrix residuals) {
        int nodes = layout.nodeCount();
        double[] squares = new double[layout.size()];
        Arrays.setAll(squares, a -> residuals.getEntry(a, a));
        double[] scales = new double[layout.size()];
        for (int a = 0; a < scales.length; a++) {
            double median = new Median().evaluate(squares, a / nodes * nodes, nodes) / samples;
            scales[a] = Math.sqrt((samples + 4) / (squares[a] + 4 * median));
        }
        return createRealDiagonalMatrix(scales);
    }

    /** The multiple of (C + γI)⁻¹, at the best γ, with the stretch b taken in. */
    private RealMatrix weighting(RealMatrix c) {
        RealMatrix best = DoubleStream.iterate(1000, ridge -> ridge >= 0.02, ridge -> ridge / 1.3)
                .mapToObj(ridge ->
                        inverse(c.add(createRealIdentityMatrix(layout.size()).scalarMultiply(ridge))))
                .min(Comparator.comparingDouble(q -> variance(q, c)))
                .orElseThrow();
        return best.scalarMultiply(stretch(best, c) / (variance(best, c) * best.getTrace()));
    }

    private double stretch(RealMatrix q, RealMatrix c) {
        return 1 / (1 - q.multiply(c).getTrace() / samples);
    }

    private double variance(RealMatrix q, RealMatrix c) {
        return Math.pow(stretch(q, c) / q.getTrace(), 2)
                * q.multiply(c).multiply(q).getTrace();
    }

    /** The factor on an edge's variance, with the sum of its squared scores at its expectation under this noise. */
    private void raiseEdgePenalties(RealMatrix omega, RealMatrix noise) {
        for (int k = firstEdge; k < firstOwn; k++) {
            RealMatrix spread = omega.multiply(patterns.get(k))
                    .multiply(xx)
                    .multiply(patterns.get(k).transpose());
            penalties[k] *= Math.max(spread.multiply(omega).multiply(noise).getTrace() / spread.getTrace(), 1);
        }
    }

    private RealMatrix solve(RealMatrix omega) {
        int count = patterns.size();
        RealMatrix gram = createRealMatrix(count, count);
        double[] right = new double[count];
        for (int k = 0; k < count; k++) {
            RealMatrix weighted = patterns.get(k).transpose().multiply(omega);
            right[k] = weighted.multiply(yx).getTrace();
            for (int l = 0; l < count; l++) {
                gram.setEntry(
                        k, l, weighted.multiply(patterns.get(l)).multiply(xx).getTrace());
            }
        }
        RealMatrix posterior = gram.add(createRealDiagonalMatrix(penalties));
        double[] weights = new LUDecomposition(posterior)
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
        learnPriors(weights, gram, inverse(posterior));
        return IntStream.range(0, count)
                .mapToObj(k -> patterns.get(k).scalarMultiply(weights[k]))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    private void learnPriors(double[] weights, RealMatrix gram, RealMatrix covariance) {
        double edges = FIRST_GUESS;
        for (int k = firstEdge; k < firstOwn; k++) {
            edges += weights[k] * weights[k] + covariance.getEntry(k, k);
        }
        Arrays.fill(penalties, firstEdge, firstOwn, (1 + firstOwn - firstEdge) / edges);
        double own = FIRST_GUESS;
        double determined = 1;
        for (int k = firstOwn; k < weights.length; k++) {
            own += weights[k] * weights[k];
            determined += gram.getEntry(k, k) / (gram.getEntry(k, k) + penalties[k]);
        }
        Arrays.fill(penalties, firstOwn, weights.length, determined / own);
    }
}
