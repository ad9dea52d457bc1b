package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.gls.SampleMoments;
import org.ogl.internal.online.LagBuffer;
import org.ogl.internal.online.Pair;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Moments;

/**
 * The forecast: the model's, corrected for what real series do and its structure cannot. A {@link StackingRegression}
 * weighs these terms by how they have helped before:
 *
 * <ul>
 *   <li>the model's own forecast, and each series' AR(1) forecast;
 *   <li>the feature's mean over the nodes, of the last sample and of the last error;
 *   <li>the model's errors in that cell, averaged over the last 1, 8 and 64 pairs;
 *   <li>both parts of each {@link Ridge}.
 * </ul>
 */
final class ForecastCombination {
    private static final double[] SPANS = {1, 8, 64};
    /** An AR(1) slope is pulled toward 0 as if by this many samples. */
    private static final double SLOPE_PENALTY = 4;

    private static final int MODEL = 0;
    private static final int AUTOREGRESSION = 1;
    private static final int MEAN = 2;
    private static final int MEAN_ERROR = 3;
    private static final int MEMORY = 4;
    private static final int RIDGES = MEMORY + SPANS.length;

    /** The penalties of the two ridge regressions, in samples for each regressor. */
    private static final double[] RIDGE_SAMPLES = {0.3, 10};
    /** The growth of a shock is measured over so many steps, after as many more. */
    private static final int GROWTH_STEPS = 128;

    private final Regressors shape;
    private final Layout layout;
    private final SampleMoments sample;
    private final Moments sums;
    private final List<Ridge> ridges;
    private final StackingRegression stack;
    private final double[] slopes;
    private final double[][] memory;
    /** The terms, and a last row for the error. */
    private final double[][] rows;
    /** The regressors that the rows were made from, so that learning can reuse a forecast's work; NaN if none. */
    private final double[] source;
    /** What keeps the forecasts of many steps from growing; NaN until it is needed. */
    private double damping = Double.NaN;

    ForecastCombination(Regressors shape, SampleMoments sample, Moments sums, boolean withRidges) {
        this.shape = shape;
        layout = shape.layout();
        this.sample = sample;
        this.sums = sums;
        ridges = Arrays.stream(RIDGE_SAMPLES)
                .filter(samples -> withRidges)
                .mapToObj(samples -> new Ridge(sums, samples * shape.size()))
                .toList();
        rows = new double[RIDGES + 2 * ridges.size() + 1][layout.size()];
        stack = new StackingRegression(layout, rows.length - 1);
        slopes = new double[layout.size()];
        memory = new double[SPANS.length][layout.size()];
        source = new double[shape.size()];
        source[0] = Double.NaN;
    }

    /** Scores the terms on a pair that neither they nor the model have seen. */
    void learn(Pair pair, Coefficients model) {
        if (!Arrays.equals(source, pair.regressors())) {
            makeTerms(pair.regressors(), memory, model);
        }
        double[] errors = rows[rows.length - 1];
        for (int a = 0; a < errors.length; a++) {
            errors[a] = pair.response()[a] - rows[MODEL][a];
            if (!pair.responseKnown()[a] || !sample.varies(a)) {
                for (double[] row : rows) {
                    row[a] = 0;
                }
            }
        }
        remember(memory, errors, pair.weight());
        double[] sizes = sample.sizes();
        for (int a = 0; a < sizes.length; a++) {
            for (int k = 0; sizes[a] != 1 && k < rows.length; k++) {
                rows[k][a] /= sizes[a];
            }
        }
        stack.add(rows, pair.weight(), pair.decay());
        source[0] = Double.NaN;
    }

    private static void remember(double[][] averages, double[] errors, double weight) {
        for (int k = 0; k < SPANS.length; k++) {
            Rows.scale(averages[k], 1 - 1 / SPANS[k], 0, errors.length);
            Rows.add(averages[k], weight / SPANS[k], errors, 0, errors.length);
        }
    }

    /** Follows new sums. */
    void refresh() {
        for (int a = 0; a < slopes.length; a++) {
            double penalty = SLOPE_PENALTY * sample.variance(a);
            slopes[a] = penalty > 0 ? sums.cross(a, a) / (sums.regressors()[a][a] + penalty) : 0;
        }
        double size = shape.size();
        SharedLoop.run(ridges.size(), size * size * size / 6, k -> ridges.get(k).refresh(sample));
        reweigh();
    }

    /** Follows the terms' last errors. */
    void reweigh() {
        stack.refresh();
        damping = Double.NaN;
    }

