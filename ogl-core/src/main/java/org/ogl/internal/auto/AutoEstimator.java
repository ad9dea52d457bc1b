package org.ogl.internal.auto;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ogl.Cycles;
import org.ogl.Edge;
import org.ogl.Findings;
import org.ogl.KsModel;
import org.ogl.internal.Checks;
import org.ogl.internal.calendar.Cycle;
import org.ogl.internal.online.BuiltInEstimator;
import org.ogl.internal.online.Estimation;
import org.ogl.internal.online.ForecasterHooks;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.prepare.Preparation;
import org.ogl.internal.prepare.PreparationChoice;
import org.ogl.internal.prepare.SeriesMemory;
import org.ogl.internal.residuals.ErrorProbe;
import org.ogl.internal.state.Fields;
import org.ogl.internal.state.Format1;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.DesignSpec;

/**
 * {@code ks-auto}. Each row is screened, kept for a while, and handed to a {@link PreparedModel}. Whenever the kept
 * rows have grown by a third they are studied, and the model's errors with them; if that calls for another preparation
 * or more weights, a new model learns them all again. Every schedule depends on the rows alone.
 */
public final class AutoEstimator extends BuiltInEstimator implements ForecasterHooks {
    private static final int FIRST_REVIEW = 32;
    private static final int MOST_LAGS = 3;
    /** More lags are taken only while their sums stay within about 300 MB. */
    private static final int MOST_REGRESSORS = 6144;
    /** Up to so many rows, a new preparation starts from the least model again; later that costs too much. */
    private static final int SHORT = 700;

    /** Up to so many rows, what their errors have taught is cheaply learnt again. */
    private static final int YOUNG = 256;

    private static final int SHORTEST_REGIME = 48;
    private static final int MOST_BREAKS = 100;
    /** With no more rows times features behind an arc, the errors of forecasts are too few to show a direction. */
    private static final int FEW_PRODUCTS = 256;

    private static final int MANY_SERIES = 64;

    private final DesignSpec least;

    private final Cycles cycles;
    private final AutoSettings settings;
    private final SeriesMemory memory;
    private final AutoForecasts forecasts;
    private final Openings openings;
    private final List<Long> breaks = new ArrayList<>();
    /** As of the last review; the model's own may differ in what does not bear on it. */
    private Preparation preparation;

    private PreparedModel model;
    /**
     * The last model of the data as it is, once the model is of logarithms, moving levels or later rows; it goes on as
     * a second opinion.
     */
    private @Nullable PreparedModel plain;

    private long nextReview = FIRST_REVIEW;
    private long preparedAt;
    private long replayedAt;
    /** When the rows were last learnt again after they had misled the model. */
    private long correctedAt;
    /** Whether the model has learnt rows that have been revised since. */
    private boolean misled;

    /** Whether the last row led to bad readings being found among the earlier ones. */
    private boolean revised;

    /** A fit asks for them after every row. They hold until a review, a break, or another verdict on a reading. */
    private @Nullable Findings findings;

    private long verdicts;

    /** Refuses a size that the heap cannot hold. */
    public AutoEstimator(DesignSpec least, Cycles cycles, AutoSettings settings) {
        super(least.layout());
        this.least = least;
        this.cycles = cycles;
        this.settings = settings;

        preparation = Preparation.first(layout, cycles);
        model = new PreparedModel(least, settings, cycles, preparation, leastComplexity());
        memory = new SeriesMemory(layout, cycles, settings.screens(), settings.seeksCodes());
        forecasts = new AutoForecasts(layout, memory);
        openings = new Openings(layout.size());
    }

    static int mostLags(DesignSpec least, AutoSettings settings) {
        return settings.choosesLags()
                ? Math.max(
                        1, Math.min(MOST_LAGS, MOST_REGRESSORS / least.layout().size()))
                : least.regressors().lags();
    }

    private Complexity leastComplexity() {
        return new Complexity(least.regressors().lags(), settings.directed().orElse(false), false);
    }

    /** Inputs and a user's subspace have weights in the data's own terms, so the data is then left as it is. */
    private boolean mayReshape() {
        return layout.inputs().isEmpty() && least.subspace() == null && preparation.table() != 0;
    }

    @Override
    public void update(double[] sample) {
        update(sample, Regressors.unknownInputs(layout));
    }

