package org.ogl.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ogl.Estimator;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.State;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;
import org.ogl.internal.season.SeasonalEstimator;

/** Made-up series with a known model, and ways to feed them to the parts of the estimator. */
final class Made {
    static final double NEVER = SeasonalEstimator.NO_FORGETTING;

    private Made() {}

    /** Edges of weight ±0.25 between the given pairs of nodes, from the first to the second. */
    static KsModel truth(Layout layout, boolean directed, int... ends) {
        Graph.Builder nodes = Graph.builder(layout.nodes(), directed);
        for (int k = 0; k < ends.length; k += 2) {
            nodes.add(ends[k], ends[k + 1], k % 4 == 0 ? 0.25 : -0.25);
        }
        Graph.Builder features = Graph.builder(layout.features(), true);
        for (int f = 1; f < layout.featureCount(); f++) {
            features.add(f - 1, f, 0.2);
        }
        double[] self = new double[layout.size()];
        for (int a = 0; a < self.length; a++) {
            self[a] = 0.1 * (a % 4);
        }
        return KsModel.of(layout, self, nodes.build(), features.build());
    }

    /** A series whose noise has unequal variances and a common shock of the given size. */
    static double[][] rows(KsModel truth, int length, double shock, long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[length][];
        double[] last = new double[truth.layout().size()];
        for (int t = 0; t < length; t++) {
            last = truth.apply(last);
            double common = shock * random.nextGaussian();
            for (int a = 0; a < last.length; a++) {
                last[a] += common + (0.8 + 0.2 * (a % 3)) * random.nextGaussian();
            }
            rows[t] = last.clone();
        }
        return rows;
    }

    static double[][] withGaps(double[][] rows, double share, long seed) {
        Random random = new Random(seed);
        for (double[] row : rows) {
            for (int a = 0; a < row.length; a++) {
                row[a] = random.nextDouble() < share ? Double.NaN : row[a];
            }
        }
        return rows;
    }

    /** The estimator, with the full or the diagonal weighting whatever its size. */
    static SeasonalEstimator<KsModel> estimator(
            Layout layout, int period, double halfLife, boolean directed, boolean joint) {
        return new SeasonalEstimator<>(layout, period, halfLife, new AutoDynamics(layout, period, directed, joint));
    }

    static <E extends Estimator> E fed(E estimator, double[][] rows) {
        for (double[] row : rows) {
            estimator.update(row);
        }
        return estimator;
    }

    static String edges(KsModel model) {
        return model.nodeGraph().edges().stream()
                .map(edge -> edge.source() + "-" + edge.target())
                .collect(Collectors.joining(" "));
    }

    /** Hands over each centred pair, and returns copies of them with their final weights. */
    static List<Seen> pairs(Layout layout, int period, double halfLife, double[][] rows, Consumer<Pair> taker) {
        List<Seen> seen = new ArrayList<>();
        Dynamics<KsModel> recorder = new Dynamics<>() {
            @Override
            public void learn(Pair pair) {
                seen.forEach(earlier -> earlier.fade *= pair.decay());
                seen.add(new Seen(pair));
                taker.accept(pair);
            }

            @Override
            public boolean ready() {
                return false;
            }

            @Override
            public void apply(double[] deviation, double[] image) {
                throw new AssertionError();
            }

            @Override
            public KsModel model(Trend trend, Overlap nodes, Overlap features) {
                throw new AssertionError();
            }

            @Override
            public void exchange(State state) {
                throw new AssertionError();
            }
        };
        fed(new SeasonalEstimator<>(layout, period, halfLife, recorder), rows);
        return seen;
    }

    static final class Seen {
        final double[] previous;
        final double[] current;
        final boolean[] known;
        final double weight;
        double fade = 1;

        Seen(Pair pair) {
            previous = pair.previous().clone();
            current = pair.current().clone();
            known = pair.currentKnown().clone();
            weight = pair.weight();
        }
    }
}
