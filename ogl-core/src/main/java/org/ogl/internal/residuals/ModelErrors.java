package org.ogl.internal.residuals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.gls.Equations;
import org.ogl.internal.gls.Learner.TriedArc;
import org.ogl.internal.online.LagBuffer;
import org.ogl.internal.online.Pair;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.GraphTerm;
import org.ogl.internal.structure.PairBatch;

/**
 * The model's errors on pairs that it had not seen, clipped, and what they tell: the {@link SameTimeGraph}, the
 * {@link ErrorProbe} and the {@link BreakDetector}. They wait for the next solution's weighting.
 */
public final class ModelErrors {
    /** In standard deviations. */
    private static final double CLIP = 4;
    /** For the scale. At four, that of a series with rare events would shrink until only its mean was left. */
    private static final double SCALE_CLIP = 12;
    /** An error's scale follows about so many of the last. */
    private static final double SCALE_MEMORY = 400;
    /** Keeps nearly dependent features from being blown up when they are made independent. */
    private static final double FEATURE_RIDGE = 0.05;

    /** With fewer nodes, their mean would take the place of true edges. */
    private static final int FEWEST_NODES = 8;

    public final ErrorProbe probe;
    public final BreakDetector breaks = new BreakDetector();
    public final double[] variances;
    private final Layout layout;
    /** The waiting errors, each with the errors before it as its regressors. */
    private final PairBatch waiting;

    private final double[] earlier;
    private final double[] error;
    private final double[] counts;
    private final double[][] featureProducts;
    /** Each batch makes a new array, so that a model can keep it. */
    private double[][] nodeProducts;

    /** The sum of the fourth powers of what makes the nodes' products. */
    private double fourthPowers;

    private double pairs;
    private @Nullable Supplier<SameTimeGraph> sameTime;

    public ModelErrors(Layout layout, int depth) {
        this.layout = layout;
        Regressors shape = new Regressors(layout, depth);
        probe = new ErrorProbe(layout, depth);
        waiting = new PairBatch(shape);
        earlier = new double[shape.size()];
        error = new double[layout.size()];
        variances = new double[layout.size()];
        counts = new double[layout.size()];
        featureProducts = new double[layout.featureCount()][layout.featureCount()];
        nodeProducts = new double[layout.nodeCount()][layout.nodeCount()];
    }

    public static double bytes(Layout layout, int depth) {
        return Double.BYTES * (4.0 * depth + 4) * layout.nodeCount() * layout.nodeCount();
    }

    public void add(Pair pair, Coefficients model) {
        model.apply(pair.regressors(), error);
        double root = Math.sqrt(pair.weight());
        for (int a = 0; a < error.length; a++) {
            error[a] = pair.responseKnown()[a] ? root * (pair.response()[a] - error[a]) : 0;
            if (error[a] != 0) {
                double limit = counts[a] < CLIP ? Double.POSITIVE_INFINITY : CLIP * Math.sqrt(variances[a]);
                double size = Math.min(Math.abs(error[a]), SCALE_CLIP / CLIP * limit);
                error[a] = Math.max(-limit, Math.min(error[a], limit));
                counts[a] = Math.min(counts[a] + 1, SCALE_MEMORY);
                // The s-th error weighs s, so that the first models' errors are soon forgotten.
                variances[a] += 2 * (size * size - variances[a]) / (counts[a] + 1);
            }
        }
        waiting.add(pair.decay(), Math.signum(root), earlier, error);
        LagBuffer.shift(earlier, probe.depth, error);
    }

    /** Takes in the waiting errors, given the model that made them and their pairs. */
    public void absorb(Equations equations, Coefficients model, PairBatch batch) {
        double[] scales = Arrays.stream(variances).map(Math::sqrt).toArray();
        double[][] errors = Arrays.copyOf(waiting.responses(), waiting.size());
        double[][] weighted = equations.weighted(errors);
        probe.follow(model);
        probe.add(weighted, Arrays.copyOf(waiting.regressors(), errors.length), waiting.fade());
        addProducts(errors, scales);
        double[][] byEdges = new double[errors.length][scales.length];
        for (int k = 0; k < errors.length; k++) {
            model.applySparse(batch.regressors()[batch.size() - errors.length + k], byEdges[k]);
        }
        double[][] weightedEdges = equations.weighted(byEdges);
        for (int k = 0; k < errors.length; k++) {
            breaks.add(
                    Rows.dot(byEdges[k], weighted[k]),
                    Rows.dot(byEdges[k], weightedEdges[k]) / equations.dofCorrection());
        }

        waiting.clear();
        sameTime = null;
    }