    @Override
    public void update(double[] sample, double[] inputs) {
        Checks.sample(sample, layout);
        Checks.inputs(inputs, layout);
        revised = false;
        double[] good = memory.add(sample, inputs);
        misled |= memory.droppedEarlier();
        double[] values = good.clone();
        boolean outOfRange = false;
        for (int a = 0; a < values.length; a++) {
            double value = values[a];
            values[a] = preparation.transform().forward(a, value);
            outOfRange |= Double.isNaN(values[a]) && !Double.isNaN(value);
        }
        int[] surprising = forecasts.score(sample, good, values, model, plain, inputs);
        if (plain != null) {
            plain.update(good, inputs);
        }
        model.update(values, inputs);
        double[] moves = mayReshape()
                ? memory.followJumps(surprising, preparation.wholePeriod(keptRows()), preparation.transform())
                : null;
        if (moves != null) {
            model.shift(moves);
            forecasts.forgetErrors(a -> moves[a] != 0);
            misled = true;
        }
        if (openings.add(memory.end() - 1, good, memory.end() - keptRows(), longestTurn())) {
            relearn(preparation, model.complexity);
        }
        if (!followBreak() && (outOfRange || memory.end() >= nextReview)) {
            review(outOfRange);
        }
        if (misled && isCorrectionDue()) {
            relearn(preparation, model.complexity);
        }
    }

    /** Among many series some jump is always being found, so a second correction waits until the rows have doubled. */
    private boolean isCorrectionDue() {
        return 4 * (memory.end() - replayedAt) >= keptRows()
                && (layout.size() < MANY_SERIES
                        || 2 * (memory.end() - correctedAt) >= Math.min(memory.end(), memory.span()));
    }

    @Override
    public double[] screened(double[] lastSample) {
        return memory.sample(memory.end() - 1);
    }

    /** Only while the series is young, when its errors are cheaply learnt again. */
    @Override
    public List<double[]> revisedSamples() {
        return revised && memory.end() <= YOUNG
                ? LongStream.range(memory.first(), memory.end())
                        .mapToObj(memory::sample)
                        .toList()
                : List.of();
    }

    private long regimeStart() {
        return Math.max(openings.start(), breaks.isEmpty() ? 0 : breaks.get(breaks.size() - 1));
    }

    private double longestTurn() {
        return preparation.cycles().stream().mapToDouble(Cycle::period).max().orElse(0);
    }

    private long keptRows() {
        return Math.min(memory.end() - Math.max(memory.first(), regimeStart()), memory.span());
    }

    /** A model that knows far more than the kept rows, as one stored without them does, stays until they catch up. */
    private boolean keepsTooFewRows() {
        return 2 * keptRows() < Math.min(memory.end() - regimeStart(), memory.span());
    }

    private boolean followBreak() {
        long length = model.dynamics.errors.breaks.pairsSinceBreak();
        if (length == 0 || Double.isFinite(settings.halfLife()) || length > keptRows()) {
            return false;
        }
        // Edges that help only at some times of a cycle, or in some spells, have not changed.

        if (length < Math.max(Math.max(SHORTEST_REGIME, 3 * longestTurn()), keptRows() / 8.0)) {
            return false;
        }
        findings = null;
        breaks.add(memory.end() - length - model.dynamics.waiting());
        breaks.subList(0, Math.max(breaks.size() - MOST_BREAKS, 0)).clear();
        relearn(preparation, model.complexity);
        return true;
    }

    private void review(boolean urgent) {
        findings = null;
        nextReview = memory.end() + Math.max(FIRST_REVIEW / 4, keptRows() / 3);
        for (double period : cycles.periods()) {
            // A cycle can show itself from its second turn on, and is not kept waiting.
            long twice = (long) Math.ceil(2 * period);
            nextReview = twice > memory.end() ? Math.min(nextReview, twice) : nextReview;
        }
        if (keepsTooFewRows()) {
            return;
        }
        revised = memory.review();
        forecasts.forgetErrors(a -> revised);
        Preparation chosen = new PreparationChoice(memory, preparation)
                .choose(
                        settings.logarithms().or(() -> mayReshape() ? Optional.empty() : Optional.of(false)),
                        mayReshape());
        if (chosen.preparesAs(preparation)) {
            preparation = chosen;
        }
        // Each replay costs as much as all the rows so far, so a matter of taste waits until they have doubled.
        boolean due = urgent
                || chosen.cycles().size() > preparation.cycles().size()
                || keptRows() <= SHORT
                || 2 * (memory.end() - preparedAt) >= keptRows();
        if (revised || (due && !chosen.preparesAs(preparation))) {
            preparedAt = memory.end();
            relearn(chosen, keptRows() <= SHORT ? leastComplexity() : model.complexity);
        }
        boolean grown = true;
        while (grown) {
            Complexity next = nextComplexity();
            grown = next.exceeds(model.complexity) && relearn(preparation, next);
        }
    }

