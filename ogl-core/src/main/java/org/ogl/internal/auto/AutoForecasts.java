package org.ogl.internal.auto;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.internal.direct.DirectForecaster;
import org.ogl.internal.prepare.Preparation;
import org.ogl.internal.prepare.SeriesMemory;
import org.ogl.internal.prepare.Transform;
import org.ogl.internal.state.State;

/**
 * The forecasts of {@code ks-auto}, in the data's units. The next step's is the model's, averaged with the plain
 * model's and the last value as far as those have done as well. Later ones are the model's, iterated, for a feature
 * that soon forgets, and mostly the {@link DirectForecaster}'s for any other.
 */
final class AutoForecasts {
    /** From this persistence on, a series' own history says more of its future than a model of a few lags does. */
    private static final double PERSISTENT = 0.55;
    /** An error of so many times the usual size may be the start of a jump. */
    private static final double SURPRISE = 4;

    /** A level this quick follows any but a great jump by itself. */
    private static final double QUICK_GAIN = 0.25;

    private static final double GREAT_SURPRISE = 30;
    /**
     * The iterated model's share in a direct forecast: it knows the graph, but its errors compound from step to step.
     */
    private static final double MODEL_SHARE = 0.3;

    private static final double MODEL_FADE = 0.95;
    private static final double ERROR_MEMORY = 100;
    private static final double RATIO_MEMORY = 500;
    private static final double LARGEST_LOG_ERROR = 1.5;

    private final Layout layout;
    private final SeriesMemory memory;
    private final DirectForecaster direct;
    private final ExpertWeights experts;
    private final double[] last;
    /**
     * By series: the mean size of the one-step errors, their number, and a bit for each recent one that was a surprise.
     */
    private final double[] errorSizes;

    private final double[] errorCounts;
    private final long[] surprises;
    /** By feature: how far the mean of exp(error) lies above 1 in logarithms (Duan, 1983), and the count behind it. */
    private final double[] smears;

    private final double[] smearCounts;

    AutoForecasts(Layout layout, SeriesMemory memory) {
        this.layout = layout;
        this.memory = memory;
        direct = new DirectForecaster(memory, layout);
        experts = new ExpertWeights(layout);
        last = new double[layout.size()];
        Arrays.fill(last, Double.NaN);
        errorSizes = new double[layout.size()];
        errorCounts = new double[layout.size()];
        surprises = new long[layout.size()];
        smears = new double[layout.featureCount()];
        smearCounts = new double[smears.length];
    }

    /**
     * Scores the models on a sample, given also without its bad readings and then transformed, and returns the series
     * whose jump may now be told.
     */
    int[] score(
            double[] sample,
            double[] good,
            double[] values,
            PreparedModel model,
            @Nullable PreparedModel plain,
            double[] inputs) {
        List<double[]> expected = model.forecasts(List.of(inputs));
        if (!expected.isEmpty()) {
            experts.add(good, opinions(expected.get(0), model.preparation.transform(), plain, inputs));
        }
        System.arraycopy(good, 0, last, 0, last.length);
        int nodes = layout.nodeCount();
        for (int a = 0; a < values.length && !expected.isEmpty(); a++) {
            double error = values[a] - expected.get(0)[a];
            double limit = (model.preparation.gains()[a] < QUICK_GAIN ? SURPRISE : GREAT_SURPRISE) * errorSizes[a];
            boolean surprise = !Double.isNaN(sample[a]) && !(Math.abs(error) <= limit);
            surprises[a] = (2 * surprises[a] + (surprise ? 1 : 0)) % (1 << SeriesMemory.JUMP_ROWS);
            if (!Double.isNaN(error)) {
                errorCounts[a] = Math.min(errorCounts[a] + 1, ERROR_MEMORY);
                errorSizes[a] += 2 * (Math.abs(error) - errorSizes[a]) / (errorCounts[a] + 1);
                if (model.preparation.transform().isLog(a)) {
                    int f = a / nodes;
                    smearCounts[f] = Math.min(smearCounts[f] + 1, RATIO_MEMORY * nodes);
                    smears[f] += (StrictMath.expm1(Math.min(error, LARGEST_LOG_ERROR)) - smears[f])
                            / (smearCounts[f] + 10 * nodes);
                }
            }
        }
        int[] due = new int[values.length];
        int count = 0;
        for (int a = 0; a < values.length; a++) {
            due[count] = a;
            count += (int) (surprises[a] >> (SeriesMemory.JUMP_ROWS - 1));
        }
        return Arrays.copyOf(due, count);
    }

    /**
     * Forgets some series' errors: those that a jump or a bad reading made before it was known say nothing of later
     * ones.
     */
    void forgetErrors(IntPredicate series) {
        IntStream.range(0, last.length).filter(series).forEach(a -> {
            experts.forget(a);
            errorCounts[a] = 0;
        });
    }

