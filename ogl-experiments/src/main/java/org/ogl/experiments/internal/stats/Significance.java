package org.ogl.experiments.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/** Two-sided tests that two estimators are equally good. Each gives NaN where there is too little to test. */
public final class Significance {
    private static final int FEWEST_STEPS = 8;

    private Significance() {}

    /** The paired t-test, from the differences of two estimators' scores over independent runs. */
    public static double paired(double[] differences) {
        int n = differences.length;
        return n < 2 ? Double.NaN : pValue(StatUtils.mean(differences), StatUtils.variance(differences) / n, n - 1);
    }

    /**
     * The Diebold–Mariano test, from the differences of two estimators' losses along one series.
     *
     * <p>The variance of their mean is Newey and West's, with Bartlett weights over L = horizon − 1 + ⌊√n⌋ lags. So
     * long a window follows errors that persist, but is noisy, and biased low by the mean's removal. So the variance is
     * multiplied by n / (n − L − 1), and the statistic is referred to Student's t with the window's equivalent degrees
     * of freedom, 1.5 n / (L + 1).
     */
    public static double dieboldMariano(double[] differences, int horizon) {
        int n = differences.length;
        int window = horizon + (int) Math.sqrt(n);
        if (n < FEWEST_STEPS || 2 * window > n) {
            return Double.NaN;
        }
        double mean = StatUtils.mean(differences);
        // Bartlett's weighted autocovariances add up to the squares of all moving sums, in one pass.
        double moving = 0;
        double squares = 0;
        for (int i = 0; i < n + window - 1; i++) {
            moving += (i < n ? differences[i] - mean : 0) - (i >= window ? differences[i - window] - mean : 0);
            squares += moving * moving;
        }
        return pValue(mean, squares / window / n / (n - window), 1.5 * n / window);
    }

    private static double pValue(double mean, double variance, double degrees) {
        if (variance == 0) {
            return mean == 0 ? 1 : 0;
        }
        // Both tails of Student's t, in the form that keeps a tiny p exact.
        return Beta.regularizedBeta(degrees / (degrees + mean * mean / variance), degrees / 2, 0.5);
    }

    /** Holm's step-down adjustment. A NaN stays, and does not count as a test. */
    public static double[] holm(double[] pValues) {
        List<Integer> order = IntStream.range(0, pValues.length)
                .filter(i -> !Double.isNaN(pValues[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList();
        double[] adjusted = pValues.clone();
        double highest = 0;
        for (int rank = 0; rank < order.size(); rank++) {
            highest = Math.max(highest, Math.min(1, (order.size() - rank) * pValues[order.get(rank)]));
            adjusted[order.get(rank)] = highest;
        }
        return adjusted;
    }
}
