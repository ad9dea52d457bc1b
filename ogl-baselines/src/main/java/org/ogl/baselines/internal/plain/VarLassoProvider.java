package org.ogl.baselines.internal.plain;

import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Setup;
import org.ogl.internal.season.Dynamics;

/** Registers {@code var-lasso}. */
public final class VarLassoProvider extends RegressionProvider {
    @Override
    public String name() {
        return "var-lasso";
    }

    @Override
    public String description() {
        return "A full VAR(1) by the Lasso; each feature's penalty follows the gradient of its forecast error.";
    }

    @Override
    Dynamics<LinearModel> dynamics(Layout layout, long start) {
        return new VarLasso(layout, start);
    }

    /** Each series factorises and checks its active set, which is taken to hold a quarter of the series. */
    @Override
    public double operationsPerUpdate(Setup setup) {
        double size = setup.layout().size();
        double active = size / 4;
        return size * active * (active * active / 6 + 8 * size);
    }
}
