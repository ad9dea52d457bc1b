package org.ogl;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;
import org.ogl.internal.Spelling;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.structure.GraphProduct;

/**
 * A Kronecker-sum model ({@code eq: var1_matrix}). With the trend removed, X<sub>t</sub> = D ∘ X<sub>t−1</sub> +
 * A<sub>N</sub> X<sub>t−1</sub> + X<sub>t−1</sub> A<sub>F</sub><sup>T</sup> + noise. Each further lag has its own D and
 * graphs, each further axis its own graph, and each input a weight on every series of its node. Immutable.
 *
 * <p>A model of a {@link Subspace} is no Kronecker sum. Its {@link #parameters} and coefficients are exact, and its
 * graphs sum them up: two vertices are linked by the strongest cell between them.
 */
public final class KsModel implements LinearModel, GraphModel {
    private final Layout layout;
    private final double[][] selfWeights;
    private final List<Graph> graphs;
    private final @Nullable SubspaceWeights subspace;
    private final double[][] inputWeights;
    private final @Nullable Trend trend;
    private final OptionalDouble penalty;
    private final @Nullable Supplier<Graph> sameTimeGraph;
    private final Supplier<List<EdgeScore>> edgeScores;
    /** By lag, once it has been applied. */
    private final Map<Integer, List<GraphProduct>> products = new ConcurrentHashMap<>();

    private KsModel(Layout layout, double[][] selfWeights, List<Graph> graphs, @Nullable SubspaceWeights subspace) {
        this.layout = layout;
        this.selfWeights = selfWeights;
        this.graphs = graphs;
        this.subspace = subspace;
        inputWeights = new double[layout.inputs().size()][layout.size()];
        trend = null;
        penalty = OptionalDouble.empty();
        sameTimeGraph = null;
        edgeScores = List::of;
    }

    private KsModel(KsModel base, double[][] inputWeights, @Nullable Trend trend, OptionalDouble penalty) {
        this(base, inputWeights, trend, penalty, base.sameTimeGraph, base.edgeScores);
    }

    private KsModel(
            KsModel base,
            double[][] inputWeights,
            @Nullable Trend trend,
            OptionalDouble penalty,
            @Nullable Supplier<Graph> sameTimeGraph,
            Supplier<List<EdgeScore>> edgeScores) {
        this.sameTimeGraph = sameTimeGraph;
        this.edgeScores = edgeScores;
        layout = base.layout;
        selfWeights = base.selfWeights;
        graphs = base.graphs;
        subspace = base.subspace;
        this.inputWeights = inputWeights;
        this.trend = trend;
        this.penalty = penalty;
    }

    /** A model of one lag and these graphs' vertices, with a copy of N·F self weights at index f·N + n. */
    public static KsModel of(Layout layout, double[] selfWeights, Graph nodeGraph, Graph featureGraph) {
        return of(layout, new double[][] {selfWeights}, List.of(nodeGraph, featureGraph));
    }

    /**
     * A model of any number of lags and axes.
     *
     * @param selfWeights for each lag, the self weight of every series; they are copied
     * @param graphs a graph for each of {@link Layout#axes}, with the edges of all lags
     */
    public static KsModel of(Layout layout, double[][] selfWeights, List<Graph> graphs) {
        Checks.lags("lags", selfWeights.length);
        if (!graphs.stream()
                .map(Graph::vertices)
                .toList()
                .equals(layout.axes().stream().map(Axis::levels).toList())) {
            throw new OglException("the graphs' vertices must be the layout's nodes and features, in its order");
        }
        if (graphs.stream()
                .flatMap(graph -> graph.edges().stream())
                .anyMatch(edge -> edge.lag() > selfWeights.length)) {
            throw new OglException("an edge has a lag beyond the " + selfWeights.length + " of the self weights");
        }
        return new KsModel(layout, copy("the self weights", selfWeights, layout), List.copyOf(graphs), null);
    }

    /** A model of a subspace, with a weight for each of its parameters; refuses a series that the layout lacks. */
    public static KsModel of(Layout layout, Subspace subspace, double[] weights) {
        return of(layout, subspace.parameters(), weights);
    }

    /** The same for parameters that may share a cell, whose weights then add up there. */
    public static KsModel of(Layout layout, List<Subspace.Parameter> parameters, double[] weights) {
        SubspaceWeights cells = new SubspaceWeights(layout, parameters, weights);
        return new KsModel(
                layout,
                cells.selfWeights(),
                layout.axes().stream().map(cells::graph).toList(),
                cells);
    }

