package org.ogl.internal.calendar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;

/** The harmonics of a frequency in the spectra of a {@link Decomposition}'s residuals. */
final class Comb {
    /** No higher harmonic is looked at. */
    static final int HIGHEST = 168;

    /** The {@link Spectrum#surprise} from which a harmonic helps to place a period. */
    private static final double TELLING = 5;

    private static final int MOST_TELLING = 8;
    /** The least correlation of two turns' changes. */
    private static final double ALIKE = 0.1;

    private final Decomposition rest;
    private final double frequency;
    private final int length;
    /** NaN until it is asked for. */
    private double period = Double.NaN;

    Comb(Decomposition rest, double frequency) {
        this.rest = rest;
        this.frequency = frequency;
        length = rest.residuals[0].length;
    }

    /** How many harmonics of a frequency the rows can show. */
    static int harmonics(double frequency) {
        return (int) (0.5 / frequency + 0.01);
    }

    /** The period, placed by the harmonics that show best; higher ones may show once lower ones have placed it. */
    double period() {
        if (Double.isNaN(period)) {
            int[] first = tellingHarmonics();
            PeriodFit fit = new PeriodFit(rest, frequency, first);
            int[] second = new Comb(rest, fit.frequency()).tellingHarmonics();
            period = (Arrays.equals(first, second) ? fit : new PeriodFit(rest, fit.frequency(), second)).period();
        }
        return period;
    }

    private int[] tellingHarmonics() {
        double[] surprises = surprises(IntStream.rangeClosed(1, HIGHEST));
        IntStream best = IntStream.rangeClosed(2, surprises.length)
                .filter(k -> surprises[k - 1] > TELLING)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -surprises[k - 1]))
                .limit(MOST_TELLING)
                .mapToInt(k -> k);
        return IntStream.concat(IntStream.of(1), best.sorted()).toArray();
    }

    /**
     * Whether most of the first two or more of some harmonics stand out, so that no lone line can speak for them.
     *
     * @param bar minus the logarithm of the chance that is allowed for that
     */
    boolean mostShow(IntStream harmonics, double bar) {
        double[] surprises = surprises(harmonics);
        return IntStream.rangeClosed(2, surprises.length)
                        .anyMatch(count -> rarity(reachedByMost(Arrays.copyOf(surprises, count)), count) > bar)
                && new Comb(rest, 1 / period()).repeats();
    }

    /** Whether half the period would not do, by the odd ones among so many harmonics. */
    boolean needsOddHarmonics(int most) {
        double[] odd = surprises(IntStream.iterate(1, k -> k <= most, k -> k + 2));
        return rarity(Arrays.stream(odd).average().orElse(0), odd.length) > TELLING;
    }

    /** Of the mean of some surprises. By chance their sum is a gamma variate, and this is from its Chernoff bound. */
    private static double rarity(double mean, int count) {
        return mean > 1 ? count * (mean - 1 - StrictMath.log(mean)) : 0;
    }

    /** The series' mean for each of those harmonics that exist. */
    private double[] surprises(IntStream harmonics) {
        return harmonics
                .filter(k -> k >= 1 && k <= harmonics(frequency))
                .mapToDouble(k -> {
                    double sum = 0;
                    for (Spectrum spectrum : rest.spectra) {
                        sum += spectrum.surprise(frequency, k);
                    }
                    return sum / rest.spectra.length;
                })
                .toArray();
    }

    /** Whether most turns change as those do that are not next to them; two lone spikes would make a comb as well. */
    private boolean repeats() {
        int width = (int) Math.round(1 / frequency);
        int count = (int) (length * frequency + 0.01);
        double[] correlations = new double[count];
        for (double[] values : rest.residuals) {
            double[] changes = Decomposition.unitChanges(values);
            double[][] turns = new double[count][];
            double[] all = new double[width];
            for (int turn = 0; turn < count; turn++) {
                int start = (int) Math.round(turn / frequency);
                turns[turn] = Arrays.copyOfRange(changes, start, start + width);
                Rows.add(all, 1, turns[turn], 0, width);
            }
            for (int turn = 0; turn < count; turn++) {
                double sum = Rows.dot(turns[turn], all);
                int others = count;
                for (int near = Math.max(turn - 1, 0); near <= turn + 1 && near < count; near++, others--) {
                    sum -= Rows.dot(turns[turn], turns[near]);
                }
                correlations[turn] += sum * count / Math.max(others, 1) / rest.residuals.length;
            }
        }
        return reachedByMost(correlations) > ALIKE;
    }

    /** What two thirds of some values reach. */
    private static double reachedByMost(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 3];
    }
}
