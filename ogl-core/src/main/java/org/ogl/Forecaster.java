package org.ogl;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;
import org.ogl.internal.forecast.ErrorModel;
import org.ogl.internal.forecast.ImpulseResponse;
import org.ogl.internal.forecast.RescaledModel;
import org.ogl.internal.online.ForecasterHooks;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.Format1;
import org.ogl.internal.state.State;

/**
 * Gives any estimator intervals and anomalies, by learning from its one-step forecast errors.
 *
 * <p>The variance h steps ahead is Σ<sub>j&lt;h</sub> Ψ<sub>j</sub> Σ Ψ<sub>j</sub><sup>T</sup>, with the model's
 * {@link LinearModel#impulseResponses} Ψ. Σ is the covariance of past
 * errors, so it includes the error of estimation; its scale varies with the phase where the data shows that it does.
 * The width at a level comes from the errors' own distribution, which need not be normal. For an estimator without a
 * {@link LinearModel}, A is taken to be diagonal, and is learnt from how its forecasts answer its errors.
 *
 * <p>Feed the estimator through this object alone. It is used by one thread at a time.
 */
public final class Forecaster implements Resumable {

    private final Estimator estimator;
    private final ForecasterHooks hooks;
    private final Layout layout;
    private final int period;
    private final Propagation propagation;
    private ErrorModel errors;
    private final double[] unknownInputs;
    private double[] expectedInputs;
    private double @Nullable [] expected;
    private boolean expectedIsCurrent;

    private Forecaster(Estimator estimator, Layout layout, int period) {
        this.estimator = estimator;
        Estimator engine = estimator instanceof KsEstimator wrapper ? wrapper.engine : estimator;
        hooks = engine instanceof ForecasterHooks own ? own : ForecasterHooks.DEFAULTS;
        this.layout = layout;
        this.period = period;
        errors = new ErrorModel(layout, Checks.period(period), estimator.maxLags());
        unknownInputs = Regressors.unknownInputs(layout);
        expectedInputs = unknownInputs;
        propagation = new Propagation(estimator, hooks, layout, () -> errors);
    }

    /** Wraps an estimator of this layout and period that has seen no sample. */
    public static Forecaster of(Estimator estimator, Layout layout, int period) {
        return new Forecaster(estimator, layout, period);
    }

    /** Scores the estimator's forecast of a sample, then passes it on as {@link Estimator#update} describes. */
    public void update(double[] sample) {
        update(sample, unknownInputs);
    }

    /** The same with the sample's inputs. The methods without inputs take them to be missing. */
    public void update(double[] sample, double[] inputs) {
        Checks.sample(sample, layout);
        double[] forecast = expected(inputs);
        estimator.update(sample, inputs);
        score(sample, forecast);
    }

    /**
     * The second half of {@link #update}, for a caller that feeds and asks the estimator itself, as to time it.
     *
     * @param sample the one that the estimator has just learnt
     * @param forecast what it had forecast of that sample, if anything
     */
    public void score(double[] sample, double @Nullable [] forecast) {
        expectedIsCurrent = false;
        propagation.forget();
        // Bad readings must not widen the intervals, nor must the forecasts that they spoilt before they were found.
        List<double[]> revised = hooks.revisedSamples();
        if (revised.isEmpty()) {
            errors.add(hooks.screened(sample), forecast);
        } else {
            errors = new ErrorModel(layout, period, estimator.maxLags());
            revised.forEach(good -> errors.add(good, null));
        }
    }

    /** The same for a sample as an N × F matrix. */
    public void update(double[][] matrix) {
        update(layout.sample(matrix));
    }

    private double @Nullable [] expected(double[] inputs) {
        if (!expectedIsCurrent || !Arrays.equals(inputs, expectedInputs)) {
            expected = estimator.forecasts(List.of(inputs)).stream().findFirst().orElse(null);
            if (expected != null) {
                Checks.length("the forecast", expected, layout);
            }
            expectedInputs = inputs.clone();
            expectedIsCurrent = true;
        }
        return expected;
    }

    /** A new array with the forecast of the next sample; empty while it is too early. */
    public Optional<double[]> forecast() {
        return forecast(unknownInputs);
    }

    /** The same, given that sample's inputs. */
    public Optional<double[]> forecast(double[] inputs) {
        return Optional.ofNullable(expected(inputs)).map(double[]::clone);
    }

