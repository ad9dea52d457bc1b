package org.ogl.internal.direct;

import java.util.Arrays;
import org.ogl.internal.algebra.Rows;

/**
 * One feature's series over some rows: without their steady cycles, in units of their changes, and with gaps filled by
 * the last value.
 */
final class AdjustedSeries {
    final double[][] values;
    final long[] steps;
    /** How many rows, from the first on, the weights are fitted to. */
    final int rows;

    private final double[][] given;
    private final double[][] pooled;
    private final int[] cycles;

    /** Takes the series without their cycles, with NaN for gaps. */
    AdjustedSeries(double[][] given, long[] steps, double[] scales, int rows, int[] cycles) {
        this.given = given;
        this.steps = steps;
        this.rows = rows;
        this.cycles = cycles;
        values = new double[given.length][steps.length];
        double[] mean = new double[steps.length];
        for (int a = 0; a < given.length; a++) {
            double last =
                    Arrays.stream(given[a]).filter(Double::isFinite).findFirst().orElse(0);
            for (int t = 0; t < steps.length && scales[a] > 0; t++) {
                last = Double.isNaN(given[a][t]) ? last : given[a][t];
                values[a][t] = last / scales[a];
            }
            Rows.add(mean, 1.0 / given.length, values[a], 0, steps.length);
        }
        pooled = given.length > 2 ? PastTerms.pooled(mean) : new double[0][];
    }

    /** The standard deviation of a series' changes; 0 if they are few. */
    static double scale(double[] series) {
        double[] seen = Rows.observed(series);
        if (seen.length < 16) {
            return 0;
        }
        double drift = (seen[seen.length - 1] - seen[0]) / (seen.length - 1);
        double squares = 0;
        for (int t = 1; t < seen.length; t++) {
            double change = seen[t] - seen[t - 1] - drift;
            squares += change * change;
        }
        return Math.sqrt(squares / seen.length) + 1e-6 * Math.abs(drift);
    }

    PastTerms terms(int series) {
        return new PastTerms(values[series], pooled, rows, cycles);
    }

    /** Whether a series was observed at a fitted row and so many rows later, within the fitted ones. */
    boolean hasChange(int series, int row, int horizon) {
        return row + horizon < rows && !Double.isNaN(given[series][row] + given[series][row + horizon]);
    }

    double change(int series, int row, int horizon) {
        return values[series][row + horizon] - values[series][row];
    }

    /** Those of some rows from which a series {@link #hasChange}. */
    int[] origins(int series, int[] candidates, int horizon) {
        int[] origins = new int[candidates.length];
        int count = 0;
        for (int row : candidates) {
            origins[count] = row;
            count += hasChange(series, row, horizon) ? 1 : 0;
        }
        return Arrays.copyOf(origins, count);
    }
}
