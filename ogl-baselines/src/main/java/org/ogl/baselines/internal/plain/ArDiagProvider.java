package org.ogl.baselines.internal.plain;

import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Setup;
import org.ogl.internal.season.Dynamics;

/** Registers {@code ar-diag}. */
public final class ArDiagProvider extends RegressionProvider {
    @Override
    public String name() {
        return "ar-diag";
    }

    @Override
    public String description() {
        return "One AR(1) for each series, by least squares; no series sees another.";
    }

    @Override
    Dynamics<LinearModel> dynamics(Layout layout, long start) {
        return new ArDiag(layout, start);
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        return 10.0 * setup.layout().size();
    }
}
