package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.Setup;

/** Registers {@code last-value}. */
public final class LastValueProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "last-value";
    }

    @Override
    public String description() {
        return "Forecasts the last value observed in each series.";
    }

    @Override
    public Estimator create(Setup setup) {
        return new LastValue(setup.layout());
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        return setup.layout().size();
    }
}
