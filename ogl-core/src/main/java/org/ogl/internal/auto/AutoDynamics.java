package org.ogl.internal.auto;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.Heap;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/**
 * {@code ks-auto}. Pairs wait in a batch, and the model is solved anew when they have added a twelfth to the data, or
 * a quarter to a feature's sum of squares, or the batch is full. The schedule depends on the pairs alone.
 */
public final class AutoDynamics implements Dynamics<KsModel> {
    private static final double GROWTH = 1.0 / 12;
    private static final int SHORTEST_WAIT = 2;
    /** A few stormy pairs, such as the start of an outbreak, can tell more than many calm ones. */
    private static final double SURGE = 1.0 / 4;

    private final long start;
    private final Tally tally;
    private final Batch batch;
    private final Sums sums;
    private final Learner learner;
    private final Blend blend;
    private boolean ready;

    public AutoDynamics(Layout layout, int period, boolean directed) {
        this(layout, period, directed, JointSums.suits(layout));
    }

    AutoDynamics(Layout layout, int period, boolean directed, boolean joint) {
        int capacity = joint ? Math.max(32, 2 * layout.size() / 5) : 64;
        Heap.require(bytes(layout, capacity), "ks-auto", layout, "use ar-diag, which learns no graph");
        start = Dynamics.usualStart(period);
        tally = new Tally(layout);
        batch = new Batch(capacity, layout.size());
        sums = joint ? new JointSums(layout.size()) : new BlockSums(layout);
        learner = new Learner(layout, directed, sums);
        blend = new Blend(layout, tally, sums);
    }

    /** The sums, the batch, and what a solution holds for a while. */
    private static double bytes(Layout layout, int capacity) {
        double size = layout.size();
        if (JointSums.suits(layout)) {
            return Double.BYTES * 14 * size * size;
        }
        double nodes = layout.nodeCount();
        double regressors = layout.featureCount() + 20.0;
        return BlockSums.bytes(layout)
                + Double.BYTES * (3 * nodes * nodes + size * (4 * capacity + regressors * regressors));
    }

    @Override
    public void learn(Pair pair) {
        tally.add(pair);
        batch.add(pair);
        if (ready) {
            blend.learn(pair, learner.solution());
        }
        if ((ready ? isStale() : pair.count() >= start) || batch.size() == batch.capacity()) {
            learner.refresh(batch, tally, pair.nodes(), pair.features());
            blend.refresh();
            batch.clear();
            tally.mark();
            ready = true;
        }
    }

    private boolean isStale() {
        double wait = GROWTH * tally.degrees();
        return wait <= SHORTEST_WAIT ? batch.size() >= SHORTEST_WAIT : batch.size() >= wait || tally.grewBy(SURGE);
    }

    @Override
    public boolean ready() {
        return ready;
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        blend.forecast(deviation, learner.solution(), image);
    }

    @Override
    public BiConsumer<double[], double[]> path() {
        return blend.path(learner.solution());
    }

    @Override
    public KsModel model(Trend trend, Overlap nodes, Overlap features) {
        return learner.model(nodes, features).withTrend(trend);
    }

    @Override
    public void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        sums.refineGaps(expected, deviation, known);
    }

    @Override
    public List<String> warnings() {
        return ready
                ? AutoWarnings.of(learner.solution(), sums)
                : List.of("ks-auto has no model before it has seen " + start + " pairs of consecutive samples.");
    }

    @Override
    public void exchange(State state) throws IOException {
        ready = state.value(ready);
        tally.exchange(state);
        batch.exchange(state);
        learner.exchange(state);
        blend.exchange(state);
    }
}
