package org.ogl.internal.direct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.prepare.Preparation;
import org.ogl.internal.prepare.SeriesMemory;

/**
 * Forecasts each feature from the kept rows. It is fitted when asked, to the rows before a step that moves on each time
 * they have grown by a sixteenth at most, so it stores nothing, and no result depends on when it was asked.
 */
public final class DirectForecaster {
    private static final int FEWEST_ROWS = 32;
    private static final int REFITS = 16;
    /** Fewer rows are cheap to fit, and each tells more, so they are fitted more often. */
    private static final int CHEAP_ROWS = 2048;

    private final SeriesMemory memory;
    private final int nodes;
    /** By feature; they hold for the rows before a step, in one revision and preparation. */
    private final @Nullable FeatureForecaster[] fits;

    private long to;
    private long revisions;
    private @Nullable Preparation prepared;

    public DirectForecaster(SeriesMemory memory, Layout layout) {
        this.memory = memory;
        nodes = layout.nodeCount();
        fits = new FeatureForecaster[layout.featureCount()];
    }

    public boolean isReady() {
        return memory.end() - memory.first() >= FEWEST_ROWS;
    }

    /** Drops the fits that are out of date. */
    private void follow(Preparation preparation) {
        long rows = Long.highestOneBit(memory.end() - memory.first());
        long apart = Math.max(Math.min(rows, rows * rows / CHEAP_ROWS) / REFITS, 1);
        long end = memory.end() - memory.end() % apart;
        if (end != to || revisions != memory.revisions() || !preparation.equals(prepared)) {
            Arrays.fill(fits, null);
            to = end;
            revisions = memory.revisions();
            prepared = preparation;
        }
    }

    private FeatureForecaster of(int feature, Preparation preparation) {
        FeatureForecaster fit = fits[feature];
        if (fit == null) {
            fit = new FeatureForecaster(memory, preparation, feature, nodes, to);
            fits[feature] = fit;
        }
        return fit;
    }

    /**
     * Writes some features' transformed forecasts from the second step on, by step and series; NaN for a series that has
     * hardly been seen.
     */
    public void forecast(int[] features, Preparation preparation, double[][] path) {
        follow(preparation);
        double work = SharedLoop.ROW * nodes * (double) (memory.end() - memory.first());
        SharedLoop.run(features.length, work, k -> of(features[k], preparation).forecast(path));
    }

    /** The transformed error so many steps ahead under which a share of a series' errors lie, or NaN. */
    public double quantile(int series, Preparation preparation, int horizon, double share) {
        follow(preparation);
        return of(series / nodes, preparation).quantile(series % nodes, horizon, share);
    }
}
