package org.ogl.internal.calendar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The frequency, near a given one, at which some harmonics have the most power over their noise. */
final class PeriodFit {
    /** A cycle is placed by the series that show it best. */
    private static final int MOST_SERIES = 8;

    private static final int REFINEMENTS = 10;

    private final int[] harmonics;
    private final int length;
    private final List<Series> series;
    private double best;
    private double most;

    /** Values with NaN for gaps, the noise at each harmonic, and the harmonics' mean power over it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Series(double[] values, double[] noise, double evidence) {}

    PeriodFit(Decomposition rest, double near, int... harmonics) {
        this.harmonics = harmonics;
        length = rest.residuals[0].length;
        series = IntStream.range(0, rest.spectra.length)
                .mapToObj(a -> series(rest.residuals[a], rest.spectra[a], near))
                .filter(one -> one.evidence > 1)
                .sorted(Comparator.comparingDouble(one -> -one.evidence))
                .limit(MOST_SERIES)
                .toList();
        best = near;
        most = power(best);
        double reach = 0.5 / length / harmonics[harmonics.length - 1];
        for (int round = 0; round < REFINEMENTS; round++) {
            double centre = best;
            for (int side = -1; side <= 1; side += 2) {
                double tried = Math.min(centre + side * Math.scalb(reach, -round), 0.5);
                double power = power(tried);
                if (power > most) {
                    most = power;
                    best = tried;
                }
            }
        }
    }

    private Series series(double[] values, Spectrum spectrum, double near) {
        double[] noise = new double[harmonics.length];
        double evidence = 0;
        for (int k = 0; k < noise.length; k++) {
            noise[k] = spectrum.noise(harmonics[k] * near);
            evidence += noise[k] > 0 ? Spectrum.at(spectrum.power, harmonics[k] * near) / noise[k] : Double.NaN;
        }
        return new Series(values, noise, evidence / noise.length);
    }

    double frequency() {
        return best;
    }

    /** A whole one, unless that loses more than chance would. */
    double period() {
        double whole = Math.rint(1 / best);
        boolean close =
                Math.abs(1 / whole - best) * length < 0.02 + 0.3 / (best * length) || most - power(1 / whole) < 4;
        return close ? whole : 1 / best;
    }

    private double power(double frequency) {
        double sum = 0;
        for (int k = 0; k < harmonics.length; k++) {
            double factor = 2 * StrictMath.cos(2 * Math.PI * harmonics[k] * frequency);
            for (Series one : series) {
                sum += periodogram(one.values, factor) / one.noise[k];
            }
        }
        return sum;
    }

    /** At the frequency of which the factor is twice the cosine, by Goertzel's recurrence. */
    private static double periodogram(double[] values, double factor) {
        double last = 0;
        double before = 0;
        for (double value : values) {
            double next = (Double.isNaN(value) ? 0 : value) + factor * last - before;
            before = last;
            last = next;
        }
        return (last * last + before * before - factor * last * before) / values.length;
    }
}
