package org.ogl.baselines.internal.paper;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code var-ols}. */
public final class VarOlsProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "var-ols";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("var-ols is not built yet");
    }
}