    private boolean isDirect(int feature, Preparation preparation) {
        int start = layout.index(0, feature);
        return layout.inputs().isEmpty()
                && direct.isReady()
                && (preparation.transform().isLog(start)
                        || preparation.persistence()[feature] > PERSISTENT
                        || !preparation.slowPeriods().isEmpty()
                        || Arrays.stream(preparation.gains(), start, start + layout.nodeCount())
                                .anyMatch(gain -> gain > 0));
    }

    private double[][] opinions(
            double[] expected, Transform transform, @Nullable PreparedModel plain, double[] inputs) {
        double[] own = expected.clone();
        for (int f = 0, nodes = layout.nodeCount(); f < smears.length; f++) {
            if (transform.isLog(f * nodes)) {
                double smear = StrictMath.log1p(smears[f]);
                for (int a = f * nodes; a < (f + 1) * nodes; a++) {
                    own[a] = transform.back(a, expected[a] + smear);
                }
            }
        }
        double[] none = new double[own.length];
        Arrays.fill(none, Double.NaN);
        List<double[]> second = plain == null ? List.of() : plain.forecasts(List.of(inputs));
        return new double[][] {own, second.isEmpty() ? none : second.get(0), last};
    }

    List<double[]> means(
            PreparedModel model, @Nullable PreparedModel plain, Preparation preparation, List<double[]> inputs) {
        List<double[]> path = new ArrayList<>(model.forecasts(inputs));
        if (path.isEmpty()) {
            return path;
        }
        Transform transform = preparation.transform();
        double[] next = experts.average(opinions(path.get(0), transform, plain, inputs.get(0)));
        if (path.size() > 1) {
            blendLaterSteps(path, preparation);
        }
        path.set(0, next);
        // A series that has stopped changing is expected to stay so for as long again.
        for (int a = 0; a < next.length; a++) {
            long stuck = memory.stuckFor(a);
            for (int step = 0; step < path.size(); step++) {
                double[] values = path.get(step);
                values[a] = floored(a, step < stuck ? memory.lastValue(a) : values[a]);
            }
        }
        return path;
    }

    /** Overwrites the model's transformed forecasts from the second step on with those in the data's units. */
    private void blendLaterSteps(List<double[]> path, Preparation preparation) {
        double[][] far = new double[path.size()][layout.size()];
        Arrays.stream(far).forEach(step -> Arrays.fill(step, Double.NaN));
        int[] features = IntStream.range(0, smears.length)
                .filter(f -> isDirect(f, preparation))
                .toArray();
        direct.forecast(features, preparation, far);
        double share = MODEL_SHARE;
        for (int step = 1; step < path.size(); step++, share *= MODEL_FADE) {
            double[] values = path.get(step);
            for (int a = 0; a < values.length; a++) {
                double own = far[step][a];
                values[a] = preparation
                        .transform()
                        .back(a, Double.isNaN(own) ? values[a] : own + share * (values[a] - own));
            }
        }
    }

    private double floored(int series, double value) {
        return value < 0 && memory.isNeverNegative(series) ? 0 : value;
    }

    /** As {@link org.ogl.internal.online.ForecasterHooks#bounds}. */
    double[][][] bounds(Preparation preparation, List<double[]> means, double level, IntFunction<double[][]> margins) {
        double[][][] bounds = new double[2][means.size()][layout.size()];
        double[][] implied = new double[0][];
        Transform transform = preparation.transform();
        for (int step = means.size() - 1; step >= 0; step--) {
            for (int f = 0; f < smears.length; f++) {
                boolean isDirect = isDirect(f, preparation) && (step > 0 || transform.isLog(layout.index(0, f)));
                double smear = step == 0 ? StrictMath.log1p(smears[f]) : 0;
                for (int a = layout.index(0, f); a < layout.index(0, f + 1); a++) {
                    double mean = means.get(step)[a];
                    for (int side = 0; side < 2; side++) {
                        double sign = 2.0 * side - 1;
                        double error = isDirect
                                ? direct.quantile(a, preparation, step + 1, (1 + sign * level) / 2)
                                : Double.NaN;
                        double bound = Double.isNaN(error)
                                ? error
                                : transform.back(a, transform.forward(a, mean) + error - smear);
                        if (Double.isNaN(bound)) {
                            implied = implied.length > step ? implied : margins.apply(step + 1);
                            bound = mean + sign * implied[step][a];
                        }
                        bounds[side][step][a] = floored(a, side == 0 ? Math.min(bound, mean) : Math.max(bound, mean));
                    }
                }
            }
        }
        return bounds;
    }

    void exchange(State state) throws IOException {
        experts.exchange(state.part("experts"));
        state.array("last", last);
        state.array("error-sizes", errorSizes);
        state.array("error-counts", errorCounts);
        state.array("surprises", surprises);
        state.array("smears", smears);
        state.array("smear-counts", smearCounts);
    }
}
