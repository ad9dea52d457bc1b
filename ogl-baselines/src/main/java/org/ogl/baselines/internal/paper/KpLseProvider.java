package org.ogl.baselines.internal.paper;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code kp-lse}. */
public final class KpLseProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "kp-lse";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("kp-lse is not built yet");
    }
}
