package org.ogl.baselines.internal.plain;

import java.io.IOException;
import java.util.Optional;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Trend;
import org.ogl.internal.Checks;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/** A diagonal A: each series' weight is Σ w u v / Σ w u², and 0 for a series that has never varied. */
final class ArDiag implements Dynamics<LinearModel> {
    private final Layout layout;
    private final long start;
    private final double[] squares;
    private final double[] products;
    private long pairs;

    ArDiag(Layout layout, long start) {
        this.layout = layout;
        this.start = start;
        squares = new double[layout.size()];
        products = new double[layout.size()];
    }

    @Override
    public void learn(Pair pair) {
        double[] previous = pair.previous();
        double[] current = pair.current();
        double weight = pair.weight();
        for (int i = 0; i < squares.length; i++) {
            squares[i] += weight * previous[i] * previous[i];
            products[i] += weight * previous[i] * current[i];
        }
        pairs = pair.count();
    }

    @Override
    public boolean ready() {
        return pairs >= start;
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        for (int i = 0; i < image.length; i++) {
            image[i] = weight(i) * deviation[i];
        }
    }

    private double weight(int series) {
        return squares[series] == 0 ? 0 : products[series] / squares[series];
    }

    @Override
    public LinearModel model(Trend trend, Overlap nodes, Overlap features) {
        double[] weights = new double[squares.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight(i);
        }
        return new Diagonal(layout, Optional.of(trend), weights);
    }

    @Override
    public void exchange(State state) throws IOException {
        pairs = state.value(pairs);
        state.array(squares);
        state.array(products);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array does not leave it.
    private record Diagonal(Layout layout, Optional<Trend> trend, double[] weights) implements LinearModel {
        @Override
        public double[] apply(double[] deviation) {
            Checks.length("the deviation", deviation, layout);
            double[] image = new double[weights.length];
            for (int i = 0; i < image.length; i++) {
                image[i] = weights[i] * deviation[i];
            }
            return image;
        }
    }
}
