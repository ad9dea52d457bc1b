package org.ogl.baselines.internal.plain;

import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Setup;
import org.ogl.internal.season.Dynamics;

/** Registers {@code var-ridge}. */
public final class VarRidgeProvider extends RegressionProvider {
    @Override
    public String name() {
        return "var-ridge";
    }

    @Override
    public String description() {
        return "A full VAR(1) by ridge regression; each feature takes the penalty that has forecast it best.";
    }

    @Override
    Dynamics<LinearModel> dynamics(Layout layout, long start) {
        return new VarRidge(layout, start);
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        double size = setup.layout().size();
        return 4.0 * VarRidge.CANDIDATES * size * size;
    }
}
