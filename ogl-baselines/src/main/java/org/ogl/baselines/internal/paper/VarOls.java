package org.ogl.baselines.internal.paper;

import java.io.IOException;
import java.util.List;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Trend;
import org.ogl.internal.Heap;
import org.ogl.internal.State;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.ols.DenseModel;
import org.ogl.internal.ols.FullSums;
import org.ogl.internal.ols.Ols;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/** A vector autoregression with no structure, by ordinary least squares. */
final class VarOls implements Dynamics<LinearModel> {
    private final Layout layout;
    private final Ols ols;

    VarOls(Layout layout) {
        Heap.require(Ols.bytes(layout, Ols.Keep.NOTHING), "var-ols", layout, FullSums.SMALLER);
        this.layout = layout;
        ols = new Ols(layout, Ols.Keep.NOTHING, DenseAlgebra.standard());
    }

    @Override
    public void learn(Pair pair) {
        ols.learn(pair);
    }

    @Override
    public boolean ready() {
        return ols.exists();
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        ols.apply(deviation, image);
    }

    @Override
    public LinearModel model(Trend trend, Overlap nodes, Overlap features) {
        return DenseModel.of(layout, ols.bySource(), trend);
    }

    @Override
    public List<String> warnings() {
        return ready() ? ols.warnings() : List.of(ols.tooEarly("var-ols", layout.size()));
    }

    @Override
    public void exchange(State state) throws IOException {
        ols.exchange(state);
    }
}
