package org.ogl.internal.season;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.State;

/**
 * Seasonal centring. Each phase keeps the mean of its pairs' previous rows and that of their current rows; centring by
 * them with weight p / (p + 1) equals least squares with one free intercept per phase. Period 0 centres by zero.
 */
final class Seasons {
    private final Layout layout;
    private final int period;
    private final PhaseMeans before;
    private final PhaseMeans after;
    private final double[] pairs;
    /** The forgetting that each phase has yet to apply to its counts. */
    private final double[] fades;
    /** Whether every series has both its means in a phase, which spares the checks of each cell. */
    private final boolean[] settled;

    Seasons(Layout layout, int period) {
        int phases = Math.max(period, 1);
        this.layout = layout;
        this.period = period;
        before = new PhaseMeans(phases, layout.size());
        after = new PhaseMeans(phases, layout.size());
        pairs = new double[phases];
        fades = new double[phases];
        settled = new boolean[phases];
        Arrays.fill(fades, 1);
        settled[0] = period == 0;
    }

    static double bytes(Layout layout, int period) {
        return Math.max(period, 1) * (32.0 * layout.size() + 100);
    }

    int phase(long row) {
        return (int) (row % pairs.length);
    }

    boolean isSettled(int phase) {
        return settled[phase];
    }

    boolean hasPreviousMean(int phase, int series) {
        return settled[phase] || before.counts(phase)[series] > 0;
    }

    boolean hasMean(int phase, int series) {
        return settled[phase] || after.counts(phase)[series] > 0;
    }

    /** Whether a series has met a mean to deviate from: it was observed twice in some phase, or the mean is zero. */
    boolean couldDeviate(int series) {
        return period == 0 || IntStream.range(0, period).anyMatch(phase -> after.counts(phase)[series] > 1);
    }

    /** The means of the rows that came before this phase's rows. */
    double[] previousMeans(int phase) {
        return before.means(phase);
    }

    double[] means(int phase) {
        return after.means(phase);
    }

    /** Adds a pair of raw rows, with NaN for gaps, and returns its weight. */
    double add(int phase, double[] previous, double[] current, boolean complete, double decay) {
        if (period == 0) {
            return 1;
        }
        if (decay < 1) {
            for (int m = 0; m < period; m++) {
                fades[m] *= decay;
            }
        }
        double fade = fades[phase];
        fades[phase] = 1;
        if (complete) {
            before.addComplete(phase, fade, previous);
            after.addComplete(phase, fade, current);
            settled[phase] = true;
        } else {
            before.add(phase, fade, previous);
            after.add(phase, fade, current);
        }
        double earlier = pairs[phase] * fade;
        pairs[phase] = earlier + 1;
        return earlier / (earlier + 1);
    }

    /**
     * Adds the trend to a deviation. A series without a mean in the phase takes its mean over the other phases, else the
     * mean of the same feature at the other nodes, else 0: a forecast must be finite, and follow a change of origin.
     */
    void addTrend(int phase, double[] deviation, double[] row) {
        double[] means = after.means(phase);
        if (settled[phase]) {
            for (int i = 0; i < row.length; i++) {
                row[i] = means[i] + deviation[i];
            }
            return;
        }
        int nodes = layout.nodeCount();
        for (int start = 0; start < row.length; start += nodes) {
            double sum = 0;
            int count = 0;
            for (int i = start; i < start + nodes; i++) {
                row[i] = hasMean(phase, i) ? means[i] : after.overall(i);
                if (!Double.isNaN(row[i])) {
                    sum += row[i];
                    count++;
                }
            }
            for (int i = start; i < start + nodes; i++) {
                row[i] = (Double.isNaN(row[i]) ? sum / Math.max(count, 1) : row[i]) + deviation[i];
            }
        }
    }

    Trend trend() {
        double[][] means = new double[period][];
        for (int phase = 0; phase < period; phase++) {
            means[phase] = after.means(phase);
            if (!settled[phase]) {
                means[phase] = means[phase].clone();
                for (int i = 0; i < layout.size(); i++) {
                    if (!hasMean(phase, i)) {
                        means[phase][i] = Double.NaN;
                    }
                }
            }
        }
        return Trend.of(means);
    }

    void exchange(State state) throws IOException {
        before.exchange(state);
        after.exchange(state);
        state.array(pairs);
        state.array(fades);
        state.array(settled);
    }
}
