package org.ogl.fit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ogl.Anomaly;
import org.ogl.EdgeScore;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.EstimatorSpec;
import org.ogl.Estimators;
import org.ogl.Findings;
import org.ogl.Forecast;
import org.ogl.Forecaster;
import org.ogl.Graph;
import org.ogl.GraphModel;
import org.ogl.KsLasso;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Model;
import org.ogl.OglException;
import org.ogl.Propagation;
import org.ogl.Resumable;
import org.ogl.Setup;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.Format1;
import org.ogl.internal.state.State;
import org.ogl.io.Series;
import org.ogl.io.SeriesFiles;
import org.ogl.io.SeriesStream;
import org.ogl.io.Timeline;
import org.ogl.io.internal.output.FileNames;

/**
 * An estimator at work on a series, with its calendar, its error model, and what it has noticed about the data. Its
 * memory does not grow with the series.
 *
 * <pre>{@code
 * Fit fit = Fit.of(SeriesFiles.read(Path.of("climate.csv")));
 * fit.nodeGraph().orElseThrow().strongest(10).forEach(System.out::println);
 * fit.save(Path.of("model.ogl"));
 * }</pre>
 *
 * <p>A fit that is saved, loaded and continued equals one that never stopped. The estimator may be any on
 * the class path. A fit is used by one thread at a time.
 */
public final class Fit {
    private final Setup setup;
    private final EstimatorProvider provider;
    private final Estimator estimator;
    private final Forecaster forecaster;
    private final Monitor monitor;
    private Timeline timeline;
    private long samples;
    /** The step that is being learnt, or was last. The estimator hears of no later clock change, as in a stream. */
    private long lastSeen;

    private List<String> inputWarnings = List.of();
    private Optional<String> inputSha256 = Optional.empty();
    private Optional<Model> model = Optional.empty();
    private Optional<Graph> sameTimeGraph = Optional.empty();
    private boolean modelIsCurrent;
    private boolean sameTimeIsCurrent;
    private boolean takesCodes = true;
    private @Nullable List<EdgeScore> knownScores;
    private @Nullable List<String> knownWarnings;
    private @Nullable String storedChecksum;

    private Fit(Setup given, Timeline timeline, @Nullable EstimatorProvider own) {
        if (given.seed() != 0) {
            throw new OglException("a fit takes no seed, but the setup has " + given.seed());
        }
        Estimators known = Estimators.load();
        setup = given.withCycles(given.cycles().withClock(step -> this.timeline.localStep(step, lastSeen)));
        this.timeline = timeline;
        provider = own == null ? known.provider(setup) : own;
        estimator = provider.create(setup);
        forecaster = Forecaster.of(estimator, setup.layout(), setup.period());
        monitor = new Monitor(setup, estimator, known, this::nodeGraph);
    }

    /** Hears of each sample that {@link Fit#learn(Series, Listener)} has learnt. */
    @FunctionalInterface
    public interface Listener {
        /** Takes a sample, its step on the {@link Fit#timeline}, and the forecast made before it was seen. */
        void learnt(long step, double[] sample, Optional<double[]> forecast);
    }

    /** The estimator that is used where none is named. */
    public static EstimatorSpec defaultEstimator() {
        return EstimatorSpec.parse("ks-auto");
    }

    /** Learns a whole series with the default estimator. */
    public static Fit of(Series series) {
        return of(series, defaultEstimator().toString());
    }

    /** Learns a whole series with an estimator such as {@code ks-lasso:eta=0}. */
    public static Fit of(Series series, String spec) {
        Fit fit = start(series.setup(EstimatorSpec.parse(spec)), series.timeline());
        fit.learn(series);
        return fit;
    }

    /** A fit that has seen no sample; the first will be step 0 of the timeline. The setup's seed must be 0. */
    public static Fit start(Setup setup, Timeline timeline) {
        return new Fit(setup, timeline, null);
    }

    /** The same with an estimator that is not on the class path. */
    public static Fit start(Setup setup, Timeline timeline, EstimatorProvider provider) {
        return new Fit(setup, timeline, provider);
    }

    /**
     * Reads what {@link #save} wrote, given the file or a folder with {@code model.ogl} in it.
     *
     * @throws OglException if it is cut short, altered, or of a newer format
     */
    public static Fit load(Path file) {
        Path model = Files.isDirectory(file) ? file.resolve(FileNames.MODEL) : file;
        String checksum = ModelFile.checksum(model);
        Fit fit = ModelFile.read(model);
        fit.storedChecksum = checksum;
        return fit;
    }

    /** Writes the whole state, or leaves the file as it was. Refuses a file that is no model, or is being written. */
    public void save(Path file) {
        ModelFile.write(this, file);
        storedChecksum = ModelFile.checksum(file);
    }

    boolean canSave() {
        return estimator instanceof Resumable;
    }

    /** Whether a file holds the state that this fit was last loaded from or saved as. */
    boolean continues(Path file) {
        return ModelFile.checksum(file).equals(storedChecksum);
    }

