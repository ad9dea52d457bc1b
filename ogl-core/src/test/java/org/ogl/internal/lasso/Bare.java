package org.ogl.internal.lasso;

import java.io.IOException;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;
import org.ogl.internal.season.SeasonalEstimator;

/** The Lasso's parts beside their dense counterpart, fed the same series with period 2 and half-life 40. */
final class Bare implements Dynamics<KsModel> {
    final Shape shape;
    final Sums sums;
    final Problem problem;
    final Weights weights;
    final DenseLasso dense;
    Pair pair;

    private final SeasonalEstimator<KsModel> seasonal;

    Bare(int nodes, int features, boolean directed, boolean rows) {
        Layout layout = Layout.of(nodes, features);
        shape = new Shape(layout, directed);
        sums = new Sums(shape, rows || directed ? new RowSums(shape) : new BandSums(shape));
        problem = new Problem(layout, sums);
        weights = new Weights(shape);
        dense = new DenseLasso(nodes, features, directed, 2, 40);
        seasonal = new SeasonalEstimator<>(layout, 2, 40, this);
    }

    void add(double[] sample) {
        dense.add(sample);
        seasonal.update(sample);
    }

    double price(double lambda) {
        return lambda * dense.mass * shape.sides() * shape.features;
    }

    double[][] matrix(Weights of) {
        int size = of.self.length;
        double[][] a = new double[size][size];
        for (int i = 0; i < size; i++) {
            a[i][i] = of.self[i];
        }
        for (int p = 0; p < shape.links; p++) {
            for (int[] cell : dense.link(shape.linkTarget[p], shape.linkSource[p])) {
                a[cell[0]][cell[1]] = of.link[p];
            }
        }
        for (int e = 0; e < of.edges; e++) {
            for (int[] cell : dense.edge(of.target[e], of.source[e])) {
                a[cell[0]][cell[1]] = of.edge[e];
            }
        }
        return a;
    }

    @Override
    public void learn(Pair newPair) {
        pair = newPair;
        sums.add(newPair);
    }

    @Override
    public boolean ready() {
        return false;
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        throw new AssertionError("never ready");
    }

    @Override
    public KsModel model(Trend trend, Overlap nodes, Overlap features) {
        throw new AssertionError("never ready");
    }

    @Override
    public void exchange(State state) throws IOException {
        sums.exchange(state);
    }
}
