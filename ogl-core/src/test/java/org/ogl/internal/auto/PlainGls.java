package org.ogl.internal.auto;

import static org.apache.commons.math3.linear.MatrixUtils.createRealDiagonalMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealIdentityMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ogl.Layout;
import org.ogl.internal.auto.Made.Seen;

/** One weighting and its generalised least squares, written from the formulas with dense matrices and raw pairs. */
final class PlainGls {
    final RealMatrix xx;
    final RealMatrix yx;
    final RealMatrix omega;
    final double boost;
    /** Syx with the step from the last solution stretched. */
    private final RealMatrix stretched;

    private final Layout layout;
    private final List<Seen> pairs;

    PlainGls(Layout layout, List<Seen> pairs, RealMatrix last, boolean joint) {
        this.layout = layout;
        this.pairs = pairs;
        int size = layout.size();
        RealMatrix squares = createRealMatrix(size, size);
        RealMatrix cross = squares;
        RealMatrix residuals = squares;
        for (Seen pair : pairs) {
            RealVector u = new ArrayRealVector(pair.previous);
            RealVector v = new ArrayRealVector(pair.current);
            RealVector r = v.subtract(last.operate(u));
            squares = squares.add(u.outerProduct(u).scalarMultiply(pair.weight * pair.fade));
            cross = cross.add(v.outerProduct(u).scalarMultiply(pair.weight * pair.fade));
            residuals = residuals.add(r.outerProduct(r).scalarMultiply(pair.weight * pair.fade));
        }
        xx = squares;
        yx = cross;
        double degrees = sum(pair -> pair.fade);
        double smoothing = degrees / sum(pair -> pair.fade * pair.fade);
        RealMatrix scales = scales(residuals);
        if (joint) {
            RealMatrix c = scales.multiply(residuals).multiply(scales).scalarMultiply(1 / degrees);
            for (int a = 0; a < size; a++) {
                c.setEntry(a, a, Math.max(c.getEntry(a, a) * degrees / observed(a), 0.5));
            }
            RealMatrix q = bestInverse(c, degrees * smoothing);
            boost = boost(q, c, degrees * smoothing);
            double multiple =
                    q.getTrace() / (boost * boost * q.multiply(c).multiply(q).getTrace());
            omega = scales.multiply(q).multiply(scales).scalarMultiply(multiple * smoothing);
        } else {
            boost = 1;
            omega = scales.multiply(scales).scalarMultiply(smoothing);
        }
        stretched = last.multiply(xx).add(yx.subtract(last.multiply(xx)).scalarMultiply(boost));
    }

    private double sum(ToDoubleFunction<Seen> term) {
        return pairs.stream().filter(pair -> pair.weight > 0).mapToDouble(term).sum();
    }

    private double observed(int series) {
        return sum(pair -> pair.known[series] ? pair.fade : 0);
    }

    private RealMatrix scales(RealMatrix residuals) {
        int nodes = layout.nodeCount();
        double[] variances = new double[layout.size()];
        Arrays.setAll(variances, a -> residuals.getEntry(a, a) / observed(a));
        double[] scales = new double[variances.length];
        for (int a = 0; a < scales.length; a++) {
            double median = new Median().evaluate(variances, a / nodes * nodes, nodes);
            scales[a] = Math.sqrt((observed(a) + 4) / (residuals.getEntry(a, a) + 4 * median));
        }
        return createRealDiagonalMatrix(scales);
    }

    private static double boost(RealMatrix q, RealMatrix c, double samples) {
        return 1 / (1 - q.multiply(c).getTrace() / samples);
    }

