package org.ogl.baselines.internal.paper;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.Setup;
import org.ogl.internal.ols.Ols;
import org.ogl.internal.season.SeasonalEstimator;

/** Registers {@code var-ols}. */
public final class VarOlsProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "var-ols";
    }

    @Override
    public String description() {
        return "A vector autoregression with no structure, by ordinary least squares";
    }

    @Override
    public Estimator create(Setup setup) {
        return new SeasonalEstimator<>(
                setup.layout(), setup.period(), SeasonalEstimator.NO_FORGETTING, new VarOls(setup.layout()));
    }

    @Override
    public long samplesNeeded(Setup setup) {
        return Ols.samplesFor(setup.layout().size(), setup.period());
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        return Ols.operations(setup.layout());
    }
}
