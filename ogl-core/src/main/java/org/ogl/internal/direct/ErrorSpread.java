package org.ogl.internal.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;

/**
 * How one horizon's errors are spread: each series' mean size, a factor for the target's phase, and the quantiles of
 * what is left, which the feature's series share. Later rows weigh more.
 */
final class ErrorSpread {
    /** A phase's factor is pulled toward 1 as if by so many errors. */
    private static final double PHASE_PRIOR = 8;

    private static final int KEPT = 2000;

    /** A tail is heavy if one error in a hundred passes so many mean sizes; a normal law has one in a thousand. */
    private static final double HEAVY = 4;

    private final double[] sizes;
    /** By series: below 0, and above. */
    private final Tail[][] tails;

    private final double[] phaseSums;
    private final double[] phaseCounts;
    /** By series, until it is closed. */
    private double[][] errors;

    private int[][] phases;
    private double[] sorted = {0};

    /** The largest error to one side, and the share of errors that begin a spike to near it; 0 if those are few. */
    private record Tail(double largest, double spikes) {
        private static final double NEAR = 2.0 / 3;
        private static final int FEWEST = 4;

        static Tail of(double[] errors, int sign) {
            double most = 0;
            for (double error : errors) {
                most = Math.max(most, sign * error);
            }
            int count = 0;
            for (int o = 1; o < errors.length; o++) {
                count += sign * errors[o] > NEAR * most && sign * errors[o - 1] < most / 4 ? 1 : 0;
            }
            return new Tail(most, count < FEWEST ? 0 : (double) count / errors.length);
        }
    }

    ErrorSpread(int series, int period) {
        sizes = new double[series];
        tails = new Tail[series][];
        Arrays.fill(tails, new Tail[] {new Tail(0, 0), new Tail(0, 0)});
        phaseSums = new double[period];
        phaseCounts = new double[period];
        errors = new double[series][0];
        phases = new int[series][0];
        Arrays.fill(sizes, Double.NaN);
    }

    /** Takes a series' errors, with the rows of their origins and the steps of their targets, and overwrites them. */
    void add(int series, double[] own, int[] origins, long[] steps) {
        double sum = 0;
        double weights = 0;
        double total = 0;
        double latest = 0;
        // The origins come latest first.
        int quarter = own.length / 4;
        int[] at = new int[own.length];
        for (int o = 0; o < own.length; o++) {
            sum += (origins[o] + 1.0) * Math.abs(own[o]);
            weights += origins[o] + 1.0;
            total += Math.abs(own[o]);
            latest = o < quarter ? total : latest;
            at[o] = Math.floorMod(steps[o], phaseSums.length);
        }
        if (sum > 0 && own.length >= PHASE_PRIOR) {
            // A storm in the last quarter may last, but a calm is not trusted to.
            sizes[series] = Math.max(sum / weights, latest / quarter);
            tails[series] = new Tail[] {Tail.of(own, -1), Tail.of(own, 1)};
            Rows.scale(own, own.length / total, 0, own.length);
            errors[series] = own;
            phases[series] = at;
        }
    }

    private double factor(int phase) {
        return (phaseSums[phase] + PHASE_PRIOR) / (phaseCounts[phase] + PHASE_PRIOR);
    }

    /** Comes after the last series. */
    void close() {
        for (int a = 0; a < errors.length; a++) {
            for (int o = 0; o < errors[a].length; o++) {
                phaseSums[phases[a][o]] += Math.abs(errors[a][o]);
                phaseCounts[phases[a][o]]++;
            }
        }
        double[] all =
                new double[Arrays.stream(errors).mapToInt(own -> own.length).sum()];
        for (int a = 0, next = 0; a < errors.length; a++) {
            for (int o = 0; o < errors[a].length; o++) {
                all[next++] = errors[a][o] / factor(phases[a][o]);
            }
        }
        Arrays.sort(all);
        int count = Math.min(all.length, KEPT);
        sorted = count == 0
                ? sorted
                : IntStream.range(0, count)
                        .mapToDouble(k -> all[(int) ((k + 0.5) * all.length / count)])
                        .toArray();
        double usual = Arrays.stream(sizes).filter(Double::isFinite).max().orElse(1);
        Arrays.setAll(sizes, a -> Double.isNaN(sizes[a]) ? usual : sizes[a]);
        errors = new double[0][];
        phases = new int[0][];
    }

    /**
     * The error under which a share of a series' errors lie, for a target at a step.
     *
     * @param optimism the factor by which errors grow once their rows are no longer fitted
     */
    double quantile(int series, long step, double share, double optimism) {
        double error = pooled(share) * sizes[series] * factor(Math.floorMod(step, phaseSums.length)) * optimism;
        // Spikes of one height raise the mean size by coming more often, not higher.
        Tail tail = tails[series][error < 0 ? 0 : 1];
        boolean bounded = tail.spikes > Math.min(share, 1 - share) && Math.abs(pooled(error < 0 ? 0.01 : 0.99)) > HEAVY;
        return bounded ? Math.copySign(Math.min(Math.abs(error), tail.largest), error) : error;
    }

    private double pooled(double share) {
        double place = Math.max(0, Math.min(share * (sorted.length + 1) - 1, sorted.length - 1));
        return sorted[(int) place] + place % 1 * (sorted[(int) Math.ceil(place)] - sorted[(int) place]);
    }
}
