package org.ogl;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;

/**
 * A Kronecker-sum model. With the trend removed, X<sub>t</sub> = D ∘ X<sub>t−1</sub> + A<sub>N</sub> X<sub>t−1</sub> +
 * X<sub>t−1</sub> A<sub>F</sub><sup>T</sup> + noise. Immutable.
 */
public final class KsModel implements LinearModel, GraphModel {
    private final Layout layout;
    private final double[] selfWeights;
    private final Graph nodeGraph;
    private final Graph featureGraph;
    private final @Nullable Trend trend;
    private final OptionalDouble penalty;

    private KsModel(
            Layout layout,
            double[] selfWeights,
            Graph nodeGraph,
            Graph featureGraph,
            @Nullable Trend trend,
            OptionalDouble penalty) {
        this.layout = layout;
        this.selfWeights = selfWeights;
        this.nodeGraph = nodeGraph;
        this.featureGraph = featureGraph;
        this.trend = trend;
        this.penalty = penalty;
    }

    /** A model of these graphs' vertices, with a copy of N·F self weights at index f·N + n. */
    public static KsModel of(Layout layout, double[] selfWeights, Graph nodeGraph, Graph featureGraph) {
        Checks.length("the self weights", selfWeights, layout);
        if (!nodeGraph.vertices().equals(layout.nodes())
                || !featureGraph.vertices().equals(layout.features())) {
            throw new OglException("the graphs' vertices must be the layout's nodes and features, in its order");
        }
        return new KsModel(layout, selfWeights.clone(), nodeGraph, featureGraph, null, OptionalDouble.empty());
    }

    /** This model with a trend; refuses one of another size. */
    public KsModel withTrend(Trend newTrend) {
        if (newTrend.period() > 0) {
            Checks.length("the trend", newTrend.means(0), layout);
        }
        return new KsModel(layout, selfWeights, nodeGraph, featureGraph, newTrend, penalty);
    }

    /** This model with the penalty at which it was found. */
    public KsModel withPenalty(double lambda) {
        return new KsModel(layout, selfWeights, nodeGraph, featureGraph, trend, OptionalDouble.of(lambda));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    /** A new array of how much each series follows its own last value, D, at index f·N + n. */
    public double[] selfWeights() {
        return selfWeights.clone();
    }

    @Override
    public Graph nodeGraph() {
        return nodeGraph;
    }

    /** The graph between features, A<sub>F</sub>. */
    public Graph featureGraph() {
        return featureGraph;
    }

    @Override
    public Optional<Trend> trend() {
        return Optional.ofNullable(trend);
    }

    /** The penalty λ, where the estimator has one. */
    public OptionalDouble penalty() {
        return penalty;
    }

    @Override
    public double[] apply(double[] deviation) {
        Checks.length("the deviation", deviation, layout);
        double[] image = new double[deviation.length];
        for (int i = 0; i < image.length; i++) {
            image[i] = selfWeights[i] * deviation[i];
        }
        spread(nodeGraph, 1, layout.featureCount(), layout.nodeCount(), deviation, image);
        spread(featureGraph, layout.nodeCount(), layout.nodeCount(), 1, deviation, image);
        return image;
    }

    /** Applies each of a graph's copies; vertices lie {@code stride} apart and copies {@code step} apart. */
    private static void spread(Graph graph, int stride, int copies, int step, double[] from, double[] to) {
        for (Edge edge : graph.edges()) {
            for (int copy = 0; copy < copies; copy++) {
                int source = edge.sourceIndex() * stride + copy * step;
                int target = edge.targetIndex() * stride + copy * step;
                to[target] += edge.weight() * from[source];
                if (!graph.directed()) {
                    to[source] += edge.weight() * from[target];
                }
            }
        }
    }
}
