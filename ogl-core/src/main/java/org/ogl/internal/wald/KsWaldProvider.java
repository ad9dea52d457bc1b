package org.ogl.internal.wald;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code ks-wald}. */
public final class KsWaldProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ks-wald";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("ks-wald is not built yet");
    }
}
