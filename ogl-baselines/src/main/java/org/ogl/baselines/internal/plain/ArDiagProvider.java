package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code ar-diag}. */
public final class ArDiagProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ar-diag";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("ar-diag is not built yet");
    }
}
