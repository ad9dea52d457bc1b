package org.ogl.internal.lasso;

import java.io.IOException;
import java.util.List;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/** The Kronecker-sum Lasso: for each pair it moves λ, adds the pair to the sums, and solves. */
public final class LassoDynamics implements Dynamics<KsModel> {
    final Solver solver;

    private final Layout layout;
    private final LassoSettings settings;
    private final Sums sums;
    private final Penalty penalty;
    private final Weights weights;
    private final Weights slope;

    /** Refuses a size that the heap cannot hold. */
    public LassoDynamics(Layout layout, LassoSettings settings) {
        settings.requireHeap(layout);
        this.layout = layout;
        this.settings = settings;
        Shape shape = new Shape(layout, settings.directed());
        sums = new Sums(shape);
        penalty = new Penalty(shape, settings);
        weights = new Weights(shape);
        slope = new Weights(shape);
        Problem problem = new Problem(layout, sums);
        solver = switch (settings.solver()) {
            case ACTIVE_SET -> new ActiveSet(sums, weights, new GeneralSet(problem, weights));
            case HOMOTOPY -> new Homotopy(problem, weights, penalty);
            case FISTA -> new Fista(problem, new CompleteGram(problem), weights);
        };
    }

    /** The present λ, on the user's scale. */
    public double lambda() {
        return penalty.lambda();
    }

    @Override
    public void learn(Pair pair) {
        if (pair.count() < settings.start()) {
            sums.add(pair);
            return;
        }
        double lambda = penalty.next(pair, slope);
        solver.expect(slope, penalty.change(lambda));
        solver.step(pair, penalty.price(lambda, pair.mass()));
        penalty.solvedAt(lambda, pair.mass());
        if (penalty.moves()) {
            solver.slope(slope);
        }
    }

    @Override
    public boolean scoresItself() {
        return penalty.moves();
    }

    @Override
    public boolean ready() {
        return penalty.hasStarted();
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        weights.apply(deviation, image);
    }

    @Override
    public KsModel model(Trend trend, Overlap nodes, Overlap features) {
        Shape shape = sums.shape;
        Graph.Builder nodeGraph = Graph.builder(layout.nodes(), shape.directed);
        for (int e = 0; e < weights.edges; e++) {
            int source = weights.source[e];
            int target = weights.target[e];
            nodeGraph.add(source, target, weights.edge[e], Double.NaN, nodes.together(source, target));
        }
        Graph.Builder featureGraph = Graph.builder(layout.features(), shape.directed);
        for (int p = 0; p < shape.links; p++) {
            int source = shape.linkSource[p];
            int target = shape.linkTarget[p];
            featureGraph.add(source, target, weights.link[p], Double.NaN, features.together(source, target));
        }
        return KsModel.of(layout, weights.self, nodeGraph.build(), featureGraph.build())
                .withTrend(trend)
                .withPenalty(penalty.lambda());
    }

    @Override
    public List<String> warnings() {
        return ready()
                ? LassoWarnings.of(layout, settings, penalty.lambda(), sums, weights)
                : List.of("ks-lasso has no model before it has seen " + settings.start()
                        + " pairs of consecutive samples.");
    }

    @Override
    public void exchange(State state) throws IOException {
        sums.exchange(state);
        penalty.exchange(state);
        weights.exchange(state);
        slope.exchange(state);
    }
}
