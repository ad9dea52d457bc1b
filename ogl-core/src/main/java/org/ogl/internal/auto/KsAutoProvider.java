package org.ogl.internal.auto;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code ks-auto}. */
public final class KsAutoProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ks-auto";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("ks-auto is not built yet");
    }
}
