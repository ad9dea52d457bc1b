package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Setup;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.SeasonalEstimator;

/** What the plain regressions share: seasonal centring, and the same first step as {@code ks-lasso}. */
abstract class RegressionProvider implements EstimatorProvider {
    /** Dynamics that are ready after {@code start} pairs. */
    abstract Dynamics<LinearModel> dynamics(Layout layout, long start);

    @Override
    public final Estimator create(Setup setup) {
        return new SeasonalEstimator<>(
                setup.layout(),
                setup.period(),
                SeasonalEstimator.NO_FORGETTING,
                dynamics(setup.layout(), samplesNeeded(setup) - 1));
    }

    @Override
    public final long samplesNeeded(Setup setup) {
        return 1L + Dynamics.usualStart(setup.period());
    }
}
