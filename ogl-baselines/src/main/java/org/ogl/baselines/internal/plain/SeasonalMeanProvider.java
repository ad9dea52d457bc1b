package org.ogl.baselines.internal.plain;

import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.OglException;
import org.ogl.Setup;

/** Registers {@code seasonal-mean}. */
public final class SeasonalMeanProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "seasonal-mean";
    }

    @Override
    public Estimator create(Setup setup) {
        throw new OglException("seasonal-mean is not built yet");
    }
}
