package org.ogl.baselines.internal.paper;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code kp-proj}. */
public final class KpProjProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "kp-proj";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("kp-proj is not built yet");
    }
}