    /** One step at a time, since what one of them leaves out shows as the next too. */
    private Complexity nextComplexity() {
        Complexity now = model.complexity;
        ErrorProbe probe = model.dynamics.errors.probe;
        List<Edge> kept = model.dynamics.nodeEdges();
        if (!now.commonDriver()
                && mayReshape()
                && preparation.table() < 200
                && !kept.isEmpty()
                && model.dynamics.errors.showsCommonDriver()) {
            return new Complexity(Math.max(now.lags(), Math.min(2, maxLags())), now.directed(), true);
        }
        if (!now.directed()
                && settings.directed().isEmpty()
                && least.subspace() == null
                && (probe.showsDirections(kept) || (isShort() && model.dynamics.fitsBetterDirected()))) {
            return new Complexity(now.lags(), true, now.commonDriver());
        }
        return new Complexity(Math.max(now.lags(), probe.deepestLag()), now.directed(), now.commonDriver());
    }

    private boolean isShort() {
        return keptRows() > FIRST_REVIEW && keptRows() * layout.featureCount() <= FEW_PRODUCTS;
    }

    /** Takes a new model of the kept rows, unless they are too few for it; says whether it did. */
    private boolean relearn(Preparation chosen, Complexity complexity) {
        replayedAt = memory.end();
        correctedAt = misled ? replayedAt : correctedAt;
        misled = false;
        if (keepsTooFewRows()) {
            return false;
        }
        PreparedModel next = new PreparedModel(least, settings, cycles, chosen, complexity);
        next.replay(memory, memory.end() - keptRows());
        if (next.dynamics.ready()) {
            plain = chosen.isPlain() && openings.start() == 0
                    ? null
                    : plain == null && preparation.isPlain() ? model : plain;
            if (plain != null) {
                plain.dynamics.retire();
            }
            model = next;
            preparation = chosen;
        }
        return next.dynamics.ready();
    }

    @Override
    public Optional<double[]> forecast() {
        return forecasts(1).stream().findFirst();
    }

    @Override
    public List<double[]> forecasts(int steps) {
        return forecasts(Collections.nCopies(Checks.atLeast("steps", steps, 0), Regressors.unknownInputs(layout)));
    }

    @Override
    public List<double[]> forecasts(List<double[]> inputs) {
        return forecasts.means(model, plain, preparation, inputs);
    }

    @Override
    public double[][][] bounds(List<double[]> means, double level, IntFunction<double[][]> margins) {
        return forecasts.bounds(preparation, means, level, margins);
    }

    /** The most lags that a model may come to have. */
    @Override
    public int maxLags() {
        return mostLags(least, settings);
    }

    @Override
    public Optional<KsModel> model() {
        return model.engine
                .model()
                .map(found -> found.withTrend(model.trend(found.trend().orElseThrow(), cycles.period(), memory.end())));
    }

    @Override
    public Optional<Estimation> estimation() {
        return Optional.of(model.estimation());
    }

    @Override
    public Optional<Findings> findings() {
        if (findings == null || verdicts != memory.verdicts()) {
            verdicts = memory.verdicts();
            findings = memory.findings(preparation.periods(), preparation.treatments(layout.nodeCount()), breaks);
        }
        return Optional.of(findings);
    }

    @Override
    public List<String> warnings() {
        return model.engine.warnings();
    }

    @Override
    protected boolean hasStarted() {
        return memory.end() > 0;
    }

    @Override
    protected Fields readFormat1(DataInput in) throws IOException {
        return new Format1(in, layout, cycles.period()).estimator("ks-auto");
    }

    @Override
    protected void exchange(State state) throws IOException {
        findings = null;
        boolean hasRows = state.optional("series", this::exchangeSeries);
        model.engine.exchange(state);
        if (!hasRows) {
            memory.startAt(model.engine.rows());
            nextReview += memory.end();
        }
    }

    private void exchangeSeries(State state) throws IOException {
        memory.exchange(state);
        openings.exchange(state.part("openings"));
        forecasts.exchange(state.part("forecasts"));
        state.records("breaks", breaks, 1, step -> new double[] {(double) step}, row -> (long) row[0]);
        nextReview = state.count("next-review", nextReview);
        preparedAt = state.count("prepared-at", preparedAt);
        replayedAt = state.count("replayed-at", replayedAt);
        correctedAt = state.count("corrected-at", correctedAt);
        misled = state.flag("misled", misled);
        preparation = preparation.exchange(state.part("preparation"));
        model = exchange(model, preparation, state);
        if (state.flag("has-plain", plain != null)) {
            State part = state.part("plain");
            PreparedModel second = plain == null ? model : plain;
            plain = exchange(second, second.preparation.exchange(part.part("preparation")), part);
            plain.dynamics.retire();
            plain.engine.exchange(part);
        }
    }

    /** Saves all of a model but its engine, or restores that into a new one; returns the one that holds. */
    private PreparedModel exchange(PreparedModel saved, Preparation prepared, State state) throws IOException {
        Complexity complexity = saved.complexity.exchange(state);
        PreparedModel held =
                state.isRestoring() ? new PreparedModel(least, settings, cycles, prepared, complexity) : saved;
        held.exchange(state);
        return held;
    }
}