    /**
     * Forecasts of the next samples with their intervals, nearest first; fewer than asked where the estimator cannot
     * see that far. One step costs a pass over a sample; each further step about NF products with A.
     *
     * @param level the share of observations that an interval should cover, such as 0.95
     */
    public List<Forecast> forecasts(int steps, double level) {
        return forecasts(Collections.nCopies(Checks.atLeast("steps", steps, 1), unknownInputs), level);
    }

    /** The same for as many steps as the list gives the inputs of. */
    public List<Forecast> forecasts(List<double[]> inputs, double level) {
        int steps = Checks.atLeast("steps", inputs.size(), 1);
        Checks.probability("level", level);
        Heap.require(
                steps * (32.0 * layout.size() + 100), "a forecast of " + steps + " steps", layout, "ask for fewer");
        List<double[]> means = steps == 1 ? forecast(inputs.get(0)).stream().toList() : estimator.forecasts(inputs);
        return intervals(means, level);
    }

    /**
     * The intervals around forecasts that the estimator has just given: its {@link Estimator#intervals own}, if any.
     */
    public List<Forecast> intervals(List<double[]> means, double level) {
        if (means.isEmpty()) {
            return List.of();
        }
        means.forEach(mean -> Checks.length("the forecast", mean, layout));
        List<Forecast> own = estimator.intervals(means, level);
        if (!own.isEmpty()) {
            return own;
        }
        IntFunction<double[][]> margins =
                count -> errors.margins(means.subList(0, count), level, count > 1 ? linearModel() : null);
        double[][][] bounds = hooks.bounds(means, level, margins);
        return IntStream.range(0, means.size())
                .mapToObj(step -> new Forecast(means.get(step), bounds[0][step], bounds[1][step]))
                .toList();
    }

    /** The responses to a shock, and the spillovers, of an estimator with a {@link LinearModel}. */
    public Propagation propagation() {
        return propagation;
    }

    /** In the data's units, as the errors are, even where its weights relate logarithms. */
    private @Nullable LinearModel linearModel() {
        if (!(estimator.model().orElse(null) instanceof LinearModel model)) {
            return null;
        }
        double[] slopes =
                hooks.estimation().map(estimation -> estimation.slopes).orElse(null);
        return slopes == null || Arrays.stream(slopes).allMatch(slope -> slope == 1)
                ? model
                : new RescaledModel(model, slopes);
    }

    /**
     * The cells of the next sample that lie more than four standard deviations from their forecast. Ask before {@link
     * #update}; nothing is learnt. A series is judged once it has ten errors behind it, and a cell is not blamed for a
     * forecast that earlier anomalies threw off.
     */
    public List<Anomaly> anomalies(double[] sample) {
        return anomalies(sample, unknownInputs);
    }

    /** The same, given that sample's inputs. */
    public List<Anomaly> anomalies(double[] sample, double[] inputs) {
        Checks.sample(sample, layout);
        double[] forecast = expected(inputs);
        if (forecast == null) {
            return List.of();
        }
        List<Anomaly> anomalies = new ArrayList<>();
        double[] echo = null;
        for (int i = 0; i < sample.length; i++) {
            double score = errors.surprise(i, sample[i] - forecast[i], forecast[i]);
            if (score == 0) {
                continue;
            }
            if (echo == null) {
                LinearModel model = linearModel();
                echo = model == null
                        ? new double[sample.length]
                        : ImpulseResponse.step(model, errors.recentSurprises());
            }
            if (errors.surprise(i, sample[i] - forecast[i] + echo[i], forecast[i]) > 0) {
                int nodes = layout.nodeCount();
                anomalies.add(new Anomaly(
                        layout.nodes().get(i % nodes),
                        layout.features().get(i / nodes),
                        sample[i],
                        forecast[i],
                        score));
            }
        }
        return anomalies;
    }

    @Override
    public int stateVersion() {
        return State.VERSION;
    }

    /**
     * Writes the estimator's state and that of the error model.
     *
     * @throws OglException if the estimator is not {@link Resumable}
     */
    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(resumable().stateVersion());
        resumable().save(out);
        State.save(out, errors::exchange);
    }

    @Override
    public void restore(DataInput in, int version) throws IOException {
        State.requireRestorable(version, false);
        resumable().restore(in, in.readInt());
        State.restore(in, version, new Format1(in, layout, period)::errors, errors::exchange);
        expectedIsCurrent = false;
        propagation.forget();
    }

    private Resumable resumable() {
        if (estimator instanceof Resumable resumable) {
            return resumable;
        }
        throw new OglException(estimator.getClass().getName() + " cannot save its state: it is not Resumable");
    }
}
