package org.ogl.internal.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/**
 * The steady cycles of one feature's series, by least squares on a straight line and harmonics. A harmonic's evidence
 * is its power over that of the residuals at the frequencies around it, which is about 1 by chance, however the series
 * wanders. It is shrunk by 1 − 1.5 / evidence, where the evidence is half the series' own and half the feature's mean.
 */
public final class Decomposition {
    /** No cycle has more harmonics. */
    public static final int MOST_SHARP = 84;

    static final int MOST_SMOOTH = 12;
    /** For a period that is not whole, once the last quarter of its smooth harmonics shows. */
    private static final int MOST_PEAKED = 32;

    private static final int PASSES = 2;
    private static final double SHRINKAGE = 1.5;
    /** Evidence that shows a harmonic by one series alone. */
    private static final double PLAIN = 40;
    /** By chance, the middle of an even series seldom has less than this share of the whole's variance. */
    private static final double EVEN = 0.5;

    private final List<Profile.Waves> waves = new ArrayList<>();
    /** By series and cycle. */
    private final Profile[][] profiles;

    private final List<Cycle> shown = new ArrayList<>();
    final double[][] residuals;
    final Spectrum[] spectra;

    /**
     * Fits the cycles that have been seen twice.
     *
     * @param series by node and row, with NaN for gaps
     * @param steps each row's place by the local clock
     * @param spacing the number of steps from a row to the next
     */
    public static Decomposition of(double[][] series, long[] steps, int spacing, List<Double> periods) {
        Decomposition smooth = new Decomposition(series, steps, spacing, periods, List.of());
        List<Double> peaked = smooth.shown.stream()
                .filter(cycle -> !Cycle.isSharp(cycle.period()) && 4 * cycle.harmonics() > 3 * MOST_SMOOTH)
                .map(Cycle::period)
                .toList();
        return peaked.isEmpty() ? smooth : new Decomposition(series, steps, spacing, periods, peaked);
    }

    private Decomposition(double[][] series, long[] steps, int spacing, List<Double> periods, List<Double> peaked) {
        double span = (double) steps.length * spacing;
        for (double period : periods) {
            if (span >= 2 * period && period >= 2 * spacing) {
                int most = Cycle.isSharp(period) ? MOST_SHARP : peaked.contains(period) ? MOST_PEAKED : MOST_SMOOTH;
                Cycle cycle = new Cycle(period, Math.min((int) (period / spacing / 2), most));
                int[] harmonics = IntStream.rangeClosed(1, cycle.harmonics())
                        .filter(k -> waves.stream().noneMatch(earlier -> earlier.cycle.has(k / period, 0.5 / span)))
                        .toArray();
                waves.add(new Profile.Waves(cycle, harmonics, steps));
            }
        }
        profiles = new Profile[series.length][];
        residuals = new double[series.length][];
        spectra = new Spectrum[series.length];
        double[] taper = Spectrum.taper(steps.length);
        SharedLoop.run(series.length, SharedLoop.ROW * steps.length, a -> {
            profiles[a] =
                    waves.stream().map(cycle -> new Profile(cycle, series[a])).toArray(Profile[]::new);
            residuals[a] = series[a].clone();
            removeLine(residuals[a]);
            for (int pass = 0; pass < PASSES; pass++) {
                for (Profile profile : profiles[a]) {
                    profile.fit(residuals[a]);
                }
                removeLine(residuals[a]);
            }
            spectra[a] = new Spectrum(residuals[a], taper);
        });
        if (!waves.isEmpty()) {
            weighCycles(spacing, taper);
        }
    }

    private void weighCycles(int spacing, double[] taper) {
        double[] seen = new double[residuals.length];
        double[] sum = new double[taper.length];
        for (int a = 0; a < residuals.length; a++) {
            double[] changes = unitChanges(residuals[a]);
            seen[a] = seenShare(residuals[a], changes, taper);
            Rows.add(sum, 1, changes, 0, sum.length);
        }
        double independent = independentSeries(sum);
        for (int c = 0; c < waves.size(); c++) {
            weigh(c, spacing, independent, seen);
        }
    }

