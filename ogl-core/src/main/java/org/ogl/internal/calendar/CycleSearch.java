package org.ogl.internal.calendar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/**
 * Finds a cycle that nobody named: a line in the residuals' spectra, far above the frequencies around it, or a {@link
 * Comb} of fainter ones. The lines of a sharp cycle of few turns lie so close that they hide each other.
 */
public final class CycleSearch {
    private static final int FEWEST_TURNS = 4;
    /** With more turns, a harmonic is outside the band of its neighbours. */
    private static final int MOST_CROWDED_TURNS = 16;

    /** So many harmonics are tested together. */
    private static final int TEETH = 32;
    /** The evidence that a line keeps even among as strong ones. */
    private static final double CROWDED = 1.5;
    /** Fewer faint lines make no comb. */
    private static final int FEWEST_FAINT = 3;
    /** With this share of the cells observed, gaps hide no line. */
    private static final double WHOLE = 0.95;
    /** The share of a turn by which two frequencies may part over all rows, and be one. */
    private static final double SLIP = 0.15;

    private final Decomposition rest;
    private final int length;
    /** The series' mean {@link Spectrum#evidence}. */
    private final double[] pooled;
    /** What chance gives once in a thousand series, as minus the logarithm of one frequency's chance. */
    private final double bar;
    /** The evidence of a line that needs no other, even if all nodes move as one and the noise is roughly known. */
    private final double clear;
    /** That of one that is worth a closer look. */
    private final double faint;

    private CycleSearch(Decomposition rest) {
        this.rest = rest;
        length = rest.residuals[0].length;
        bar = StrictMath.log(length) + 6;
        clear = 2 * bar;
        faint = bar / 2;
        double[][] evidence = new double[rest.spectra.length][];
        SharedLoop.run(evidence.length, SharedLoop.ROW * length, a -> evidence[a] = rest.spectra[a].evidence());
        pooled = new double[evidence[0].length];
        Arrays.stream(evidence).forEach(one -> Rows.add(pooled, 1.0 / evidence.length, one, 0, pooled.length));
    }

    /** The period of one such cycle. */
    public static OptionalDouble find(Decomposition rest) {
        CycleSearch search = new CycleSearch(rest);
        return search.crowdedComb()
                .or(() -> search.bestLine().flatMap(search::cycleOf))
                .map(comb -> OptionalDouble.of(comb.period()))
                .orElse(OptionalDouble.empty());
    }

    /** That of few turns whose first harmonics have the most evidence, if most of them show. */
    private Optional<Comb> crowdedComb() {
        double best = 0;
        double most = 1;
        for (int step = FEWEST_TURNS * TEETH; step <= MOST_CROWDED_TURNS * TEETH; step++) {
            double frequency = (double) step / TEETH / length;
            double sum = 0;
            for (int k = 1, last = Math.min(Comb.harmonics(frequency), TEETH); k <= last; k++) {
                sum += Spectrum.at(pooled, k * frequency) - CROWDED;
                if (sum > most) {
                    most = sum;
                    best = frequency;
                }
            }
        }
        Comb comb = new Comb(rest, best);
        return best > 0 && comb.mostShow(IntStream.rangeClosed(1, TEETH), bar) && comb.needsOddHarmonics(TEETH)
                ? Optional.of(comb)
                : Optional.empty();
    }

    /** The index of the clear line of most power, as regular gaps give it echoes; or of the faint one of most evidence. */
    private Optional<Integer> bestLine() {
        List<Integer> lines = IntStream.range((int) Math.ceil(FEWEST_TURNS * rest.spectra[0].resolution), pooled.length)
                .filter(k -> pooled[k] > faint
                        && pooled[k] > pooled[k - 1]
                        && (k + 1 == pooled.length || pooled[k] >= pooled[k + 1]))
                .boxed()
                .toList();
        return lines.stream()
                .filter(k -> pooled[k] > clear)
                .max(Comparator.comparingDouble(this::logPower))
                .or(() -> lines.size() >= FEWEST_FAINT || (!lines.isEmpty() && hasGaps())
                        ? lines.stream().max(Comparator.comparingDouble(k -> pooled[k]))
                        : Optional.empty());
    }

    private boolean hasGaps() {
        int observed = Arrays.stream(rest.residuals)
                .mapToInt(values -> Rows.observed(values).length)
                .sum();
        return observed < WHOLE * length * rest.residuals.length;
    }

    /** The series' sum, in which their units do not matter. */
    private double logPower(int index) {
        return Arrays.stream(rest.spectra)
                .mapToDouble(spectrum -> StrictMath.log(spectrum.power[index] + Double.MIN_NORMAL))
                .sum();
    }

    /** The slowest cycle that has a line as a harmonic. */
    private Optional<Comb> cycleOf(int index) {
        double line = new PeriodFit(rest, index / (2.0 * (pooled.length - 1)), 1).frequency();
        boolean holds = pooled[index] > clear || isClear(line);
        for (int m = (int) Math.min(line * length / FEWEST_TURNS, Comb.HIGHEST); m > 1; m--) {
            Comb comb = new Comb(rest, line / m);
            if ((holds && m <= Decomposition.MOST_SMOOTH && isLine(line / m))
                    || (hasNeighbour(line, m) && comb.mostShow(around(m), bar))) {
                return Optional.of(comb);
            }
        }
        return holds ? Optional.of(new Comb(rest, line)) : Optional.empty();
    }

    /** Whether a clear line lies at just this frequency, and is not another cycle's close by. */
    private boolean isLine(double frequency) {
        return Spectrum.at(pooled, frequency) > faint
                && Math.abs(new PeriodFit(rest, frequency, 1).frequency() - frequency) * length < SLIP
                && isClear(frequency);
    }

    private boolean isClear(double line) {
        double evidence = Spectrum.at(pooled, line);
        return evidence > clear || (evidence > faint && evidenceOnceRemoved(line) > 2 * clear);
    }

    /** A long gap spreads a line over the frequencies around it, but not once it has been fitted and taken out. */
    private double evidenceOnceRemoved(double line) {
        long[] steps = LongStream.range(0, length).toArray();
        Spectrum[] without = Decomposition.of(rest.residuals, steps, 1, List.of(1 / line)).spectra;
        double sum = 0;
        for (int a = 0; a < without.length; a++) {
            double noise = without[a].noise(line);
            sum += noise > 0 ? Spectrum.at(rest.spectra[a].power, line) / noise : 0;
        }
        return sum / without.length;
    }

    /** Whether a harmonic next to a line shows at all, were it this one of a cycle's. */
    private boolean hasNeighbour(double line, int harmonic) {
        double apart = line / harmonic;
        return Math.max(Spectrum.at(pooled, line - apart), Spectrum.at(pooled, line + apart)) > CROWDED;
    }

    /** The harmonics around one, nearest first, but for its multiples. */
    private static IntStream around(int harmonic) {
        return IntStream.rangeClosed(1, TEETH / 2)
                .flatMap(apart -> IntStream.of(harmonic - apart, harmonic + apart))
                .filter(k -> k % harmonic != 0);
    }
}
