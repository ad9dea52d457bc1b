package org.ogl.internal.wald;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.KsWald.Search;
import org.ogl.KsWald.Test;
import org.ogl.KsWald.Variance;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.Heap;
import org.ogl.internal.State;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.ols.Ols;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/**
 * Projects least squares on the Kronecker sums, and zeroes the smallest node edges that a Wald test allows. The
 * hypotheses are nested, so one Cholesky factor gives every statistic. The tests wait until a result is asked for.
 */
public final class WaldDynamics implements Dynamics<KsModel> {
    private final Layout layout;
    private final NestedTests tests;
    private final Variance variance;
    private final DenseAlgebra algebra = DenseAlgebra.standard();
    private final Ols ols;
    private final Projection nodeGraph;
    private final Projection featureGraph;
    private final EdgeCovariance edgeCovariance;
    private final double[][] covariance;
    /** The edges under test, smallest first. */
    private final List<Candidate> candidates = new ArrayList<>();

    private final int[][] place;
    private final double[] standardErrors;
    private final double[] statistics;
    private final int[] freedom;
    private long pairs;
    private boolean tested;

    private record Candidate(int low, int high, double size) {}

    public WaldDynamics(Layout layout, double level, Test test, Search search, Variance variance) {
        double edgeCount = edgeCount(layout);
        Heap.require(
                8 * edgeCount * edgeCount + 8.0 * layout.size() * layout.size() + Ols.bytes(layout, Ols.Keep.RESIDUALS),
                "ks-wald",
                layout,
                "use ks-auto or ks-lasso");
        int nodes = layout.nodeCount();
        int edges = (int) edgeCount;
        this.layout = layout;
        this.variance = variance;
        tests = new NestedTests(level, test, search);
        ols = new Ols(layout, Ols.Keep.RESIDUALS, algebra);
        nodeGraph = new Projection(nodes, 1, layout.featureCount(), nodes);
        featureGraph = new Projection(layout.featureCount(), nodes, nodes, 1);
        edgeCovariance = new EdgeCovariance(layout);
        covariance = new double[edges + 1][edges + 1];
        place = new int[nodes][nodes];
        standardErrors = new double[edges];
        statistics = new double[edges];
        freedom = new int[edges];
    }

    private static double edgeCount(Layout layout) {
        return layout.nodeCount() * (layout.nodeCount() - 1.0) / 2;
    }

    static double operations(Layout layout) {
        double edges = edgeCount(layout);
        return Ols.operations(layout) + edges * edges * (edges / 6 + Math.pow(layout.featureCount(), 2));
    }

    /**
     * The informative pairs from which the covariance has full rank. With r residual degrees of freedom it is singular
     * if some symmetric matrix with a zero diagonal annihilates rF vectors of length N. Symmetric matrices that do so
     * span k(k + 1)/2 dimensions, with k = N − rF, and the zero diagonal takes N of those.
     */
    static long pairsNeeded(Layout layout, Test test) {
        long spare = (long) ((Math.sqrt(8.0 * layout.nodeCount() + 1) - 1) / 2);
        long residual = (layout.nodeCount() - spare + layout.featureCount() - 1) / layout.featureCount();
        return layout.size() + Math.max(residual, test == Test.F ? 2 : 1);
    }

    @Override
    public void learn(Pair pair) {
        ols.learn(pair);
        nodeGraph.observe(pair.nodes());
        featureGraph.observe(pair.features());
        pairs = pair.count();
        tested = false;
    }

    @Override
    public boolean ready() {
        if (!tested && ols.sums().informativePairs() >= pairsNeeded(layout, tests.test())) {
            nodeGraph.project(ols);
            featureGraph.project(ols);
            sortEdges();
            measure();
            int zeroed = tests.zeroed(statistics, freedom, candidates.size(), pairs - ols.rank() - 1.0);
            candidates.subList(0, zeroed).forEach(edge -> nodeGraph.set(edge.low(), edge.high(), 0));
            tested = true;
        }
        return tested;
    }

