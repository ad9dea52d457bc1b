package org.ogl.internal.prepare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/**
 * Chooses the level that a feature's series depart from: m += g (x − m), for a gain g from 0, a fixed mean, to 1, the
 * last value. One filter on all nodes leaves the weights between them as they were, and takes out the trends that would
 * make false ones. The gain is that whose departures a short autoregression predicts best.
 */
final class LevelGain {
    private static final double[] GAINS = {0, 1.0 / 64, 1.0 / 16, 1.0 / 4, 1};
    private static final int LAGS = 3;
    /** In log variance: what any moving level must gain over the mean, beside so much divided by the rows. */
    private static final double LEAST_GAIN = 0.015;

    private static final double CHANCE = 5;
    /** Dickey and Fuller's n (1 − Σ φ), under which a series may well have a unit root. */
    private static final double UNIT_ROOT = 12;

    /** By series and gain: the log of the residual sum of squares. */
    private final double[][] losses;
    /** By series: Σ φ about a fixed mean, and the number of rows behind it. */
    private final double[] persistence;

    private final double[] counts;

    /** Takes a feature's series without their cycles. */
    LevelGain(double[][] series) {
        losses = new double[series.length][GAINS.length];
        persistence = new double[series.length];
        counts = new double[series.length];
        SharedLoop.run(series.length, SharedLoop.ROW * series[0].length, a -> {
            double[] seen = Rows.observed(series[a]);
            double[][] departures = departures(seen);
            for (int g = 0; g < GAINS.length; g++) {
                fit(a, g, departures[g]);
            }
        });
    }

    /**
     * By gain, a series' departures from its level. The filters run side by side, since each waits for its own last
     * step.
     */
    private static double[][] departures(double[] values) {
        double[][] departures = new double[GAINS.length][values.length];
        double[] levels = new double[GAINS.length];
        Arrays.fill(levels, values.length == 0 ? 0 : values[0]);
        for (int t = 0; t < values.length; t++) {
            double young = 1.0 / (t + 1);
            for (int g = 0; g < GAINS.length; g++) {
                double departure = values[t] - levels[g];
                departures[g][t] = departure;
                levels[g] += (g > 0 && GAINS[g] < young ? young : GAINS[g]) * departure;
            }
        }
        return departures;
    }

    /**
     * The upper triangle of Σ_t z_t z_tᵀ for t from 1 to rows, with z_t = (1, x_t, …, x_{t+3}). Each row follows from
     * the one above it, whose sums differ only in their first and last terms.
     */
    private static double[][] products(double[] values, int rows) {
        double[][] sums = new double[LAGS + 2][LAGS + 2];
        double sum = 0;
        double lag0 = 0;
        double lag1 = 0;
        double lag2 = 0;
        double lag3 = 0;
        for (int t = 1; t <= rows; t++) {
            double value = values[t];
            sum += value;
            lag0 += value * value;
            lag1 += value * values[t + 1];
            lag2 += value * values[t + 2];
            lag3 += value * values[t + 3];
        }
        sums[0][0] = rows;
        sums[0][1] = sum;
        sums[1] = new double[] {0, lag0, lag1, lag2, lag3};
        for (int k = 1; k <= LAGS; k++) {
            sums[0][k + 1] = sums[0][k] - values[k] + values[k + rows];
            for (int l = k; l <= LAGS; l++) {
                sums[k + 1][l + 1] = sums[k][l] - values[k] * values[l] + values[k + rows] * values[l + rows];
            }
        }
        return sums;
    }

    private void fit(int a, int g, double[] values) {
        int rows = values.length - 1 - LAGS;
        if (rows < 6 * LAGS) {
            losses[a][g] = Double.NaN;
            persistence[a] = Double.NaN;
            return;
        }
        double[][] factor = products(values, rows);
        new JavaAlgebra().cholesky(factor, factor.length);
        losses[a][g] = 2 * StrictMath.log(factor[LAGS + 1][LAGS + 1]);
        if (g == 0) {
            double[] weights = new double[LAGS + 1];
            Arrays.setAll(weights, k -> factor[k][LAGS + 1]);
            Rows.backward(factor, weights.length, weights);
            persistence[a] = Double.isFinite(losses[a][0])
                    ? Arrays.stream(weights).skip(1).sum()
                    : Double.NaN;
            counts[a] = rows;
        }
    }

    /** The median series' sum of autoregressive weights about its mean. */
    double persistence() {
        return median(Arrays.stream(persistence));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /**
     * The feature's gain; the present one stays unless another is clearly better. Series that jump have no fixed mean.
     */
    double gain(double present, boolean jumps) {
        double rows = median(Arrays.stream(counts).filter(count -> count > 0));
        double chance = CHANCE / rows;
        boolean wanders = median(IntStream.range(0, counts.length).mapToDouble(a -> counts[a] * (1 - persistence[a])))
                < Math.min(UNIT_ROOT, rows / 5);
        double best = present;
        double least = Double.POSITIVE_INFINITY;
        for (int g = wanders || jumps ? 1 : 0; g < GAINS.length; g++) {
            int column = g;
            double loss = Arrays.stream(losses)
                            .mapToDouble(own -> own[column] - own[0])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)
                    + (g == 0 ? 0 : LEAST_GAIN + chance)
                    - (wanders && GAINS[g] == 1 ? LEAST_GAIN + chance : 0)
                    - (GAINS[g] == present ? LEAST_GAIN / 3 + chance / 4 : 0);
            if (loss < least) {
                least = loss;
                best = GAINS[g];
            }
        }
        return best;
    }

    /** Whether one series wanders, though its feature may not. */
    boolean wanders(int series, boolean didBefore) {
        return counts[series] >= 100 && counts[series] * (1 - persistence[series]) < (didBefore ? 2 : 0.5) * UNIT_ROOT;
    }
}
