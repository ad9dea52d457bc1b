package org.ogl.internal.prepare;

import java.util.Arrays;

/** Takes some series in logarithms, log(x + offset), and the others as they are. Immutable. */
public final class Transform {
    /** Keeps a forecast finite. */
    private static final double LARGEST_LOG = 700;

    private static final double FAR = 1e100;

    /** NaN for a series that stays as it is. */
    final double[] offsets;

    Transform(double[] offsets) {
        this.offsets = offsets;
    }

    static Transform none(int series) {
        double[] offsets = new double[series];
        Arrays.fill(offsets, Double.NaN);
        return new Transform(offsets);
    }

    public boolean isLog(int series) {
        return !Double.isNaN(offsets[series]);
    }

    /** NaN for a gap, and for a value that has no logarithm. */
    public double forward(int series, double value) {
        return !isLog(series)
                ? value
                : value + offsets[series] > 0 ? StrictMath.log(value + offsets[series]) : Double.NaN;
    }

    public double back(int series, double value) {
        return isLog(series) ? StrictMath.exp(Math.min(value, LARGEST_LOG)) - offsets[series] : value;
    }

    /**
     * How much better a feature's changes are described as shares of its level than as amounts: the mean gain in
     * log-likelihood of a row, under Laplace's law.
     */
    static double evidence(double[][] columns) {
        return Arrays.stream(columns)
                .mapToDouble(Transform::evidence)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static double evidence(double[] column) {
        double mean = mean(column);
        double floor = 0.01 * mean;
        double level = Double.NaN;
        double count = 0;
        double shares = 0;
        double amounts = 0;
        double logs = 0;
        // Of the levels over their mean, until it is far from 1: a logarithm costs more than all the rest.
        double product = 1;
        for (int t = 0; t < column.length; t++) {
            double change = t == 0 ? Double.NaN : Math.abs(column[t] - column[t - 1]);
            if (!Double.isNaN(change)) {
                count++;
                amounts += change;
                shares += change / (level + floor);
                product *= (level + floor) / mean;
                if (product < 1 / FAR || product > FAR) {
                    logs += StrictMath.log(product);
                    product = 1;
                }
            }
            level = Double.isNaN(column[t])
                    ? level
                    : Double.isNaN(level) ? column[t] : level + 0.2 * (column[t] - level);
        }
        return StrictMath.log(amounts / shares / mean) - (logs + StrictMath.log(product)) / count;
    }

    /** A feature's offsets: 0 if it is always positive, and else a tenth of each series' mean. */
    static double[] offsets(double[][] columns) {
        boolean positive = Arrays.stream(columns).allMatch(column -> Extremes.least(column, 1) > 0);
        double[] means = Arrays.stream(columns).mapToDouble(Transform::mean).toArray();
        double least = Arrays.stream(means).filter(mean -> mean > 0).min().orElse(1);
        return Arrays.stream(means)
                .map(mean -> positive ? 0 : 0.1 * (mean > 0 ? mean : least))
                .toArray();
    }

    private static double mean(double[] column) {
        double sum = 0;
        int count = 0;
        for (double value : column) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / Math.max(count, 1);
    }
}
