package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/**
 * The forecast: the model's, corrected for what real series do and a Kronecker sum of one lag cannot. A {@link Stack}
 * weighs these terms by how they have helped before:
 *
 * <ul>
 *   <li>the model's own forecast, and each series' AR(1) forecast;
 *   <li>the feature's mean over the nodes, of the last sample and of the last error;
 *   <li>the model's errors in that cell, averaged over the last 1, 8 and 64 pairs;
 *   <li>both parts of each {@link Ridge}.
 * </ul>
 */
final class Blend {
    private static final double[] SPANS = {1, 8, 64};
    /** An AR(1) slope is pulled toward 0 as if by this many samples. */
    private static final double SLOPE_PENALTY = 4;

    private static final int MODEL = 0;
    private static final int AUTOREGRESSION = 1;
    private static final int MEAN = 2;
    private static final int MEAN_ERROR = 3;
    private static final int MEMORY = 4;
    private static final int RIDGES = MEMORY + SPANS.length;

    private final Layout layout;
    private final Tally tally;
    private final Sums sums;
    private final List<Ridge> ridges;
    private final Stack stack;
    private final double[] slopes;
    private final double[][] memory;
    /** The terms, and a last row for the error. */
    private final double[][] rows;
    /** The deviation that the rows were made from, so that learning can reuse a forecast's work; NaN if none. */
    private final double[] source;

    Blend(Layout layout, Tally tally, Sums sums) {
        this.layout = layout;
        this.tally = tally;
        this.sums = sums;
        ridges = sums.ridges();
        rows = new double[RIDGES + 2 * ridges.size() + 1][layout.size()];
        stack = new Stack(layout, rows.length - 1);
        slopes = new double[layout.size()];
        memory = new double[SPANS.length][layout.size()];
        source = new double[layout.size()];
        source[0] = Double.NaN;
    }

    /** Scores the terms on a pair that neither they nor the model have seen. */
    void learn(Pair pair, Coefficients model) {
        if (!Arrays.equals(source, pair.previous())) {
            makeTerms(pair.previous(), memory, model);
        }
        double[] errors = rows[rows.length - 1];
        for (int a = 0; a < errors.length; a++) {
            errors[a] = pair.current()[a] - rows[MODEL][a];
            if (!pair.currentKnown()[a] || !tally.varies(a)) {
                for (double[] row : rows) {
                    row[a] = 0;
                }
            }
        }
        stack.add(rows, pair.weight(), pair.decay());
        remember(memory, errors, pair.weight());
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
        for (int f = 0; f < layout.featureCount(); f++) {
            double penalty = SLOPE_PENALTY * tally.featureVariance(f);
            for (int a = layout.index(0, f); a < layout.index(0, f + 1); a++) {
                slopes[a] = penalty > 0 ? sums.yx(a, a) / (sums.xx(a, a) + penalty) : 0;
            }
        }
        ridges.forEach(ridge -> ridge.refresh(layout, tally));
        stack.refresh();
    }

    void forecast(double[] deviation, Coefficients model, double[] image) {
        makeTerms(deviation, memory, model);
        System.arraycopy(deviation, 0, source, 0, source.length);
        combine(image);
    }

    /** Forecasts one step after another, taking each correction for the error that the model will make. */
    BiConsumer<double[], double[]> path(Coefficients model) {
        double[][] averages = new double[SPANS.length][layout.size()];
        Rows.copy(memory, averages);
        return (deviation, image) -> {
            source[0] = Double.NaN;
            makeTerms(deviation, averages, model);
            combine(image);
            double[] errors = rows[rows.length - 1];
            Arrays.setAll(errors, a -> image[a] - rows[MODEL][a]);
            remember(averages, errors, 1);
        };
    }

    private void makeTerms(double[] deviation, double[][] averages, Coefficients model) {
        model.apply(deviation, rows[MODEL]);
        for (int a = 0; a < slopes.length; a++) {
            rows[AUTOREGRESSION][a] = slopes[a] * deviation[a];
        }
        meanOverNodes(deviation, rows[MEAN]);
        meanOverNodes(averages[0], rows[MEAN_ERROR]);
        for (int k = 0; k < SPANS.length; k++) {
            System.arraycopy(averages[k], 0, rows[MEMORY + k], 0, slopes.length);
        }
        for (int k = 0; k < ridges.size(); k++) {
            ridges.get(k).forecast(deviation, model, rows[RIDGES + 2 * k], rows[RIDGES + 2 * k + 1]);
        }
    }

    private void meanOverNodes(double[] values, double[] means) {
        int nodes = layout.nodeCount();
        for (int start = 0; start < values.length; start += nodes) {
            double sum = 0;
            for (int a = start; a < start + nodes; a++) {
                sum += values[a];
            }
            Arrays.fill(means, start, start + nodes, sum / nodes);
        }
    }

    private void combine(double[] image) {
        System.arraycopy(rows[MODEL], 0, image, 0, image.length);
        stack.correct(rows, image);
        for (int a = 0; a < image.length; a++) {
            if (!tally.varies(a)) {
                image[a] = 0;
            }
        }
    }

    void exchange(State state) throws IOException {
        stack.exchange(state);
        state.array(slopes);
        state.array(memory);
        for (Ridge ridge : ridges) {
            ridge.exchange(state);
        }
    }
}
