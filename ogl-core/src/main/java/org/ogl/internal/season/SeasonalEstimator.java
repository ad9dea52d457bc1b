package org.ogl.internal.season;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ogl.Estimator;
import org.ogl.Layout;
import org.ogl.Model;
import org.ogl.Resumable;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;
import org.ogl.internal.Spelling;
import org.ogl.internal.State;

/**
 * Turns raw samples into centred, gap-filled pairs for a {@link Dynamics}, and its output back into forecasts.
 *
 * <p>A gap is filled with the forecast, or with the phase's mean before there is one. The fill is kept within the
 * largest deviation that its series has really shown, or an unstable early model would blow up a closed station.
 */
public final class SeasonalEstimator<M extends Model> implements Estimator, Resumable {
    /** The half-life that forgets nothing. */
    public static final double NO_FORGETTING = Double.POSITIVE_INFINITY;

    private static final int STATE_VERSION = 1;

    private final Layout layout;
    private final Dynamics<M> dynamics;
    private final Seasons seasons;
    private final Pair pair;
    /** The last row as it came, and with its gaps filled; a fill is NaN where its series had no mean. */
    private final double[] last;

    private final double[] lastFilled;
    private final double[] largestDeviation;
    private final double[] expected;
    private final boolean[] nodesPresent;
    private final boolean[] featuresPresent;
    private int lastMissing;
    private long rows;
    private boolean expectedIsCurrent;

    /** Wraps dynamics; the half-life is in samples, or {@link #NO_FORGETTING}. */
    public SeasonalEstimator(Layout layout, int period, double halfLife, Dynamics<M> dynamics) {
        Heap.require(
                Seasons.bytes(layout, Checks.period(period)),
                "a trend of period " + period,
                layout,
                "use a shorter period");
        this.layout = layout;
        this.dynamics = dynamics;
        seasons = new Seasons(layout, period);
        pair = new Pair(layout, StrictMath.pow(2, -1 / halfLife));
        last = new double[layout.size()];
        lastFilled = new double[layout.size()];
        largestDeviation = new double[layout.size()];
        expected = pair.expected;
        nodesPresent = new boolean[layout.nodeCount()];
        featuresPresent = new boolean[layout.featureCount()];
        Arrays.fill(last, Double.NaN);
        Arrays.fill(lastFilled, Double.NaN);
        lastMissing = layout.size();
    }

    @Override
    public void update(double[] sample) {
        int missing = Checks.sample(sample, layout);
        int phase = seasons.phase(rows);
        boolean gapless = missing == 0 && lastMissing == 0;
        if (gapless && seasons.isSettled(phase)) {
            centreComplete(phase, sample);
        } else {
            centreWithGaps(phase, sample, missing > 0);
        }
        if (missing < sample.length && lastMissing < sample.length) {
            if (dynamics.scoresItself()) {
                expect();
            }
            countOverlap(sample, gapless);
            pair.weight = seasons.add(phase, last, sample, gapless, pair.decay);
            pair.phase = phase;
            pair.count++;
            pair.mass = pair.mass * pair.decay + 1;
            dynamics.learn(pair);
        }
        System.arraycopy(sample, 0, last, 0, sample.length);
        lastMissing = missing;
        rows++;
        expectedIsCurrent = false;
        centreLast();
    }

    private void centreComplete(int phase, double[] sample) {
        double[] means = seasons.means(phase);
        double[] current = pair.current;
        for (int i = 0; i < sample.length; i++) {
            current[i] = sample[i] - means[i];
        }
        for (int i = 0; i < sample.length; i++) {
            // A record is rare, so the branch is much cheaper than Math.max.
            if (Math.abs(current[i]) > largestDeviation[i]) {
                largestDeviation[i] = Math.abs(current[i]);
            }
        }
        if (!pair.complete) {
            Arrays.fill(pair.previousKnown, true);
            Arrays.fill(pair.currentKnown, true);
            pair.complete = true;
        }
        System.arraycopy(sample, 0, lastFilled, 0, sample.length);
    }

    private void centreWithGaps(int phase, double[] sample, boolean hasGaps) {
        boolean predicted = hasGaps && expect();
        double[] means = seasons.means(phase);
        double[] current = pair.current;
        boolean[] known = pair.currentKnown;
        pair.complete = false;
        for (int i = 0; i < sample.length; i++) {
            pair.previousKnown[i] = !Double.isNaN(last[i]) && seasons.hasPreviousMean(phase, i);
            known[i] = !Double.isNaN(sample[i]) && seasons.hasMean(phase, i);
            current[i] = known[i] ? sample[i] - means[i] : predicted ? expected[i] : 0;
        }
        if (predicted) {
            dynamics.refineGaps(expected, current, known);
        }
        for (int i = 0; i < sample.length; i++) {
            lastFilled[i] = sample[i];
            if (known[i]) {
                largestDeviation[i] = Math.max(largestDeviation[i], Math.abs(current[i]));
            } else if (seasons.hasMean(phase, i)) {
                current[i] = Math.max(-largestDeviation[i], Math.min(largestDeviation[i], current[i]));
                lastFilled[i] = means[i] + current[i];
            } else {
                current[i] = 0;
            }
        }
    }

