package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code var-lasso}. */
public final class VarLassoProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "var-lasso";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("var-lasso is not built yet");
    }
}
