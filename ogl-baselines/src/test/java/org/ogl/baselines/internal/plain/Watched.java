package org.ogl.baselines.internal.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Trend;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;
import org.ogl.internal.season.SeasonalEstimator;

/** Dynamics under test, with every pair that they were given and the plain sums of those. */
final class Watched implements Dynamics<LinearModel> {
    final SeasonalEstimator<LinearModel> estimator;
    final List<Seen> pairs = new ArrayList<>();
    final double[][] xx;
    final double[][] yx;
    private final Dynamics<LinearModel> dynamics;

    record Seen(double w, double[] u, double[] v, boolean[] previousKnown, boolean[] currentKnown) {}

    Watched(Layout layout, int period, Dynamics<LinearModel> dynamics) {
        this.dynamics = dynamics;
        estimator = new SeasonalEstimator<>(layout, period, SeasonalEstimator.NO_FORGETTING, this);
        xx = new double[layout.size()][layout.size()];
        yx = new double[layout.size()][layout.size()];
    }

    Seen last() {
        return pairs.get(pairs.size() - 1);
    }

    long informative() {
        return pairs.stream().filter(pair -> pair.w > 0).count();
    }

    double variance(int i) {
        double squares = 0;
        double weight = 0;
        for (Seen pair : pairs) {
            squares += pair.previousKnown[i] ? pair.w * pair.u[i] * pair.u[i] : 0;
            weight += pair.previousKnown[i] ? pair.w : 0;
        }
        return weight < 3 ? 0 : squares / weight;
    }

    double[][] coefficients() {
        return estimator.model().orElseThrow().coefficients();
    }

    @Override
    public void learn(Pair pair) {
        Seen seen = new Seen(
                pair.weight(),
                pair.previous().clone(),
                pair.current().clone(),
                pair.previousKnown().clone(),
                pair.currentKnown().clone());
        pairs.add(seen);
        for (int i = 0; i < xx.length; i++) {
            for (int j = 0; j < xx.length; j++) {
                xx[i][j] += seen.w * seen.u[i] * seen.u[j];
                yx[i][j] += seen.w * seen.v[i] * seen.u[j];
            }
        }
        dynamics.learn(pair);
    }

    @Override
    public boolean ready() {
        return dynamics.ready();
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        dynamics.apply(deviation, image);
    }

    @Override
    public LinearModel model(Trend trend, Overlap nodes, Overlap features) {
        return dynamics.model(trend, nodes, features);
    }

    @Override
    public void exchange(State state) throws IOException {
        dynamics.exchange(state);
    }
}