    private static double[][] copy(String what, double[][] rows, Layout layout) {
        Arrays.stream(rows).forEach(row -> Checks.length(what, row, layout));
        return Rows.copyOf(rows);
    }

    /** This model with a copy of the weights of {@link #inputWeights}. */
    public KsModel withInputWeights(double[][] weights) {
        if (weights.length != inputWeights.length) {
            throw new OglException("the layout has " + inputWeights.length + " inputs, not " + weights.length);
        }
        return new KsModel(this, copy("an input's weights", weights, layout), trend, penalty);
    }

    /** This model with a trend; refuses one of another size. */
    public KsModel withTrend(Trend newTrend) {
        if (newTrend.period() > 0) {
            Checks.length("the trend", newTrend.means(0), layout);
        }
        return new KsModel(this, inputWeights, newTrend, penalty);
    }

    /** This model with a same-time graph, which is worked out when asked for and must always be the same. */
    public KsModel withSameTimeGraph(Supplier<Graph> graph) {
        return new KsModel(this, inputWeights, trend, penalty, graph, edgeScores);
    }

    /** This model with edge scores, which are worked out when asked for and must always be the same. */
    public KsModel withEdgeScores(Supplier<List<EdgeScore>> scores) {
        return new KsModel(this, inputWeights, trend, penalty, sameTimeGraph, scores);
    }

    /** This model with the penalty at which it was found. */
    public KsModel withPenalty(double lambda) {
        return new KsModel(this, inputWeights, trend, OptionalDouble.of(lambda));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int lags() {
        return selfWeights.length;
    }

    /** A new array of how much each series follows its own last value, D, at index f·N + n. */
    public double[] selfWeights() {
        return selfWeights(1);
    }

    /** The same for its own value at a lag from 1 to {@link #lags}. */
    public double[] selfWeights(int lag) {
        return selfWeights[Checks.lag(lag, lags()) - 1].clone();
    }

    @Override
    public Graph nodeGraph() {
        return graphs.get(0);
    }

    @Override
    public Optional<Graph> sameTimeGraph() {
        return Optional.ofNullable(sameTimeGraph).map(Supplier::get);
    }

    @Override
    public List<EdgeScore> edgeScores() {
        return edgeScores.get();
    }

    /** The graph between features, A<sub>F</sub>, with the edges of all lags. */
    public Graph featureGraph() {
        return graphs.get(graphs.size() - 1);
    }

    /** The graph along each of {@link Layout#axes}: the nodes' first, and the features' last. */
    public List<Graph> graphs() {
        return graphs;
    }

    /** The weight of each parameter of a {@link Subspace}, in its order; empty for a Kronecker sum. */
    public Map<String, Double> parameters() {
        return subspace == null ? Map.of() : subspace.byName();
    }

    List<Subspace.Parameter> subspaceParameters() {
        return subspace == null ? List.of() : subspace.parameters;
    }

    @Override
    public double[][] inputWeights() {
        return copy("an input's weights", inputWeights, layout);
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
        return apply(1, deviation);
    }

    @Override
    public double[] apply(int lag, double[] deviation) {
        Checks.length("the deviation", deviation, layout);
        double[] self = selfWeights[Checks.lag(lag, lags()) - 1];
        double[] image = new double[deviation.length];
        if (subspace != null) {
            subspace.apply(lag, deviation, image);
            return image;
        }
        for (int i = 0; i < image.length; i++) {
            image[i] = self[i] * deviation[i];
        }
        for (GraphProduct product : products.computeIfAbsent(lag, this::productsAt)) {
            product.add(deviation, image);
        }
        return image;
    }

    private List<GraphProduct> productsAt(int lag) {
        return IntStream.range(0, graphs.size())
                .mapToObj(axis -> new GraphProduct(layout, axis, lag, graphs.get(axis)))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KsModel that
                && layout.equals(that.layout)
                && Arrays.deepEquals(selfWeights, that.selfWeights)
                && graphs.equals(that.graphs)
                && Objects.equals(subspace, that.subspace)
                && Arrays.deepEquals(inputWeights, that.inputWeights)
                && Objects.equals(trend, that.trend)
                && penalty.equals(that.penalty)
                && sameTimeGraph().equals(that.sameTimeGraph())
                && edgeScores().equals(that.edgeScores());
    }

    @Override
    public int hashCode() {
        return Objects.hash(layout, Arrays.deepHashCode(selfWeights), graphs);
    }

    @Override
    public String toString() {
        return (subspace == null ? "Kronecker-sum" : "subspace") + " model at " + layout + ", lags " + lags()
                + ", node edges ["
                + Spelling.some(nodeGraph().edges().stream().map(Edge::toString).toList()) + "]";
    }
}