    /** The share of a series' noise that its spectrum shows. The taper hides a shock near an end; the fit does not. */
    private static double seenShare(double[] values, double[] changes, double[] taper) {
        double tapered = 0;
        double weights = Double.MIN_NORMAL;
        int count = 0;
        for (int t = 1; t < values.length; t++) {
            if (!Double.isNaN(values[t] - values[t - 1])) {
                tapered += taper[t] * taper[t] * changes[t] * changes[t];
                weights += taper[t] * taper[t];
                count++;
            }
        }
        double share = count * tapered / weights;
        return share > 0 && share < EVEN ? share : 1;
    }

    private static void removeLine(double[] values) {
        double count = 0;
        double times = 0;
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                count++;
                times += t;
                sum += values[t];
                squares += (double) t * t;
                products += t * values[t];
            }
        }
        double slope = count > 2 ? (products - times * sum / count) / (squares - times * times / count) : 0;
        double start = (sum - slope * times) / count;
        for (int t = 0; t < values.length; t++) {
            values[t] -= start + slope * t;
        }
    }

    /** As how many independent series these count, from the mean correlation ρ of their changes: 1 / (1 / N + ρ²). */
    private double independentSeries(double[] sumOfChanges) {
        double count = residuals.length;
        double correlation = (Rows.dot(sumOfChanges, sumOfChanges) - count) / Math.max(count * (count - 1), 1);
        return Math.max(1 / (1 / count + correlation * correlation), 1);
    }

    /** A series' changes, with 0 for those not seen, scaled so that their squares add up to 1. */
    static double[] unitChanges(double[] values) {
        double[] changes = new double[values.length];
        for (int t = 1; t < changes.length; t++) {
            changes[t] = Double.isNaN(values[t] - values[t - 1]) ? 0 : values[t] - values[t - 1];
        }
        Rows.scale(changes, 1 / Math.sqrt(Rows.dot(changes, changes) + Double.MIN_NORMAL), 0, changes.length);
        return changes;
    }

    private void weigh(int c, int spacing, double independent, double[] seen) {
        double period = waves.get(c).cycle.period();
        double unknowns = 2
                + 2.0 * waves.stream().mapToInt(cycle -> cycle.harmonics.length).sum();
        // Where a cycle has its harmonics, it takes one frequency in each of its turns out of the residuals.
        double taken = Math.max(unknowns, period / spacing);
        double[] freedom = Arrays.stream(profiles)
                .mapToDouble(own -> 1 - taken / own[c].observations())
                .toArray();
        int highest = 0;
        for (int k : waves.get(c).harmonics) {
            double[] evidence = new double[profiles.length];
            Arrays.setAll(
                    evidence,
                    a -> freedom[a] > 0.2
                            ? seen[a]
                                    * freedom[a]
                                    * profiles[a][c].explained[k]
                                    / spectra[a].noise(k * spacing / period)
                            : Double.NaN);
            DoubleSummaryStatistics all = Arrays.stream(evidence)
                    .filter(value -> !Double.isNaN(value))
                    .summaryStatistics();
            for (int a = 0; a < evidence.length; a++) {
                double pooled = (evidence[a] + all.getAverage()) / 2;
                profiles[a][c].shrink(k, pooled > SHRINKAGE ? 1 - SHRINKAGE / pooled : 0);
            }
            // Higher harmonics are many, and less likely.
            double chance =
                    1.3 + (5.5 + 2 * StrictMath.log(k)) / Math.sqrt(Math.min(independent, (double) all.getCount()));
            highest = all.getAverage() > chance || all.getMax() > PLAIN ? k : highest;
        }
        if (highest > 0) {
            shown.add(new Cycle(period, highest));
        }
    }

    /** The cycles that the data shows, each up to its highest harmonic that it shows. */
    public List<Cycle> shown() {
        return shown;
    }

    /** All cycles' part of a series at a step of the local clock. */
    public double at(int series, long step) {
        double sum = 0;
        for (int c = 0; c < waves.size(); c++) {
            sum += profiles[series][c].values[waves.get(c).bin(step)];
        }
        return sum;
    }

    /** A new array of some values of a series less its cycles, given their steps. */
    public double[][] adjusted(double[][] series, long[] steps) {
        double[][] rest = Rows.copyOf(series);
        for (int c = 0; c < waves.size(); c++) {
            int[] bins = Arrays.stream(steps).mapToInt(waves.get(c)::bin).toArray();
            for (int a = 0; a < rest.length; a++) {
                double[] values = profiles[a][c].values;
                for (int t = 0; t < bins.length; t++) {
                    rest[a][t] -= values[bins[t]];
                }
            }
        }
        return rest;
    }
}
