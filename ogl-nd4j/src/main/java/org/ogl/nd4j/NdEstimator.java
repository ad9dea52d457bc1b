package org.ogl.nd4j;

import java.util.List;
import java.util.Optional;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.ogl.Estimator;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.internal.Checks;

/**
 * Feeds ND4J arrays to any estimator, and gives its results as arrays. The estimator stays the caller's, to ask for
 * its model and its warnings.
 *
 * <pre>{@code
 * Layout layout = NdArrays.layout(series);
 * KsAuto learner = KsAuto.builder().period(12).build(layout);
 * NdEstimator arrays = NdEstimator.of(learner, layout);
 * arrays.updateAll(series);
 * INDArray next = arrays.forecast().orElseThrow();
 * INDArray graph = NdArrays.adjacency(learner.model().orElseThrow().nodeGraph());
 * }</pre>
 */
public final class NdEstimator {
    private final Estimator estimator;
    private final Layout layout;

    private NdEstimator(Estimator estimator, Layout layout) {
        this.estimator = estimator;
        this.layout = layout;
    }

    /**
     * Wraps an estimator.
     *
     * @param estimator the estimator to feed
     * @param layout the layout that it was made for
     * @return a view of it
     */
    public static NdEstimator of(Estimator estimator, Layout layout) {
        return new NdEstimator(estimator, layout);
    }

    /**
     * Takes the next sample, without changing or keeping the array.
     *
     * @param sample an array of shape [N, F], with NaN for a missing cell
     * @throws OglException if its shape is wrong or a value is infinite; the estimator is then as it was
     */
    public void update(INDArray sample) {
        estimator.update(NdArrays.sample(sample, layout));
    }

    /**
     * Takes the next T samples, without changing or keeping the array.
     *
     * @param series an array of shape [T, N, F], with NaN for a missing cell
     * @throws OglException if its shape is wrong or a value is infinite; no sample has then been taken
     */
    public void updateAll(INDArray series) {
        double[][] samples = NdArrays.samples(series, layout);
        for (int step = 0; step < samples.length; step++) {
            try {
                Checks.sample(samples[step], layout);
            } catch (OglException e) {
                throw new OglException("step " + step + " of the series: " + e.getMessage(), e);
            }
        }
        for (double[] sample : samples) {
            estimator.update(sample);
        }
    }

    /**
     * The forecast of the next sample.
     *
     * @return an array of shape [N, F]; empty while it is too early
     */
    public Optional<INDArray> forecast() {
        return estimator.forecast().map(forecast -> NdArrays.of(forecast, layout));
    }

    /**
     * Forecasts of the next samples, nearest first.
     *
     * @param steps how many are wanted; there are fewer where the estimator cannot see that far
     * @return an array of shape [H, N, F]; empty if there is no forecast
     */
    public Optional<INDArray> forecasts(int steps) {
        List<double[]> path = estimator.forecasts(steps);
        return path.isEmpty() ? Optional.empty() : Optional.of(NdArrays.of(path, layout));
    }

    /**
     * The present matrix A.
     *
     * @return an array as {@link NdArrays#coefficients} gives it; empty while there is no model with coefficients
     */
    public Optional<INDArray> coefficients() {
        return estimator
                .model()
                .filter(LinearModel.class::isInstance)
                .map(model -> NdArrays.coefficients((LinearModel) model));
    }
}