    void forecast(double[] regressors, Coefficients model, double[] image) {
        makeTerms(regressors, memory, model);
        System.arraycopy(regressors, 0, source, 0, source.length);
        combine(image);
    }

    /**
     * Forecasts one step after another. The terms were each weighed for one step, and fed back they may grow without
     * bound: where a shock would grow by g a step, what is h steps old is divided by gʰ.
     */
    BiConsumer<double[], double[]> path(Coefficients model) {
        if (Double.isNaN(damping)) {
            double growth = growth(model);
            damping = growth > 1 ? 1 / growth : 1;
        }
        double[][] averages = Rows.copyOf(memory);
        return (regressors, image) -> {
            double[] damped = regressors.clone();
            for (int lag = 1; lag <= shape.lags(); lag++) {
                Rows.scale(damped, damping, shape.start(lag), shape.inputStart());
            }
            Arrays.stream(averages).forEach(average -> Rows.scale(average, damping, 0, average.length));
            step(damped, averages, model, image);
        };
    }

    /** Takes the correction for the error that the model will make. */
    private void step(double[] regressors, double[][] averages, Coefficients model, double[] image) {
        source[0] = Double.NaN;
        makeTerms(regressors, averages, model);
        combine(image);
        double[] errors = rows[rows.length - 1];
        Arrays.setAll(errors, a -> image[a] - rows[MODEL][a]);
        remember(averages, errors, 1);
    }

    /**
     * The spectral radius of {@link #step}, by the power method in units of each series' spread as of the last sums.
     */
    private double growth(Coefficients model) {
        double[] spreads = IntStream.range(0, slopes.length)
                .mapToDouble(a -> Math.sqrt(sums.regressors()[a][a]))
                .toArray();
        double[] regressors = new double[shape.size()];
        double[][] averages = new double[SPANS.length][spreads.length];
        double[] image = new double[spreads.length];
        SplittableRandom random = new SplittableRandom(0);
        Arrays.setAll(image, a -> spreads[a] * random.nextDouble(-1, 2));
        // The largest sizes over two spans, which a cycle's zeros do not upset.
        double[] peaks = new double[4];
        for (int step = 0; step < 2 * GROWTH_STEPS; step++) {
            LagBuffer.shift(regressors, shape.lags(), image);
            step(regressors, averages, model, image);
            for (int a = 0; a < image.length; a++) {
                image[a] = spreads[a] > 0 ? image[a] : 0;
                int span = 2 * step / GROWTH_STEPS;
                peaks[span] = Math.max(peaks[span], spreads[a] > 0 ? Math.abs(image[a]) / spreads[a] : 0);
            }
        }
        return Double.isFinite(peaks[3])
                ? StrictMath.pow(peaks[3] / peaks[1], 1.0 / GROWTH_STEPS)
                : Double.POSITIVE_INFINITY;
    }

    private void makeTerms(double[] regressors, double[][] averages, Coefficients model) {
        model.apply(regressors, rows[MODEL]);
        for (int a = 0; a < slopes.length; a++) {
            rows[AUTOREGRESSION][a] = slopes[a] * regressors[a];
        }
        meanOverNodes(regressors, rows[MEAN]);
        meanOverNodes(averages[0], rows[MEAN_ERROR]);
        for (int k = 0; k < SPANS.length; k++) {
            System.arraycopy(averages[k], 0, rows[MEMORY + k], 0, slopes.length);
        }
        for (int k = 0; k < ridges.size(); k++) {
            ridges.get(k).forecast(regressors, model, rows[RIDGES + 2 * k], rows[RIDGES + 2 * k + 1]);
        }
    }

    private void meanOverNodes(double[] values, double[] means) {
        int nodes = layout.nodeCount();
        for (int start = 0; start < means.length; start += nodes) {
            double sum = 0;
            for (int a = start; a < start + nodes; a++) {
                sum += values[a] / sample.sizes()[a];
            }
            Arrays.fill(means, start, start + nodes, 0);
            Rows.add(means, sum / nodes, sample.sizes(), start, start + nodes);
        }
    }

    private void combine(double[] image) {
        System.arraycopy(rows[MODEL], 0, image, 0, image.length);
        stack.correct(rows, image);
        for (int a = 0; a < image.length; a++) {
            if (!sample.varies(a)) {
                image[a] = 0;
            }
        }
    }

    void exchange(State state) throws IOException {
        stack.exchange(state.part("stack"));
        state.array("slopes", slopes);
        state.array("memory", memory);
        for (int k = 0; k < ridges.size(); k++) {
            ridges.get(k).exchange(state.part("ridge-" + k));
        }
    }
}