    /**
     * Learns a series that starts after the last sample; steps between the two count as missing.
     *
     * @throws OglException if it overlaps what was learnt, or has other nodes or features; nothing is learnt then
     */
    public void learn(Series series) {
        learn(series, (step, sample, forecast) -> {});
    }

    /** As {@link #learn(Series)}, telling a listener of each sample. Until the last, accuracy and history are partial. */
    public void learn(Series series, Listener listener) {
        long first = Continuation.firstStep(this, series);
        Series arranged = series.layout().equals(layout()) ? series : series.withLayout(layout());
        timeline = timeline.continuedBy(series.timeline(), first);
        monitor.coming = first + series.length();
        skipTo(first);
        inputWarnings = series.warnings();
        takesCodes = series.takesCodes();
        inputSha256 = series.sha256();
        arranged.forEachWithInputs((sample, inputs) -> {
            Optional<double[]> forecast = advance(sample, inputs);
            listener.learnt(samples - 1, sample, forecast);
        });
    }

    /**
     * Learns the next sample and says what it changed.
     *
     * @param sample N·F values at index f·N + n, with NaN for a missing cell
     * @throws OglException if its length is wrong or a value is infinite; the fit is then as it was
     */
    public Update update(double[] sample) {
        return update(sample, Regressors.unknownInputs(layout()));
    }

    /** The same for a sample as an N × F matrix. */
    public Update update(double[][] matrix) {
        return update(layout().sample(matrix));
    }

    /** The same with the sample's inputs: M·N values at index m·N + n, with NaN for a missing one. */
    public Update update(double[] sample, double[] inputs) {
        List<Anomaly> anomalies = forecaster.anomalies(sample, inputs);
        List<Optional<Graph>> before = List.of(nodeGraph(), sameTimeGraph());
        Optional<double[]> forecast = advance(sample, inputs);
        return new Update(sample, forecast, anomalies, before, List.of(nodeGraph(), sameTimeGraph()));
    }

    /** The same for a stream's step, with any clock change that it shows. Steps that it jumps over count as missing. */
    public Update update(SeriesStream.Step step) {
        if (step.index() < samples) {
            throw new OglException("the step " + step.time() + " has been learnt already");
        }
        step.timeline().ifPresent(later -> timeline = timeline.continuedBy(later, step.index()));
        skipTo(step.index());
        return update(step.sample(), step.inputs());
    }

    /** Counts every step before this one that has not been seen as wholly missing. */
    public void skipTo(long step) {
        if (step > samples) {
            double[] nothing = new double[layout().size()];
            Arrays.fill(nothing, Double.NaN);
            while (samples < step) {
                advance(nothing, Regressors.unknownInputs(layout()));
            }
        }
    }

    private Optional<double[]> advance(double[] sample, double[] inputs) {
        Optional<double[]> forecast = forecaster.forecast(inputs);
        lastSeen = samples;
        forecaster.update(sample, inputs);
        modelIsCurrent = false;
        sameTimeIsCurrent = false;
        knownWarnings = null;
        knownScores = null;
        monitor.add(samples++, sample, forecast);
        return forecast;
    }

    /** The estimator's name and options, the layout, the period, and any allowed edges or structure. */
    public Setup setup() {
        return setup;
    }

    /** The nodes and features. */
    public Layout layout() {
        return setup.layout();
    }

    /** The time of each step. Step 0 is the first sample and has phase 0; the next to come is step {@link #samples}. */
    public Timeline timeline() {
        return timeline;
    }

    /** How many steps have been learnt, wholly missing ones too. */
    public long samples() {
        return samples;
    }

    /** How many of their cells were missing. */
    public long missing() {
        return samples * layout().size() - monitor.diagnosis.observedCells();
    }

    /** What has been learnt; empty while it is too early, or if the estimator only forecasts. */
    public Optional<Model> model() {
        if (!modelIsCurrent) {
            modelIsCurrent = true;
            model = estimator.model().map(Model.class::cast);
        }
        return model;
    }

    /** Which nodes drive which; empty while it is too early, or if the estimator has no graph. */
    public Optional<Graph> nodeGraph() {
        return model().orElse(null) instanceof GraphModel graphs ? Optional.of(graphs.nodeGraph()) : Optional.empty();
    }

    /** Which nodes' surprises go together within one step, by partial correlation; empty if the estimator does not say. */
    public Optional<Graph> sameTimeGraph() {
        if (!sameTimeIsCurrent) {
            sameTimeIsCurrent = true;
            sameTimeGraph =
                    model().orElse(null) instanceof GraphModel graphs ? graphs.sameTimeGraph() : Optional.empty();
        }
        return sameTimeGraph;
    }

    /**
     * The evidence for kept and absent edges alike, strongest first: the model's {@link GraphModel#edgeScores own}, or
     * else its coefficients in units of the series' standard deviations. Empty if it has neither.
     */
    public List<EdgeScore> edgeScores() {
        if (knownScores == null) {
            List<EdgeScore> own = model().orElse(null) instanceof GraphModel graphs ? graphs.edgeScores() : List.of();
            knownScores = (own.isEmpty() && model().orElse(null) instanceof LinearModel linear
                            ? monitor.scores.of(linear)
                            : own)
                    .stream()
                            .sorted(Comparator.comparingDouble(EdgeScore::strength)
                                    .reversed()
                                    .thenComparing(EdgeScore::source)
                                    .thenComparing(EdgeScore::target))
                            .toList();
        }
        return knownScores;
    }

