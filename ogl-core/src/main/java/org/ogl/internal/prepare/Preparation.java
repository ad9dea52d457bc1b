package org.ogl.internal.prepare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ogl.Cycles;
import org.ogl.Findings;
import org.ogl.Layout;
import org.ogl.internal.calendar.Cycle;
import org.ogl.internal.calendar.Decomposition;
import org.ogl.internal.state.State;

/**
 * How a series is made fit for a linear model.
 *
 * @param gains each series' {@link LevelGain}
 * @param cycles those that the model is centred by
 * @param table the period of a mean for each phase, which then stands for the cycles; −1 if there is none
 * @param slowPeriods the cycles that are left to the moving level
 * @param persistence by feature, about how much of a departure from the mean is left a step later
 */
@SuppressWarnings("ArrayRecordComponent")
public record Preparation(
        Transform transform,
        double[] gains,
        List<Cycle> cycles,
        int table,
        List<Double> slowPeriods,
        double[] persistence) {
    /** The longest period whose means are learnt before it has shown itself. */
    private static final int LONGEST_TRUSTED = 24;

    /** What is taken before anything is known: the data as it is, and a mean for each phase of a whole period. */
    public static Preparation first(Layout layout, Cycles cycles) {
        int table = firstTable(cycles);
        return new Preparation(
                Transform.none(layout.size()),
                new double[layout.size()],
                table > 1 ? List.of(new Cycle(table, table / 2)) : List.of(),
                table,
                List.of(),
                new double[layout.featureCount()]);
    }

    public static int firstTable(Cycles cycles) {
        boolean whole = !cycles.periods().isEmpty() && cycles.periods().get(0) == cycles.period();
        return isFixed(cycles) || (whole && cycles.period() <= LONGEST_TRUSTED) ? cycles.period() : 1;
    }

    /** Whether a user named one whole period, which means a mean for each of its phases. */
    static boolean isFixed(Cycles cycles) {
        return cycles.isNamed() && cycles.periods().equals(List.of((double) cycles.period()));
    }

    /** Whether the data is taken as it is, about fixed means. */
    public boolean isPlain() {
        return IntStream.range(0, gains.length).noneMatch(a -> gains[a] > 0 || transform.isLog(a));
    }

    /** Whether a model of one would be a model of the other. */
    public boolean preparesAs(Preparation other) {
        return Arrays.equals(transform.offsets, other.transform.offsets)
                && Arrays.equals(gains, other.gains)
                && table == other.table
                && (table >= 0 || cycles.equals(other.cycles));
    }

    /** The periods of all cycles, shortest first. */
    public List<Double> periods() {
        return Stream.concat(cycles.stream().map(Cycle::period), slowPeriods.stream())
                .sorted()
                .toList();
    }

    /** How each feature is taken. */
    public List<Findings.Treatment> treatments(int nodes) {
        return IntStream.iterate(0, start -> start < gains.length, start -> start + nodes)
                .mapToObj(start -> new Findings.Treatment(
                        transform.isLog(start),
                        Arrays.stream(gains, start, start + nodes).min().orElseThrow()))
                .toList();
    }

    /** The longest whole period that so many rows hold three times, or 0. */
    public int wholePeriod(long rows) {
        return (int) cycles.stream()
                .mapToDouble(Cycle::period)
                .filter(period -> Cycle.isSharp(period) && 3 * period <= rows)
                .max()
                .orElse(0);
    }

    /**
     * The moving levels of a feature's series at the first of some rows, as if their line and their cycles had always
     * been followed. Any other start would fade alike in all series, and so link them. NaN for a level that does not
     * move, and for a series that opens later.
     */
    public double[] firstLevels(int firstSeries, double[][] series, long[] steps) {
        Decomposition steady = Decomposition.of(
                series, steps, 1, cycles.stream().map(Cycle::period).toList());
        double[][] adjusted = steady.adjusted(series, steps);
        double[] levels = new double[series.length];
        for (int a = 0; a < levels.length; a++) {
            double gain = gains[firstSeries + a];
            SimpleRegression line = new SimpleRegression();
            for (int t = 0; gain > 0 && t < Math.min(3 / gain, steps.length); t++) {
                if (!Double.isNaN(adjusted[a][t])) {
                    line.addData(t, adjusted[a][t]);
                }
            }
            levels[a] = Double.isNaN(series[a][0]) ? Double.NaN : line.predict(-1 / gain);
            double share = gain;
            for (int back = 1; share > 1e-4 * gain; back++, share *= 1 - gain) {
                levels[a] += share * steady.at(a, steps[0] - back);
            }
        }
        return levels;
    }

    /** Saves this, or restores another of the same size; returns the one that holds. */
    public Preparation exchange(State state) throws IOException {
        Preparation held = new Preparation(
                new Transform(transform.offsets.clone()),
                gains.clone(),
                new ArrayList<>(cycles),
                (int) state.value("table", table),
                new ArrayList<>(slowPeriods),
                persistence.clone());
        state.array("log-offsets", held.transform.offsets);
        state.array("gains", held.gains);
        state.array("persistence", held.persistence);
        state.records(
                "cycles",
                held.cycles,
                2,
                cycle -> new double[] {cycle.period(), cycle.harmonics()},
                row -> new Cycle(row[0], (int) row[1]));
        state.records("slow-periods", held.slowPeriods, 1, period -> new double[] {period}, row -> row[0]);
        return held;
    }
}
