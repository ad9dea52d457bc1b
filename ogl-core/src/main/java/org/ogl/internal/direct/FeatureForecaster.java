package org.ogl.internal.direct;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.calendar.Decomposition;
import org.ogl.internal.prepare.Preparation;
import org.ogl.internal.prepare.SeriesMemory;
import org.ogl.internal.prepare.Transform;

/** One feature's steady cycles and its {@link HorizonRegression}s, fitted to the rows before a step. */
final class FeatureForecaster {
    private static final double HORIZON_RATIO = 1.45;
    /** About how many weights a series has to itself. */
    private static final double OPTIMISM = 6;

    private final SeriesMemory memory;
    private final Transform transform;
    private final int start;
    private final long from;
    private final long to;
    private final int[] periods;
    private final Decomposition slow;
    private final Decomposition steady;
    private final double[] scales;
    private final List<HorizonRegression> regressions = new ArrayList<>();
    /** How many of the regressions, from the first on, have had their errors measured. */
    private int measured;

    /** The last {@link #series()}, while the heap has room for it. */
    private SoftReference<AdjustedSeries> kept;

    FeatureForecaster(SeriesMemory memory, Preparation preparation, int feature, int nodes, long to) {
        this.memory = memory;
        this.to = to;
        transform = preparation.transform();
        start = feature * nodes;
        from = Math.max(memory.first(), to - memory.span());
        List<Double> cycles = preparation.periods().stream()
                .filter(period -> !memory.isSlow(period))
                .toList();
        periods = cycles.stream()
                .filter(period -> to - from > 3 * period)
                .mapToInt(period -> (int) Math.round(period))
                .toArray();
        slow = memory.slowCycles(feature, to, transform);
        long[] steps = memory.localSteps(from, memory.end());
        double[][] values = withoutSlowCycles(nodes, steps);
        long[] fittedSteps = Arrays.copyOf(steps, rows());
        double[][] fitted =
                Arrays.stream(values).map(all -> Arrays.copyOf(all, rows())).toArray(double[][]::new);
        steady = Decomposition.of(fitted, fittedSteps, 1, cycles);
        double[][] adjusted = steady.adjusted(values, steps);
        scales = Arrays.stream(adjusted)
                .mapToDouble(all -> AdjustedSeries.scale(Arrays.copyOf(all, rows())))
                .toArray();
        kept = new SoftReference<>(new AdjustedSeries(adjusted, steps, scales, rows(), periods));
    }

    /** How many rows are fitted. */
    private int rows() {
        return (int) (to - from);
    }

    private double[][] withoutSlowCycles(int nodes, long[] steps) {
        return slow.adjusted(memory.values(start, nodes, from, from + steps.length, transform), steps);
    }

    /** Up to the last row. A row's terms rest on no later one, so the regressions can be fitted to these too. */
    private AdjustedSeries series() {
        AdjustedSeries series = kept.get();
        if (series == null || from + series.steps.length < memory.end()) {
            long[] steps = memory.localSteps(from, memory.end());
            double[][] values = steady.adjusted(withoutSlowCycles(scales.length, steps), steps);
            series = new AdjustedSeries(values, steps, scales, rows(), periods);
            kept = new SoftReference<>(series);
        }
        return series;
    }

    /**
     * The regressions of the horizons up to the first beyond this one, as far as a third of the rows; not yet fitted.
     */
    private List<HorizonRegression> reach(int horizon) {
        int last = regressions.isEmpty() ? 0 : regressions.get(regressions.size() - 1).horizon;
        while (last < horizon && 3L * after(last) <= to - from) {
            last = after(last);
            regressions.add(
                    new HorizonRegression(last, scales.length, rows(), periods, periods.length == 0 ? 1 : periods[0]));
        }
        return regressions.subList(0, (int) Math.ceil(place(horizon)) + 1);
    }

    private void fit(List<HorizonRegression> needed) {
        List<HorizonRegression> unsolved =
                needed.stream().filter(regression -> !regression.isSolved()).toList();
        if (!unsolved.isEmpty()) {
            AdjustedSeries data = series();
            // The terms are too large to keep.
            SharedLoop.run(scales.length, SharedLoop.ROW * unsolved.size() * rows(), a -> {
                PastTerms terms = data.terms(a);
                Map<Integer, OriginSums> byStride = new HashMap<>();
                for (HorizonRegression regression : unsolved) {
                    regression.add(
                            a,
                            byStride.computeIfAbsent(
                                    regression.stride, key -> new OriginSums(data, a, terms, regression.origins)));
                }
            });
            unsolved.forEach(HorizonRegression::solve);
        }
    }

