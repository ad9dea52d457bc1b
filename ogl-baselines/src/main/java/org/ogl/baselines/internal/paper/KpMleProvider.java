package org.ogl.baselines.internal.paper;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code kp-mle}. */
public final class KpMleProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "kp-mle";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("kp-mle is not built yet");
    }
}
