package org.ogl;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;
import org.ogl.internal.State;
import org.ogl.internal.errors.ErrorModel;

/**
 * Gives any estimator intervals and anomalies, by learning from its one-step forecast errors.
 *
 * <p>The variance h steps ahead is Σ<sub>j&lt;h</sub> A<sup>j</sup> Σ A<sup>jT</sup>. Σ is the covariance of past
 * errors, so it includes the error of estimation; its scale varies with the phase where the data shows that it does.
 * The width at a level comes from the errors' own distribution, which need not be normal. For an estimator without a
 * {@link LinearModel}, A is taken to be diagonal, and is learnt from how its forecasts answer its errors.
 *
 * <p>Feed the estimator through this object alone. It is used by one thread at a time.
 */
public final class Forecaster implements Resumable {
    private static final int STATE_VERSION = 1;

    private final Estimator estimator;
    private final Layout layout;
    private final ErrorModel errors;
    private double @Nullable [] expected;
    private boolean expectedIsCurrent;

    private Forecaster(Estimator estimator, Layout layout, int period) {
        this.estimator = estimator;
        this.layout = layout;
        errors = new ErrorModel(layout, Checks.period(period));
    }

    /** Wraps an estimator of this layout and period that has seen no sample. */
    public static Forecaster of(Estimator estimator, Layout layout, int period) {
        return new Forecaster(estimator, layout, period);
    }

    /** Scores the estimator's forecast of a sample, then passes it on as {@link Estimator#update} describes. */
    public void update(double[] sample) {
        Checks.sample(sample, layout);
        double[] forecast = expected();
        estimator.update(sample);
        expectedIsCurrent = false;
        errors.add(sample, forecast);
    }

    private double @Nullable [] expected() {
        if (!expectedIsCurrent) {
            expected = estimator.forecast().orElse(null);
            if (expected != null) {
                Checks.length("the forecast", expected, layout);
            }
            expectedIsCurrent = true;
        }
        return expected;
    }

    /** A new array with the forecast of the next sample; empty while it is too early. */
    public Optional<double[]> forecast() {
        return Optional.ofNullable(expected()).map(double[]::clone);
    }

    /**
     * Forecasts of the next samples with their intervals, nearest first; fewer than asked where the estimator cannot
     * see that far. One step costs a pass over a sample; each further step about NF products with A.
     *
     * @param level the share of observations that an interval should cover, such as 0.95
     */
    public List<Forecast> forecasts(int steps, double level) {
        Checks.atLeast("steps", steps, 1);
        Checks.probability("level", level);
        Heap.require(
                steps * (32.0 * layout.size() + 100), "a forecast of " + steps + " steps", layout, "ask for fewer");
        List<double[]> means = steps == 1 ? forecast().stream().toList() : estimator.forecasts(steps);
        if (means.isEmpty()) {
            return List.of();
        }
        means.forEach(mean -> Checks.length("the forecast", mean, layout));
        double[][] margins = errors.margins(means, level, means.size() > 1 ? linearModel() : null);
        List<Forecast> forecasts = new ArrayList<>();
        for (int step = 0; step < margins.length; step++) {
            forecasts.add(new Forecast(means.get(step), margins[step]));
        }
        return forecasts;
    }

    private @Nullable LinearModel linearModel() {
        return estimator.model().orElse(null) instanceof LinearModel model ? model : null;
    }

    /**
     * The cells of the next sample that lie more than four standard deviations from their forecast. Ask before {@link
     * #update}; nothing is learnt. A series is judged once it has ten errors behind it, and a cell is not blamed for a
     * forecast that the last sample's anomalies threw off.
     */
    public List<Anomaly> anomalies(double[] sample) {
        Checks.sample(sample, layout);
        double[] forecast = expected();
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
                echo = model == null ? new double[sample.length] : model.apply(errors.lastSurprises());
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
        return STATE_VERSION;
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
        errors.exchange(State.saving(out, STATE_VERSION));
    }

    @Override
    public void restore(DataInput in, int version) throws IOException {
        Checks.restorable(version, STATE_VERSION, false);
        resumable().restore(in, in.readInt());
        errors.exchange(State.restoring(in, version));
        expectedIsCurrent = false;
    }

    private Resumable resumable() {
        if (estimator instanceof Resumable resumable) {
            return resumable;
        }
        throw new OglException(estimator.getClass().getName() + " cannot save its state: it is not Resumable");
    }
}