    private static RealMatrix bestInverse(RealMatrix c, double samples) {
        RealMatrix best = c;
        double least = Double.POSITIVE_INFINITY;
        for (double ridge = 1000; ridge >= 0.02; ridge /= 1.3) {
            RealMatrix q =
                    inverse(c.add(createRealIdentityMatrix(c.getRowDimension()).scalarMultiply(ridge)));
            double boost = boost(q, c, samples);
            double variance = Math.pow(boost / q.getTrace(), 2)
                    * q.multiply(c).multiply(q).getTrace();
            if (boost > 0 && boost <= 2 && variance < least) {
                least = variance;
                best = q;
            }
        }
        return best;
    }

    static RealMatrix linkPattern(Layout layout, int target, int source, boolean directed) {
        RealMatrix pattern = createRealMatrix(layout.size(), layout.size());
        for (int f = 0; f < layout.featureCount(); f++) {
            pattern.setEntry(layout.index(target, f), layout.index(source, f), 1);
        }
        return directed ? pattern : pattern.add(pattern.transpose());
    }

    /** The 0/1 pattern of every shared weight, and then of every series' own. */
    static List<RealMatrix> patterns(Coefficients shape) {
        Layout layout = shape.layout;
        List<RealMatrix> patterns = new ArrayList<>();
        for (int k = 0; k < shape.place(0); k++) {
            RealMatrix pattern = createRealMatrix(layout.size(), layout.size());
            for (int i = 0; i < layout.nodeCount(); i++) {
                pattern.setEntry(
                        layout.index(i, k / layout.featureCount()), layout.index(i, k % layout.featureCount()), 1);
            }
            patterns.add(pattern);
        }
        shape.links.forEach(link -> patterns.add(linkPattern(layout, link.target(), link.source(), shape.directed)));
        for (int a = 0; a < layout.size(); a++) {
            patterns.add(createRealMatrix(layout.size(), layout.size()));
            patterns.get(patterns.size() - 1).setEntry(a, a, 1);
        }
        return patterns;
    }

    static RealVector weights(Coefficients coefficients) {
        return new ArrayRealVector(coefficients.shared, coefficients.own);
    }

    static RealMatrix dense(Coefficients coefficients) {
        List<RealMatrix> patterns = patterns(coefficients);
        RealMatrix sum = patterns.get(0).scalarMultiply(0);
        for (int k = 0; k < patterns.size(); k++) {
            sum = sum.add(patterns.get(k).scalarMultiply(weights(coefficients).getEntry(k)));
        }
        return sum;
    }

    double gram(RealMatrix one, RealMatrix other) {
        return one.transpose().multiply(omega).multiply(other).multiply(xx).getTrace();
    }

    double score(RealMatrix pattern, RealMatrix at) {
        return pattern.transpose()
                .multiply(omega)
                .multiply(stretched.subtract(at.multiply(xx)))
                .getTrace();
    }

    RealMatrix covariance(List<RealMatrix> patterns, double[] penalties, double ownPenalty) {
        RealMatrix gram = createRealMatrix(patterns.size(), patterns.size());
        for (int k = 0; k < patterns.size(); k++) {
            for (int l = 0; l < patterns.size(); l++) {
                gram.setEntry(k, l, gram(patterns.get(k), patterns.get(l)));
            }
            gram.addToEntry(k, k, k < penalties.length ? Math.min(penalties[k], 1e30) : ownPenalty);
        }
        return inverse(gram);
    }

    RealVector solve(List<RealMatrix> patterns, RealMatrix covariance) {
        return covariance.operate(new ArrayRealVector(patterns.stream()
                .mapToDouble(pattern -> score(pattern, pattern.scalarMultiply(0)))
                .toArray()));
    }

    /** Σ over the pairs of the square of each one's part in a score. */
    double squaredScores(RealMatrix pattern, RealMatrix last) {
        return sum(pair -> {
            RealVector u = new ArrayRealVector(pair.previous);
            RealVector error = new ArrayRealVector(pair.current).subtract(last.operate(u));
            double score = boost * pair.weight * pair.fade * pattern.operate(u).dotProduct(omega.operate(error));
            return score * score;
        });
    }
}
