package org.ogl.internal.calendar;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ogl.internal.algebra.Rows;

/** One cycle's shape in one series: its harmonics, fitted to the sums in bins of the phase. */
final class Profile {
    private static final int SWEEPS = 2;

    final double[] values;
    /** By harmonic, from 1: the mean square of its fit times the number of observations, for each of its unknowns. */
    final double[] explained;

    private final Waves waves;
    private final double[][] weights;
    /** The observations in each bin. */
    private final double[] counts;
    /** By harmonic: the sums of cos², sin² and cos · sin over the observations. */
    private final double[][] products;

    /** What all series share of a cycle: each row's bin, and the waves at the bins. */
    static final class Waves {
        private static final int SMOOTH_BINS = 512;

        final Cycle cycle;
        final int[] harmonics;
        final int[] rows;
        private final int bins;
        /** By harmonic, from 1, and bin. */
        private final double[][] cos;

        private final double[][] sin;

        Waves(Cycle cycle, int[] harmonics, long[] steps) {
            this.cycle = cycle;
            this.harmonics = harmonics;
            bins = Cycle.isSharp(cycle.period()) ? (int) cycle.period() : SMOOTH_BINS;
            cos = table(StrictMath::cos);
            sin = table(StrictMath::sin);
            rows = Arrays.stream(steps).mapToInt(this::bin).toArray();
        }

        private double[][] table(DoubleUnaryOperator wave) {
            double[] first = new double[bins];
            Arrays.setAll(first, bin -> wave.applyAsDouble(2 * Math.PI * bin / bins));
            double[][] table = new double[cycle.harmonics() + 1][0];
            for (int k : harmonics) {
                table[k] = new double[bins];
                for (int bin = 0, at = 0; bin < bins; bin++, at = at + k < bins ? at + k : at + k - bins) {
                    table[k][bin] = first[at];
                }
            }
            return table;
        }

        int bin(long step) {
            return (int) Math.round(cycle.phase(step) * bins) % bins;
        }
    }

    /** A shape of 0, for a series with these gaps. */
    Profile(Waves waves, double[] series) {
        this.waves = waves;
        values = new double[waves.bins];
        explained = new double[waves.cycle.harmonics() + 1];
        weights = new double[explained.length][2];
        counts = new double[waves.bins];
        for (int t = 0; t < series.length; t++) {
            counts[waves.rows[t]] += Double.isNaN(series[t]) ? 0 : 1;
        }
        products = new double[explained.length][];
        for (int k : waves.harmonics) {
            products[k] = products(waves.cos[k], waves.sin[k]);
        }
    }

    double observations() {
        return Arrays.stream(counts).sum();
    }

    private double[] products(double[] cos, double[] sin) {
        double cc = 0;
        double ss = 0;
        double cs = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            cc += counts[bin] * cos[bin] * cos[bin];
            ss += counts[bin] * sin[bin] * sin[bin];
            cs += counts[bin] * cos[bin] * sin[bin];
        }
        return new double[] {cc, ss, cs};
    }

    /**
     * Moves toward least squares by sweeps over the harmonics (Gauss and Seidel), and takes the move off the residuals.
     */
    void fit(double[] residuals) {
        double[] sums = new double[values.length];
        for (int t = 0; t < residuals.length; t++) {
            if (!Double.isNaN(residuals[t])) {
                sums[waves.rows[t]] += residuals[t];
            }
        }
        double[] before = values.clone();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int k : waves.harmonics) {
                fit(k, sums);
            }
        }
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] -= values[waves.rows[t]] - before[waves.rows[t]];
        }
    }

    private void fit(int k, double[] sums) {
        double[] cos = waves.cos[k];
        double[] sin = waves.sin[k];
        double cc = products[k][0];
        double ss = products[k][1];
        double cs = products[k][2];
        double cy = Rows.dot(sums, cos);
        double sy = Rows.dot(sums, sin);
        // The ridge holds a wave that the observed phases cannot see.
        double ridge = 1e-3 * (cc + ss) + 1e-9;
        double determinant = (cc + ridge) * (ss + ridge) - cs * cs;
        double a = ((ss + ridge) * cy - cs * sy) / determinant;
        double b = ((cc + ridge) * sy - cs * cy) / determinant;
        add(values, a, cos, b, sin);
        for (int bin = 0; bin < sums.length; bin++) {
            sums[bin] -= counts[bin] * (a * cos[bin] + b * sin[bin]);
        }
        a += weights[k][0];
        b += weights[k][1];
        weights[k] = new double[] {a, b};
        explained[k] = (a * a * cc + 2 * a * b * cs + b * b * ss) / (2 * k == sums.length ? 1 : 2);
    }

    private static void add(double[] values, double a, double[] cos, double b, double[] sin) {
        for (int bin = 0; bin < values.length; bin++) {
            values[bin] += a * cos[bin] + b * sin[bin];
        }
    }

    /** Keeps this share of a harmonic. */
    void shrink(int k, double share) {
        add(values, (share - 1) * weights[k][0], waves.cos[k], (share - 1) * weights[k][1], waves.sin[k]);
    }
}