    /** Each feature counts as one more sample of the nodes, once the features have been made independent. */
    private void addProducts(double[][] errors, double[] scales) {
        int nodes = nodeProducts.length;
        int features = featureProducts.length;
        double[][][] cells = new double[errors.length][features][nodes];
        Arrays.stream(featureProducts).forEach(row -> Rows.scale(row, waiting.fade(), 0, features));
        for (int k = 0; k < errors.length; k++) {
            for (int a = 0; a < scales.length; a++) {
                cells[k][a / nodes][a % nodes] = scales[a] > 0 ? errors[k][a] / scales[a] : 0;
            }
            for (int f = 0; f < features; f++) {
                for (int g = f; g < features; g++) {
                    featureProducts[f][g] += Rows.dot(cells[k][f], cells[k][g]);
                }
            }
        }
        pairs = waiting.fade() * pairs + errors.length;
        double[][] factor = new double[features][features];
        for (int f = 0; f < features; f++) {
            Rows.setScaled(factor[f], 1 / (Math.max(pairs, 1) * nodes), featureProducts[f]);
            factor[f][f] += FEATURE_RIDGE;
        }
        new JavaAlgebra().cholesky(factor, features);
        for (double[][] pair : cells) {
            for (int f = 0; f < features; f++) {
                for (int g = 0; g < f; g++) {
                    Rows.add(pair[f], -factor[g][f], pair[g], 0, nodes);
                }
                Rows.scale(pair[f], 1 / factor[f][f], 0, nodes);
            }
        }
        double[][] rows = Arrays.stream(cells).flatMap(Arrays::stream).toArray(double[][]::new);
        fourthPowers *= waiting.fade();
        for (double[] row : rows) {
            for (double value : row) {
                fourthPowers += value * value * value * value;
            }
        }
        double[][] sums = new double[nodes][nodes];
        if (rows.length > 0) {
            new JavaAlgebra().multiply(Rows.transposed(rows), rows, sums);
        }
        for (int i = 0; i < nodes; i++) {
            Rows.add(sums[i], waiting.fade(), nodeProducts[i], 0, nodes);
        }
        nodeProducts = sums;
    }

    /** Whether the nodes' errors mostly go one way, by more than a shock with random loadings would make them. */
    public boolean showsCommonDriver() {
        int nodes = nodeProducts.length;
        double sum = 0;
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                sum += nodeProducts[i][j] == 0
                        ? 0
                        : nodeProducts[i][j] / Math.sqrt(nodeProducts[i][i] * nodeProducts[j][j]);
            }
        }
        return nodes >= FEWEST_NODES
                && sum / GraphTerm.edges(nodes, false) > 0.05 + 2 / (nodes * Math.sqrt(featureProducts.length));
    }

    /** The model with its same-time graph and its edge scores, which are worked out only if they are asked for. */
    public KsModel describe(KsModel model, List<TriedArc> tried) {
        double count = Math.max(pairs, 1) * layout.featureCount();
        if (sameTime == null) {
            double[][] held = nodeProducts;
            double fourths = fourthPowers;
            Map<Boolean, SameTimeGraph> once = new ConcurrentHashMap<>();
            sameTime = () -> once.computeIfAbsent(true, key -> new SameTimeGraph(held, fourths, count));
        }
        Supplier<SameTimeGraph> graph = sameTime;
        ErrorProbe.ArcSquares absent = probe.arcSquares();
        return model.withSameTimeGraph(() -> graph.get().graph(layout.nodes()))
                .withEdgeScores(() -> EdgeScores.of(model.nodeGraph(), tried, absent, probe.depth, graph.get(), count));
    }

    public void exchange(State state) throws IOException {
        probe.exchange(state.part("probe"));
        breaks.exchange(state.part("breaks"));
        waiting.exchange(state.part("waiting"));
        state.array("earlier", earlier);
        state.array("variances", variances);
        state.array("counts", counts);
        state.array("feature-products", featureProducts);
        state.array("node-products", nodeProducts);
        pairs = state.value("pairs", pairs);
        state.optional("tails", tails -> fourthPowers = tails.value("fourth-powers", fourthPowers));
    }
}
