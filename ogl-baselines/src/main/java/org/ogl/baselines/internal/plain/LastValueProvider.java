package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code last-value}. */
public final class LastValueProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "last-value";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("last-value is not built yet");
    }
}
