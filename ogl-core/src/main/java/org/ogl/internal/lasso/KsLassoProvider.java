package org.ogl.internal.lasso;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code ks-lasso}. */
public final class KsLassoProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ks-lasso";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("ks-lasso is not built yet");
    }
}