    /** Measures the errors of the horizons up to this one, which only intervals need. */
    private void measure(int horizon) {
        List<HorizonRegression> needed = reach(horizon);
        if (needed.size() > measured) {
            List<HorizonRegression> added = needed.subList(measured, needed.size());
            fit(added);
            AdjustedSeries data = series();
            SharedLoop.run(scales.length, SharedLoop.ROW * rows(), a -> {
                PastTerms terms = data.terms(a);
                added.forEach(regression -> regression.score(data, a, terms));
            });
            SharedLoop.run(
                    added.size(),
                    SharedLoop.ROW * rows(),
                    k -> added.get(k).spread.close());
            measured = needed.size();
        }
    }

    /**
     * At a whole number of turns two of a cycle's terms are the same, and their weights would not serve the horizons
     * around.
     */
    private int after(int horizon) {
        int next = Math.max(horizon + 1, (int) Math.round(HORIZON_RATIO * horizon));
        return next > 4 && Arrays.stream(periods).anyMatch(period -> next % period == 0) ? next + 1 : next;
    }

    /** Where a horizon stands among the fitted ones. */
    private double place(int horizon) {
        for (int k = 1; k < regressions.size(); k++) {
            int below = regressions.get(k - 1).horizon;
            int above = regressions.get(k).horizon;
            if (horizon <= above) {
                return k - 1 + (double) (horizon - below) / (above - below);
            }
        }
        return regressions.size() - 1.0;
    }

    /**
     * Writes the feature's transformed forecasts from the second step on, by step and series; NaN for a series that has
     * hardly been seen.
     */
    void forecast(double[][] path) {
        List<HorizonRegression> needed = reach(path.length);
        fit(needed.subList(1, needed.size()));
        AdjustedSeries data = series();
        int now = data.steps.length - 1;
        long[] steps = memory.localSteps(memory.end(), memory.end() + path.length);
        SharedLoop.run(scales.length, SharedLoop.ROW * rows(), a -> {
            PastTerms terms = data.terms(a);
            for (int h = 2; h <= path.length; h++) {
                double place = place(h);
                double[] known = terms.at(now, h);
                double[] below = regressions.get((int) place).weights[a];
                HorizonRegression above = regressions.get((int) Math.ceil(place));
                double value = data.values[a][now];
                for (int k = 0; k < known.length; k++) {
                    value += known[k] * (below[k] + place % 1 * (above.weights[a][k] - below[k]));
                }
                // Past the last horizon, the drift goes on as far as it was believed.
                value += Math.max(h - above.horizon, 0)
                        * known[PastTerms.DRIFT]
                        * Math.max(0, Math.min(below[PastTerms.DRIFT] / above.horizon, 1));
                path[h - 1][start + a] = scales[a] > 0
                        ? value * scales[a] + steady.at(a, steps[h - 1]) + slow.at(a, steps[h - 1])
                        : Double.NaN;
            }
        });
    }

    /** A quantile of a series' transformed error so many steps ahead; NaN for a series that has hardly been seen. */
    double quantile(int node, int horizon, double share) {
        measure(horizon);
        double place = place(horizon);
        long step = memory.localSteps(memory.end() + horizon - 1, memory.end() + horizon)[0];
        HorizonRegression above = regressions.get((int) Math.ceil(place));
        // The errors were fitted: by the cycles and the weights, whose rows overlap over a horizon.
        int cycleTerms =
                Arrays.stream(periods).map(period -> Math.min(period, 24)).sum();
        double optimism = 1 + (OPTIMISM + cycleTerms + 2.0 * above.horizon) / rows();
        double low = regressions.get((int) place).spread.quantile(node, step, share, optimism);
        double error = low + place % 1 * (above.spread.quantile(node, step, share, optimism) - low);
        return scales[node] > 0
                ? error * scales[node] * Math.sqrt(Math.max((double) horizon / above.horizon, 1))
                : Double.NaN;
    }
}