    /** The cycles, transforms, bad readings, jumps and changes of the graph that the estimator has found, if it looks. */
    public Optional<Findings> findings() {
        return estimator.findings();
    }

    /**
     * How the forecasts did against the best naive one: one step ahead, and then one cycle ahead. Either is left out
     * while there are too few, and the second if there is no cycle, or there are inputs.
     */
    public List<Accuracy> accuracy() {
        return monitor.skill.after(samples);
    }

    /** How many earlier samples a forecast rests on. */
    public int lags() {
        return model().orElse(null) instanceof LinearModel linear ? linear.lags() : estimator.maxLags();
    }

    /** Follows the regularisation path, as {@link KsLasso#path} does; refuses any other estimator. */
    public void path(Consumer<KsModel> corner) {
        lasso().path(corner);
    }

    KsLasso lasso() {
        if (estimator instanceof KsLasso lasso) {
            return lasso;
        }
        throw new OglException(setup.spec().name() + " has no regularisation path; --path needs --estimator ks-lasso");
    }

    /** How its errors, gaps and node graph have changed over time. */
    public History history() {
        return monitor.history;
    }

    /** Whether it has seen enough to forecast. */
    public boolean isReady() {
        return forecaster.forecast().isPresent();
    }

    /** Refuses a fit that has neither a forecast nor a graph yet, saying how many samples it has and needs. */
    public void requireReady() {
        if (!isReady() && nodeGraph().isEmpty()) {
            long needed = provider.samplesNeeded(setup);
            String name = setup.spec().name();
            if (samples < needed) {
                throw new OglException("too few samples: the series has " + samples + ", and " + name
                        + " needs at least " + needed + " with period " + setup.period());
            }
            throw new OglException(name + " has no model after " + samples + " samples, though " + needed
                    + " complete ones in a row can be enough"
                    + (warnings().isEmpty() ? "" : ":\n  " + String.join("\n  ", warnings())));
        }
    }

    /**
     * Forecasts of the next steps with their intervals, nearest first, as {@link Forecaster#forecasts} gives them.
     * Any inputs are taken at their usual values, and the intervals do not allow for that.
     *
     * @throws OglException if it is too early
     */
    public List<Forecast> forecasts(int steps, double level) {
        requireReady();
        return forecaster.forecasts(steps, level);
    }

    /** The same for as many steps as the list gives the inputs of, such as those of {@link SeriesFiles#readFuture}. */
    public List<Forecast> forecasts(List<double[]> inputs, double level) {
        requireReady();
        return forecaster.forecasts(inputs, level);
    }

    /** What happens elsewhere after a shock, and who spills over onto whom. */
    public Propagation propagation() {
        return forecaster.propagation();
    }

    /** What a user should know of the last input, the data so far and the model, a sentence or two each. */
    public List<String> warnings() {
        if (knownWarnings == null) {
            knownWarnings = findWarnings();
        }
        return knownWarnings;
    }

    private List<String> findWarnings() {
        List<String> warnings = new ArrayList<>(inputWarnings);
        warnings.addAll(monitor.warnings(samples, takesCodes, timeline::label));
        warnings.addAll(estimator.warnings());
        // An estimator that studies the series by itself does not let its forecasts grow.
        double radius = findings().isEmpty() && model().orElse(null) instanceof LinearModel linear
                ? linear.spectralRadius()
                : 0;
        if (radius >= 1) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the model is unstable (spectral radius %.3f), so forecasts of many steps grow without bound."
                            + " The series may be short, or may grow or drift; its changes from step to step may fit better",
                    radius));
        }
        return List.copyOf(warnings);
    }

    /** The SHA-256 of the file that was learnt last, if one has been since this fit was started or loaded. */
    public Optional<String> inputSha256() {
        return inputSha256;
    }

    @Override
    public String toString() {
        return setup + ", after " + samples + " " + timeline;
    }

    ModelHeader header() {
        return new ModelHeader(setup, timeline, samples);
    }

    void saveState(DataOutput out) throws IOException {
        for (Resumable part : parts()) {
            out.writeInt(part.stateVersion());
            part.save(out);
        }
        State.save(out, this::exchange);
    }

    static Fit restore(ModelHeader header, DataInput in, int version) throws IOException {
        Fit fit = new Fit(header.setup(), header.timeline(), null);
        fit.samples = header.samples();
        fit.lastSeen = fit.samples - 1;
        for (Resumable part : fit.parts()) {
            part.restore(in, in.readInt());
        }
        State.restore(
                in, version, () -> new Format1(in, fit.layout(), fit.setup.period()).fit(fit.samples), fit::exchange);
        return fit;
    }

    private List<Resumable> parts() {
        return List.of(forecaster, (Resumable) monitor.seasonalMean);
    }

    private void exchange(State state) throws IOException {
        monitor.exchange(state, samples);
    }
}
