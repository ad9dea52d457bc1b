package org.ogl.internal.ols;

import java.util.Optional;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Trend;
import org.ogl.internal.Checks;
import org.ogl.internal.algebra.Rows;

/** A linear model whose coefficients have no structure. Immutable. */
public final class DenseModel implements LinearModel {
    private final Layout layout;
    private final double[][] bySource;
    private final Trend trend;

    private DenseModel(Layout layout, double[][] bySource, Trend trend) {
        this.layout = layout;
        this.bySource = bySource;
        this.trend = trend;
    }

    /** A model from a copy of Aᵀ: a row for each source and a column for each target. */
    public static DenseModel of(Layout layout, double[][] bySource, Trend trend) {
        double[][] copy = new double[layout.size()][layout.size()];
        Rows.copy(bySource, copy);
        return new DenseModel(layout, copy, trend);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Optional<Trend> trend() {
        return Optional.of(trend);
    }

    @Override
    public double[] apply(double[] deviation) {
        Checks.length("the deviation", deviation, layout);
        double[] image = new double[deviation.length];
        Rows.combine(image, deviation, bySource);
        return image;
    }

    @Override
    public double[][] coefficients() {
        return Rows.transposed(bySource);
    }
}
