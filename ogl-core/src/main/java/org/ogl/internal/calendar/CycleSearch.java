package org.ogl.internal.calendar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/** Finds a cycle that nobody named: a line in the residuals' spectra, far above the frequencies around it. */
public final class CycleSearch {
    private static final int FEWEST_TURNS = 4;
    /** A line is placed by the series that show it best. */
    private static final int MOST_SERIES = 8;

    private static final int REFINEMENTS = 12;

    private CycleSearch() {}

    /** The period of the slowest line, so that a sharp cycle is found before its harmonics. */
    public static OptionalDouble find(Decomposition rest) {
        Spectrum first = rest.spectra[0];
        int length = rest.residuals[0].length;
        double[][] evidence = new double[rest.spectra.length][];
        SharedLoop.run(evidence.length, SharedLoop.ROW * length, a -> evidence[a] = evidence(rest.spectra[a]));
        double[] pooled = new double[first.power.length];
        Arrays.stream(evidence).forEach(one -> Rows.add(pooled, 1.0 / evidence.length, one, 0, pooled.length));
        // What chance gives once in a thousand series, even if all nodes move as one and the noise is roughly known.
        double threshold = 2 * (StrictMath.log(length) + 6);
        int peak = (int) Math.ceil(FEWEST_TURNS * first.resolution);
        while (peak < pooled.length && !(pooled[peak] > threshold)) {
            peak++;
        }
        while (peak + 1 < pooled.length && pooled[peak + 1] > pooled[peak]) {
            peak++;
        }
        if (peak >= pooled.length) {
            return OptionalDouble.empty();
        }
        int at = peak;
        double frequency = at / (2.0 * (pooled.length - 1));
        List<double[]> clearest = IntStream.range(0, evidence.length)
                .boxed()
                .filter(a -> evidence[a][at] > 1)
                .sorted(Comparator.comparingDouble(a -> -evidence[a][at]))
                .limit(MOST_SERIES)
                .map(a -> {
                    double scale = Math.sqrt(evidence[a][at] / rest.spectra[a].power[at]);
                    return Arrays.stream(rest.residuals[a])
                            .map(value -> Double.isNaN(value) ? 0 : scale * value)
                            .toArray();
                })
                .toList();
        return OptionalDouble.of(period(clearest, frequency, length));
    }

    private static double[] evidence(Spectrum spectrum) {
        double[] ratios = new double[spectrum.power.length];
        for (int k = 1; k < ratios.length; k++) {
            double noise = spectrum.noise(k / (2.0 * (ratios.length - 1)));
            ratios[k] = noise > 0 ? spectrum.power[k] / noise : 0;
        }
        return ratios;
    }

    /** The period of most power near a frequency; a whole one unless that loses more than chance would. */
    private static double period(List<double[]> series, double near, int length) {
        double best = near;
        double most = power(series, best);
        for (int round = 0; round < REFINEMENTS; round++) {
            double centre = best;
            for (int side = -1; side <= 1; side += 2) {
                double tried = Math.min(centre + side * Math.scalb(0.5 / length, -round), 0.5);
                double power = power(series, tried);
                if (power > most) {
                    most = power;
                    best = tried;
                }
            }
        }
        double whole = Math.rint(1 / best);
        boolean close = Math.abs(1 / whole - best) * length < 0.02 + 0.3 / (best * length)
                || most - power(series, 1 / whole) < 4;
        return close ? whole : 1 / best;
    }

    /** The sum of the series' periodograms at one frequency, by Goertzel's recurrence. */
    private static double power(List<double[]> series, double frequency) {
        double factor = 2 * StrictMath.cos(2 * Math.PI * frequency);
        double sum = 0;
        for (double[] values : series) {
            double last = 0;
            double before = 0;
            for (double value : values) {
                double next = value + factor * last - before;
                before = last;
                last = next;
            }
            sum += (last * last + before * before - factor * last * before) / values.length;
        }
        return sum;
    }
}