    /** A node or a feature is present in a pair if one of its series was observed in both rows. */
    private void countOverlap(double[] sample, boolean gapless) {
        if (gapless) {
            pair.nodes.addComplete();
            pair.features.addComplete();
            return;
        }
        Arrays.fill(nodesPresent, false);
        Arrays.fill(featuresPresent, false);
        for (int i = 0; i < sample.length; i++) {
            if (!Double.isNaN(sample[i]) && !Double.isNaN(last[i])) {
                nodesPresent[i % nodesPresent.length] = true;
                featuresPresent[i / nodesPresent.length] = true;
            }
        }
        pair.nodes.add(nodesPresent);
        pair.features.add(featuresPresent);
    }

    /** Makes the last row the previous half of the next pair. */
    private void centreLast() {
        centrePrevious(seasons.phase(rows), lastFilled, lastMissing == 0, pair.previous);
    }

    private void centrePrevious(int phase, double[] row, boolean finite, double[] deviation) {
        double[] means = seasons.previousMeans(phase);
        for (int i = 0; i < row.length; i++) {
            deviation[i] = row[i] - means[i];
        }
        if (!finite || !seasons.isSettled(phase)) {
            for (int i = 0; i < row.length; i++) {
                if (Double.isNaN(row[i]) || !seasons.hasPreviousMean(phase, i)) {
                    deviation[i] = 0;
                }
            }
        }
    }

    /** Works out the next row's expected deviation, if there is a model. */
    private boolean expect() {
        if (!expectedIsCurrent && dynamics.ready()) {
            dynamics.apply(pair.previous, expected);
            expectedIsCurrent = true;
        }
        return expectedIsCurrent;
    }

    @Override
    public Optional<double[]> forecast() {
        if (!expect()) {
            return Optional.empty();
        }
        double[] row = new double[expected.length];
        seasons.addTrend(seasons.phase(rows), expected, row);
        return Optional.of(row);
    }

    @Override
    public List<double[]> forecasts(int steps) {
        if (Checks.atLeast("steps", steps, 0) == 0 || !expect()) {
            return List.of();
        }
        List<double[]> path = new ArrayList<>(List.of(forecast().orElseThrow()));
        double[] deviation = new double[expected.length];
        double[] image = new double[expected.length];
        BiConsumer<double[], double[]> next = dynamics.path();
        next.accept(pair.previous, image);
        for (int step = 1; step < steps; step++) {
            int phase = seasons.phase(rows + step);
            centrePrevious(phase, path.get(step - 1), true, deviation);
            next.accept(deviation, image);
            double[] row = new double[expected.length];
            seasons.addTrend(phase, image, row);
            path.add(row);
        }
        return path;
    }

    @Override
    public Optional<M> model() {
        return dynamics.ready()
                ? Optional.of(dynamics.model(seasons.trend(), pair.nodes, pair.features))
                : Optional.empty();
    }

    @Override
    public List<String> warnings() {
        List<String> constant = IntStream.range(0, layout.size())
                .filter(i -> largestDeviation[i] == 0 && seasons.couldDeviate(i))
                .mapToObj(layout::seriesName)
                .toList();
        List<String> warnings = new ArrayList<>(dynamics.warnings());
        if (!constant.isEmpty() && dynamics.ready()) {
            warnings.add(
                    0,
                    "These series never left their trend, so nothing is learnt from them: " + Spelling.some(constant)
                            + ".");
        }
        return warnings;
    }

    @Override
    public int stateVersion() {
        return STATE_VERSION;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        exchange(State.saving(out, STATE_VERSION));
    }

    @Override
    public void restore(DataInput in, int version) throws IOException {
        Checks.restorable(version, STATE_VERSION, rows > 0);
        exchange(State.restoring(in, version));
        if (rows < 0) {
            throw new IOException("the state counts " + rows + " samples");
        }
        lastMissing = Checks.sample(last, layout);
        dynamics.restored(pair.nodes);
        centreLast();
    }

    private void exchange(State state) throws IOException {
        rows = state.value(rows);
        pair.count = state.value(pair.count);
        pair.mass = state.value(pair.mass);
        state.array(last);
        state.array(lastFilled);
        state.array(largestDeviation);
        seasons.exchange(state);
        pair.nodes.exchange(state);
        pair.features.exchange(state);
        dynamics.exchange(state);
    }
}
