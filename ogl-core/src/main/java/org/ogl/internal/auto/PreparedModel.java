package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ogl.Cycles;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.auto.SolutionSchedule.Pace;
import org.ogl.internal.calendar.CalendarTerms;
import org.ogl.internal.calendar.Seasons;
import org.ogl.internal.gls.JointWeighting;
import org.ogl.internal.gls.Learner;
import org.ogl.internal.online.Estimation;
import org.ogl.internal.online.OnlineEstimator;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.prepare.Preparation;
import org.ogl.internal.prepare.SeriesMemory;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.DesignSpec;

/** A model of a series under one {@link Preparation} and {@link Complexity}. Its values are transformed ones. */
final class PreparedModel {
    /** The last rows of a replay are forecast too, so that the forecast's corrections are ready. */
    private static final int LIVE_ROWS = 400;

    final Preparation preparation;
    final Complexity complexity;
    final AutoDynamics dynamics;
    final OnlineEstimator<KsModel> engine;
    /** What each series departs from; NaN until one whose level moves has been seen. */
    private final double[] levels;

    private final double[] counts;
    /** The jumps since it was made, which the model is not to see. */
    private final double[] shifts;

    private final double[] loadings;
    private final int nodes;
    /** The step of the engine's first row. */
    private long origin;

    PreparedModel(
            DesignSpec least, AutoSettings settings, Cycles cycles, Preparation preparation, Complexity complexity) {
        this.preparation = preparation;
        this.complexity = complexity;
        Layout layout = least.layout();
        Regressors shape = new Regressors(layout, complexity.lags());
        Design design = Learner.design(
                new DesignSpec(shape, least.sparseAll(), least.allowed(), least.subspace()), complexity.directed());
        nodes = layout.nodeCount();
        levels = Arrays.stream(preparation.gains())
                .map(gain -> gain > 0 ? Double.NaN : 0)
                .toArray();
        counts = new double[levels.length];
        shifts = new double[levels.length];
        loadings = new double[complexity.commonDriver() ? Math.min(shape.lags(), 2) * levels.length : 0];
        Cycles clock = cycles.withClock(row -> cycles.localStep(origin + row));
        CalendarTerms terms = new CalendarTerms(preparation.cycles(), true, clock, nodes, loadings);
        boolean table = preparation.table() >= 0 && !complexity.commonDriver();
        dynamics = new AutoDynamics(
                design,
                table ? preparation.table() : 1,
                JointWeighting.suits(design),
                AutoEstimator.mostLags(least, settings));
        engine = new OnlineEstimator<>(
                shape,
                cycles.period(),
                table
                        ? Seasons.table(layout, shape.size(), preparation.table(), clock)
                        : Seasons.harmonics(layout, shape.size(), terms),
                settings.halfLife(),
                dynamics);
    }

    /** Learns the kept rows from a step on. */
    void replay(SeriesMemory memory, long from) {
        origin = from;
        double[][] columns = memory.values(0, levels.length, from, memory.end(), preparation.transform());
        for (int a = 0; a < levels.length && loadings.length > 0; a++) {
            double[] seen = Rows.observed(columns[a]);
            double sum = 0;
            double changes = 0;
            for (int t = 0; t < seen.length; t++) {
                sum += seen[t];
                changes += t == 0 ? 0 : Math.abs(seen[t] - seen[t - 1]);
            }
            levels[a] = Double.isNaN(levels[a]) ? Double.NaN : sum / Math.max(seen.length, 1);
            for (int b = a; b < loadings.length; b += levels.length) {
                loadings[b] = changes > 0 ? (seen.length - 1) / (changes * nodes) : 0;
            }
        }
        double[] row = new double[levels.length];
        startLevels(columns, memory.localSteps(from, memory.end()));
        long firstLive = memory.end() - Math.min((memory.end() - from) / 2, LIVE_ROWS);
        dynamics.setPace(Pace.REPLAYING);
        for (long step = from; step < memory.end(); step++) {
            if (step == firstLive) {
                dynamics.setPace(Pace.CATCHING_UP);
            }
            int t = (int) (step - from);
            Arrays.setAll(row, a -> columns[a][t]);
            update(row, memory.inputs(step));
        }
        dynamics.setPace(Pace.USUAL);
    }

