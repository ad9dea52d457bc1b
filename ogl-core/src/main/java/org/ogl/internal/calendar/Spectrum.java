package org.ogl.internal.calendar;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A series' periodogram under Hann's taper, scaled so that white noise has its variance at every frequency. */
final class Spectrum {
    /** The noise at a frequency is the mean power so many independent frequencies to each side, but for the nearest. */
    private static final int BAND = 12;
    /** Under the taper, a line's power reaches so many independent frequencies to each side. */
    private static final double LOBE = 1.5;

    /** At the frequency index / (2 · (length − 1)). */
    final double[] power;
    /** How many indices lie between two independent frequencies. */
    final double resolution;

    /** Takes deviations from a mean, with NaN for gaps, and {@link #taper}. */
    Spectrum(double[] values, double[] taper) {
        double[][] parts = new double[2][Integer.highestOneBit(Math.max(2 * values.length - 1, 2))];
        double norm = Double.MIN_NORMAL;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                parts[0][t] = taper[t] * values[t];
                norm += taper[t] * taper[t];
            }
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        power = new double[parts[0].length / 2 + 1];
        for (int k = 0; k < power.length; k++) {
            power[k] = (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]) / norm;
        }
        resolution = (double) parts[0].length / values.length;
    }

    static double[] taper(int length) {
        return IntStream.range(0, length)
                .mapToDouble(t -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * (t + 0.5) / length))
                .toArray();
    }

    /** The entry of a spectrum that is nearest to a frequency, in cycles a row. */
    static double at(double[] spectrum, double frequency) {
        return spectrum[Math.min((int) (2 * frequency * (spectrum.length - 1) + 0.5), spectrum.length - 1)];
    }

    /** Each frequency's power over that around it. */
    double[] evidence() {
        double[] ratios = new double[power.length];
        for (int k = 1; k < ratios.length; k++) {
            double noise = noise(k / (2.0 * (ratios.length - 1)));
            ratios[k] = noise > 0 ? power[k] / noise : 0;
        }
        return ratios;
    }

    /** The power around a frequency, in cycles a row. */
    double noise(double frequency) {
        double centre = frequency * 2 * (power.length - 1);
        int from = bandStart(centre);
        int to = Math.max(bandEnd(centre), from);
        int gap = Math.max(Math.min((int) Math.ceil(centre - LOBE * resolution), to), from);
        int after = Math.max(Math.min((int) (centre + LOBE * resolution) + 1, to), gap);
        return (sum(from, gap) + sum(after, to)) / Math.max(gap - from + to - after, 1);
    }

    /**
     * Minus the logarithm of the chance that noise gives a harmonic's power, by an F test against the power between the
     * harmonics around it.
     */
    double surprise(double frequency, int harmonic) {
        double apart = frequency * 2 * (power.length - 1);
        double sum = 0;
        int count = 0;
        for (int k = bandStart(harmonic * apart), end = bandEnd(harmonic * apart); k < end; k++) {
            if (Math.abs(k - apart * Math.rint(k / apart)) > LOBE * resolution) {
                sum += power[k];
                count++;
            }
        }
        // The taper makes neighbours alike.
        double freedom = count / (LOBE * resolution);
        return sum > 0 ? freedom * StrictMath.log1p(at(power, harmonic * frequency) * count / sum / freedom) : 0;
    }

    private int bandStart(double centre) {
        return (int) Math.ceil(Math.max(centre - reach(centre), resolution));
    }

    private int bandEnd(double centre) {
        return Math.min((int) (centre + reach(centre)) + 1, power.length);
    }

    /** The band stays centred, as power may fall steeply from 0. */
    private double reach(double centre) {
        return Math.min(BAND * resolution, Math.max(centre - resolution, 4 * resolution));
    }

    private double sum(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += power[k];
        }
        return sum;
    }
}
