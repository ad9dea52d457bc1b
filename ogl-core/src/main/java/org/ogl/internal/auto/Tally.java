package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.season.Pair;

/** How much data stands behind the sums, and each series' own sum of squares. Forgetting applies to all of it. */
final class Tally {
    /** A sum of squares below this is taken for 0, which keeps every ratio of two of them finite. */
    static final double NEGLIGIBLE = 1e-100;
    /** A series' noise variance is pulled toward its feature's median as if by this many samples. */
    private static final double POOLING = 4;
    /** A residual below this share of its series' variance is lost in rounding. */
    private static final double BEST_FIT = 1e-8;

    private final int nodes;
    private final double[] observed;
    private final double[] squares;
    /** Each feature's Σ w v² since the last {@link #mark}. */
    private final double[] fresh;

    private double degrees;
    private double squaredDegrees;

    Tally(Layout layout) {
        nodes = layout.nodeCount();
        observed = new double[layout.size()];
        squares = new double[layout.size()];
        fresh = new double[layout.featureCount()];
    }

    void add(Pair pair) {
        double decay = pair.decay();
        double degree = pair.weight() > 0 ? 1 : 0;
        degrees = decay * degrees + degree;
        squaredDegrees = decay * decay * squaredDegrees + degree;
        double[] current = pair.current();
        boolean[] known = pair.currentKnown();
        for (int a = 0; a < observed.length; a++) {
            observed[a] = decay * observed[a] + (known[a] ? degree : 0);
            double square = pair.weight() * current[a] * current[a];
            squares[a] = decay * squares[a] + square;
            fresh[a / nodes] += square;
        }
    }

    void mark() {
        Arrays.fill(fresh, 0);
    }

    /** Whether more than this share of some feature's sum of squares has come since the last {@link #mark}. */
    boolean grewBy(double share) {
        for (int f = 0; f < fresh.length; f++) {
            double sum = NEGLIGIBLE;
            for (int a = f * nodes; a < (f + 1) * nodes; a++) {
                sum += squares[a];
            }
            if (fresh[f] > share * sum) {
                return true;
            }
        }
        return false;
    }

    /** The pairs that carried weight: all but the first of each phase. */
    double degrees() {
        return Math.max(degrees, 1);
    }

    /** Σ f / Σ f² over the pairs' fades f: faded sums vary less than their size suggests, by this factor. */
    double smoothing() {
        return degrees() / Math.max(squaredDegrees, 1);
    }

    /** How many pairs of equal weight would tell as much. */
    double samples() {
        return degrees() * smoothing();
    }

    /** Σ w v² of a series. */
    double squares(int series) {
        return squares[series];
    }

    /** Whether a series has left its trend. One that has not is given no weight, and is forecast by its trend. */
    boolean varies(int series) {
        return squares[series] > NEGLIGIBLE;
    }

    /** The share of pairs in which a series was observed, counting at least one. */
    double presence(int series) {
        return Math.max(observed[series], 1) / degrees();
    }

    /** Whether a series has been observed, in a phase that already had its mean. */
    boolean began(int series) {
        return observed[series] > 0;
    }

    /** The mean square of a feature's varying series, the unit of its priors; 0 if it has none. */
    double featureVariance(int feature) {
        double sum = 0;
        double count = 0;
        for (int a = feature * nodes; a < (feature + 1) * nodes; a++) {
            if (varies(a)) {
                sum += squares[a];
                count += presence(a) * degrees();
            }
        }
        return sum / Math.max(count, 1);
    }

    /**
     * Each series' inverse noise variance, (d + 4) / (residual + 4 · median), where d counts its observations and the
     * median is that of residual / d in its feature; 0 for a series that does not vary.
     */
    double[] precisions(double[] residuals) {
        double[] precisions = new double[residuals.length];
        double[] variances = new double[nodes];
        for (int start = 0; start < residuals.length; start += nodes) {
            int count = 0;
            for (int a = start; a < start + nodes; a++) {
                if (varies(a)) {
                    precisions[a] = Math.max(residuals[a], BEST_FIT * squares[a]);
                    variances[count++] = precisions[a] / (presence(a) * degrees());
                }
            }
            Arrays.sort(variances, 0, count);
            double median = (variances[(count - 1) / 2] + variances[count / 2]) / 2;
            for (int a = start; a < start + nodes; a++) {
                if (varies(a)) {
                    precisions[a] = (presence(a) * degrees() + POOLING) / (precisions[a] + POOLING * median);
                }
            }
        }
        return precisions;
    }

    void exchange(State state) throws IOException {
        degrees = state.value(degrees);
        squaredDegrees = state.value(squaredDegrees);
        state.array(observed);
        state.array(squares);
        state.array(fresh);
    }
}
