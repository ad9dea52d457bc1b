package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code var-ridge}. */
public final class VarRidgeProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "var-ridge";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("var-ridge is not built yet");
    }
}