    private void sortEdges() {
        candidates.clear();
        for (int i = 0; i < place.length; i++) {
            for (int j = i + 1; j < place.length; j++) {
                if (nodeGraph.cells(i, j) > 0) {
                    candidates.add(new Candidate(i, j, Math.abs(nodeGraph.weight(i, j))));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::size));
        for (int[] row : place) {
            Arrays.fill(row, candidates.size());
        }
        for (int k = 0; k < candidates.size(); k++) {
            Candidate edge = candidates.get(k);
            place[edge.low()][edge.high()] = k;
            place[edge.high()][edge.low()] = k;
        }
    }

    /** Finds the statistics. They do not depend on an edge's scale, so they take the sum of its cells. */
    private void measure() {
        int count = candidates.size();
        double divisor = variance == Variance.PLAIN
                ? (double) pairs
                : (double) (ols.sums().informativePairs() - ols.rank());
        edgeCovariance.fill(ols.residuals(), ols.inverse(), place, count, covariance);
        for (int k = 0; k < count; k++) {
            Candidate edge = candidates.get(k);
            int cells = nodeGraph.cells(edge.low(), edge.high());
            statistics[k] = cells * nodeGraph.weight(edge.low(), edge.high());
            standardErrors[k] = Math.sqrt(covariance[k][k] / divisor) / cells;
        }
        algebra.cholesky(covariance, count);
        Rows.forward(covariance, count, statistics);
        double sum = 0;
        int rank = 0;
        for (int k = 0; k < count; k++) {
            sum += statistics[k] * statistics[k];
            rank += covariance[k][k] == 0 ? 0 : 1;
            statistics[k] = divisor * sum;
            freedom[k] = rank;
        }
    }

    /** A new array of the statistics for p = 1, 2, …; only after {@link #ready} has said yes. */
    public double[] statistics() {
        return Arrays.copyOf(statistics, candidates.size());
    }

    @Override
    public void apply(double[] deviation, double[] image) {
        double[][] bySource = ols.bySource();
        for (int i = 0; i < image.length; i++) {
            image[i] = bySource[i][i] * deviation[i];
        }
        nodeGraph.addImage(deviation, image);
        featureGraph.addImage(deviation, image);
    }

    @Override
    public KsModel model(Trend trend, Overlap nodes, Overlap features) {
        double[] selfWeights = new double[layout.size()];
        Arrays.setAll(selfWeights, i -> ols.bySource()[i][i]);
        Graph.Builder nodeEdges = Graph.builder(layout.nodes(), false);
        for (int k = 0; k < candidates.size(); k++) {
            int i = candidates.get(k).low();
            int j = candidates.get(k).high();
            nodeEdges.add(i, j, nodeGraph.weight(i, j), standardErrors[k], nodes.together(i, j));
        }
        Graph.Builder featureEdges = Graph.builder(layout.features(), false);
        for (int f = 0; f < layout.featureCount(); f++) {
            for (int g = f + 1; g < layout.featureCount(); g++) {
                featureEdges.add(f, g, featureGraph.weight(f, g), Double.NaN, features.together(f, g));
            }
        }
        return KsModel.of(layout, selfWeights, nodeEdges.build(), featureEdges.build())
                .withTrend(trend);
    }

    @Override
    public List<String> warnings() {
        if (!ready()) {
            return List.of(ols.tooEarly("ks-wald", pairsNeeded(layout, tests.test())));
        }
        List<String> warnings = new ArrayList<>(ols.warnings());
        UnitCheck.warning(layout, ols.sums().xx()).ifPresent(warnings::add);
        return warnings;
    }

    @Override
    public void exchange(State state) throws IOException {
        pairs = state.value(pairs);
        ols.exchange(state);
        nodeGraph.exchange(state);
        featureGraph.exchange(state);
    }
}
