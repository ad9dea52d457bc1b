package org.ogl.internal.calendar;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/**
 * Finds a cycle that nobody named: a line in the residuals' spectra, far above the frequencies around it. A sharp cycle
 * of few turns has lines so close that they hide each other, and is sought as a comb.
 */
public final class CycleSearch {
    private static final int FEWEST_TURNS = 4;
    /** With more turns, a harmonic is outside the band of its neighbours. */
    private static final int MOST_CROWDED_TURNS = 16;

    private static final int MOST_HARMONICS = 32;
    /** The evidence that a line keeps even among as strong ones. */
    private static final double CROWDED = 1.5;
    /** The {@link Spectrum#surprise} from which a harmonic helps to place a period. */
    private static final double TELLING = 5;
    /** The least correlation of two turns' changes. */
    private static final double ALIKE = 0.1;

    private final Decomposition rest;
    private final int length;
    /** Each frequency's power over that around it, by series. */
    private final double[][] evidence;

    private final double[] pooled;
    /** What chance gives once in a thousand series, as minus the logarithm of one frequency's chance. */
    private final double bar;

    private CycleSearch(Decomposition rest) {
        this.rest = rest;
        length = rest.residuals[0].length;
        bar = StrictMath.log(length) + 6;
        evidence = new double[rest.spectra.length][];
        SharedLoop.run(evidence.length, SharedLoop.ROW * length, a -> evidence[a] = rest.spectra[a].evidence());
        pooled = new double[evidence[0].length];
        Arrays.stream(evidence).forEach(one -> Rows.add(pooled, 1.0 / evidence.length, one, 0, pooled.length));
    }

    /** The period of the slowest line, so that a sharp cycle is found before its harmonics; or else of a comb. */
    public static OptionalDouble find(Decomposition rest) {
        CycleSearch search = new CycleSearch(rest);
        OptionalDouble comb = search.crowdedComb();
        if (comb.isPresent()) {
            return OptionalDouble.of(search.period(comb.getAsDouble()));
        }
        int line = search.slowestLine();
        if (line >= search.pooled.length) {
            return OptionalDouble.empty();
        }
        double near = line / (2.0 * (search.pooled.length - 1));
        return OptionalDouble.of(search.period(search.fundamental(new PeriodFit(rest, near, 1).frequency())));
    }

    /** Its index, or one past the last. The bar is doubled, as all nodes may move as one and the noise is roughly known. */
    private int slowestLine() {
        int peak = (int) Math.ceil(FEWEST_TURNS * rest.spectra[0].resolution);
        while (peak < pooled.length && !(pooled[peak] > 2 * bar)) {
            peak++;
        }
        while (peak + 1 < pooled.length && pooled[peak + 1] > pooled[peak]) {
            peak++;
        }
        return peak;
    }

    /** The slowest frequency that has a line as a harmonic, and most of whose other harmonics near it show too. */
    private double fundamental(double line) {
        for (int m = (int) Math.min(line * length / FEWEST_TURNS, MOST_HARMONICS); m > 1; m--) {
            int own = m;
            double frequency = line / m;
            if (mostShow(frequency, IntStream.range(1, 3 * m).filter(k -> k % own != 0))) {
                return frequency;
            }
        }
        return line;
    }

    /** The frequency of few turns whose first harmonics have the most evidence, if most of them show. */
    private OptionalDouble crowdedComb() {
        double best = 0;
        double most = 1;
        for (int step = FEWEST_TURNS * MOST_HARMONICS; step <= MOST_CROWDED_TURNS * MOST_HARMONICS; step++) {
            double frequency = (double) step / MOST_HARMONICS / length;
            double sum = 0;
            for (int k = 1, last = harmonics(frequency); k <= last; k++) {
                sum += Spectrum.at(pooled, k * frequency) - CROWDED;
                if (sum > most) {
                    most = sum;
                    best = frequency;
                }
            }
        }
        return best > 0 && mostShow(best, IntStream.rangeClosed(1, MOST_HARMONICS))
                ? OptionalDouble.of(best)
                : OptionalDouble.empty();
    }

    private static int harmonics(double frequency) {
        return (int) Math.min(MOST_HARMONICS, 0.5 / frequency + 0.01);
    }

    /** Whether most of the first two or more of some harmonics stand out, so that no lone line can speak for them. */
    private boolean mostShow(double frequency, IntStream harmonics) {
        double[] surprises = harmonics
                .filter(k -> k <= harmonics(frequency))
                .mapToDouble(k -> surprise(frequency, k))
                .toArray();
        return IntStream.rangeClosed(2, surprises.length)
                        .anyMatch(count -> isRare(reachedByMost(Arrays.copyOf(surprises, count)), count))
                && repeats(frequency);
    }

    /** Of the mean surprise of some harmonics. By chance their sum is a gamma variate, and this is its Chernoff bound. */
    private boolean isRare(double mean, int count) {
        return mean > 1 && count * (mean - 1 - StrictMath.log(mean)) > bar;
    }

    /** Whether most turns change as those do that are not next to them; two lone spikes would make a comb as well. */
    private boolean repeats(double frequency) {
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

    private double surprise(double frequency, int harmonic) {
        double sum = 0;
        for (Spectrum spectrum : rest.spectra) {
            sum += spectrum.surprise(frequency, harmonic);
        }
        return sum / rest.spectra.length;
    }

    private double period(double near) {
        int[] telling = IntStream.rangeClosed(1, harmonics(near))
                .filter(k -> k == 1 || surprise(near, k) > TELLING)
                .toArray();
        return new PeriodFit(rest, near, telling).period();
    }
}
