package org.ogl.internal.auto;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.ogl.Edge;
import org.ogl.KsModel;
import org.ogl.Trend;
import org.ogl.internal.Heap;
import org.ogl.internal.auto.SolutionSchedule.Pace;
import org.ogl.internal.gls.DiagonalEquations;
import org.ogl.internal.gls.Equations;
import org.ogl.internal.gls.JointWeighting;
import org.ogl.internal.gls.Learner;
import org.ogl.internal.gls.SampleMoments;
import org.ogl.internal.gls.Weighting;
import org.ogl.internal.online.CoObservations;
import org.ogl.internal.online.Dynamics;
import org.ogl.internal.online.Estimation;
import org.ogl.internal.online.Pair;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.prepare.SeriesMemory;
import org.ogl.internal.residuals.ErrorProbe;
import org.ogl.internal.residuals.ModelErrors;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.Moments;
import org.ogl.internal.structure.PairBatch;

/**
 * The model of {@code ks-auto}. Pairs wait in a batch until the {@link SolutionSchedule} has the model solved anew.
 */
final class AutoDynamics implements Dynamics<KsModel> {
    /** The forecast's corrections are cheap to weigh, and follow the last rows: they wait for at most so many pairs. */
    private static final int CORRECTIONS_WAIT = 32;

    /** Twice the log of a Bayes factor that Kass and Raftery (1995) call very strong. */
    private static final double CLEARLY_DIRECTED = 10;

    final ModelErrors errors;

    private final long start;

    private final SolutionSchedule schedule;

    private final SampleMoments sample;
    private final PairBatch batch;
    private final Moments sums;
    private final Weighting weighting;
    private final Learner learner;
    private final ForecastCombination combination;
    private List<CoObservations> seen = List.of();
    private boolean ready;
    private Pace pace = Pace.USUAL;

    /** The depth is that of the {@link ErrorProbe}. */
    AutoDynamics(Design design, int period, boolean joint, int depth) {

        Regressors shape = design.regressors();

        Moments.Keep keep = joint ? Moments.Keep.ALL : Moments.Keep.crossFor(design);
        Heap.require(
                Moments.bytes(shape, keep)
                        + workingBytes(design, joint)
                        + ModelErrors.bytes(design.layout(), depth)
                        + SeriesMemory.bytes(design.layout()),
                name(),
                design.layout(),
                "use ar-diag, which learns no graph");
        start = shape.usualStart(period);
        errors = new ModelErrors(design.layout(), depth);
        sample = new SampleMoments(shape);
        schedule = new SolutionSchedule(shape.series(), sample);
        batch = new PairBatch(shape);
        sums = new Moments(shape, keep);
        weighting = joint ? new JointWeighting(shape, sums, sample) : DiagonalEquations.weighting(design, sums, sample);
        learner = new Learner(design, sample, weighting);
        combination = new ForecastCombination(shape, sample, sums, joint);
    }

    /** The batch, and what a solution holds for a while. */
    private static double workingBytes(Design design, boolean joint) {
        double size = design.regressors().size();
        double row = size / design.layout().nodeCount() + 20;
        return Double.BYTES
                * (joint
                        ? 18 * size * size
                        : 4.0 * design.count()
                                + 4 * SolutionSchedule.LARGEST_BATCH * size
                                + (design.layout().featureCount()
                                                + design.layout().nodeCount())
                                        * row
                                        * row
                                + 12 * design.layout().size() * row);
    }

    @Override
    public String name() {
        return "ks-auto";
    }

    @Override
    public void attach(Pair pair) {
        seen = pair.coObservations();
    }

    @Override
    public void learn(Pair pair) {
        sample.add(pair);
        batch.add(pair);
        if (pace != Pace.RETIRED) {
            errors.add(pair, learner.weights());
        }
        if (ready && pace != Pace.REPLAYING) {
            combination.learn(pair, learner.weights());
        }

        if ((ready ? schedule.isStale(batch.size(), pace) : pair.count() >= start)
                || schedule.isFull(batch.size(), pace)) {
            solve();
        } else if (ready && pace != Pace.REPLAYING && batch.size() % CORRECTIONS_WAIT == 0) {
            combination.reweigh();
        }
    }

    private Equations solve() {
        sample.mark();
        Equations equations = learner.refresh(batch, seen, this::studyErrors);
        if (pace != Pace.REPLAYING) {
            combination.refresh();
        }
        batch.clear();
        ready = true;
        return equations;
    }

    /** Solves an undirected model at once, and says whether arcs would fit its pairs clearly better. */
    boolean fitsBetterDirected() {
        return ready
                && weighting instanceof JointWeighting
                && learner.directionEvidence(solve(), seen) > CLEARLY_DIRECTED;
    }

    private void studyErrors(Equations equations, Coefficients model) {
        if (pace != Pace.RETIRED) {
            errors.absorb(equations, model, batch);
        }
    }

    @Override
    public boolean ready() {
        return ready;
    }

    @Override
    public void apply(double[] regressors, double[] image) {
        if (pace == Pace.REPLAYING) {
            learner.weights().apply(regressors, image);
        } else {
            combination.forecast(regressors, learner.weights(), image);
        }
    }

    @Override
    public BiConsumer<double[], double[]> path() {
        return combination.path(learner.weights());
    }

    @Override
    public KsModel model(Trend trend) {
        return errors.describe(learner.model(seen).withTrend(trend), List.copyOf(learner.tried));
    }

    @Override
    public void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        weighting.refineGaps(expected, deviation, known);
    }

    @Override
    public List<String> warnings() {
        return ready
                ? AutoWarnings.of(learner.weights(), sums)
                : List.of("ks-auto has no model before it has seen " + start + " pairs of consecutive samples.");
    }

    @Override
    public Estimation estimation(double pairs) {
        Estimation estimation = new Estimation(Estimation.Method.WEIGHTED, sample.samples());
        estimation.sums = sums.behind(learner.weights()::apply, sample.degrees());
        estimation.variances = errors.variances;
        return estimation;
    }

    @Override
    public void exchange(State state) throws IOException {
        ready = state.flag("ready", ready);
        sample.exchange(state.part("sample"));
        batch.exchange(state.part("batch"));
        sums.exchange(state.part("sums"));
        learner.exchange(state);
        if (pace != Pace.RETIRED) {
            state.optional("errors", errors::exchange);
        }
        combination.exchange(state.part("combination"));
    }

    /** The edges between nodes, without the cost of a whole model. */
    List<Edge> nodeEdges() {
        return ready ? learner.model(seen).nodeGraph().edges() : List.of();
    }

    /** The number of pairs since the last solution. */
    int waiting() {
        return batch.size();
    }

    /** Goes on at another pace, and solves at once if that one would have. */
    void setPace(Pace next) {
        boolean uncorrected = pace == Pace.REPLAYING;
        pace = next;
        if (ready && schedule.isStale(batch.size(), next)) {
            solve();
        } else if (ready && uncorrected) {
            combination.refresh();
        }
    }

    /** From now on it only forecasts, so its errors are no longer studied. */
    void retire() {
        pace = Pace.RETIRED;
    }
}