    private void startLevels(double[][] columns, long[] steps) {
        for (int start = 0; start < levels.length; start += nodes) {
            if (Arrays.stream(preparation.gains(), start, start + nodes).anyMatch(gain -> gain > 0)) {
                double[] first =
                        preparation.firstLevels(start, Arrays.copyOfRange(columns, start, start + nodes), steps);
                for (int a = start; a < start + nodes; a++) {
                    if (!Double.isNaN(first[a - start])) {
                        levels[a] = first[a - start];
                        counts[a] = 1 / preparation.gains()[a];
                    }
                }
            }
        }
    }

    void update(double[] values, double[] inputs) {
        double[] departures = new double[values.length];
        double[] expected = null;
        for (int a = 0; a < values.length; a++) {
            departures[a] = values[a] - shifts[a] - levels[a];
            double gain = preparation.gains()[a];
            if (gain > 0 && !Double.isNaN(values[a])) {
                gain = Math.max(gain, 1 / ++counts[a]);
                levels[a] = Double.isNaN(levels[a]) ? values[a] - shifts[a] : levels[a] + gain * departures[a];
            } else if (gain > 0 && counts[a] > 0) {
                expected = expected != null
                        ? expected
                        : engine.forecasts(List.of(inputs)).stream().findFirst().orElse(new double[values.length]);
                levels[a] += gain * expected[a];
            }
        }
        engine.update(departures, inputs);
    }
    /** Takes out jumps that the last few rows have shown, and what the levels and the lags have seen of them. */
    void shift(double[] moves) {
        Rows.add(shifts, 1, moves, 0, shifts.length);
        double[] seen = new double[moves.length];
        for (int a = 0; a < moves.length; a++) {
            seen[a] = moves[a] * StrictMath.pow(1 - preparation.gains()[a], SeriesMemory.JUMP_ROWS);
            levels[a] -= moves[a] - seen[a];
        }
        engine.lower(seen);
    }

    /** The forecasts of as many steps as have inputs, by iterating the model. */
    List<double[]> forecasts(List<double[]> inputs) {
        return withLevels(engine.forecasts(inputs));
    }

    /**
     * Overwrites the departures of the coming steps with their values. A series never seen stands at the others' mean
     * level.
     */
    List<double[]> withLevels(List<double[]> departures) {
        for (int start = 0; start < levels.length; start += nodes) {
            double usual = Double.NaN;
            for (int a = start; a < start + nodes; a++) {
                usual = Double.isNaN(levels[a]) && Double.isNaN(usual)
                        ? Arrays.stream(levels, start, start + nodes)
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0)
                        : usual;
                double level = shifts[a] + (Double.isNaN(levels[a]) ? usual : levels[a]);
                for (double[] step : departures) {
                    double departure = step[a];
                    step[a] += level;
                    level += preparation.gains()[a] * departure;
                }
            }
        }
        return departures;
    }

    /** The means of a period's phases as they now stand, in the data's units. */
    Trend trend(Trend own, int period, long next) {
        if (own.period() == 0) {
            return own;
        }
        List<double[]> coming = withLevels(LongStream.range(next, next + period)
                .mapToObj(step -> own.means(Math.floorMod(step - origin, own.period())))
                .toList());
        double[][] phases = new double[period][];
        for (int k = 0; k < period; k++) {
            double[] values = coming.get(k);
            Arrays.setAll(values, a -> preparation.transform().back(a, values[a]));
            phases[(int) ((next + k) % period)] = values;
        }
        return Trend.of(phases);
    }

    /** The engine's, with the way from its departures to the data's units at the next step. */
    Estimation estimation() {
        double[] next = withLevels(engine.forecasts(1)).get(0);
        Arrays.setAll(next, a -> preparation.transform().isLog(a) ? StrictMath.exp(next[a]) : 1);
        Estimation estimation = engine.estimation().orElseThrow();
        estimation.levelGains = preparation.gains();
        estimation.slopes = next;
        return estimation;
    }

    void exchange(State state) throws IOException {
        origin = state.count("origin", origin);
        state.array("levels", levels);
        state.array("level-counts", counts);
        state.array("shifts", shifts);
        state.array("loadings", loadings);
    }
}
