package org.ogl.internal.wald;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;

/** A series whose only node edges are {0,1} and {1,2}, with unequal, correlated noise and a trend of period 2. */
final class KnownSeries implements Supplier<double[]> {
    private final KsModel truth;
    private final Random random;
    private double[] state;
    private long row;

    KnownSeries(Layout layout, long seed) {
        Graph.Builder nodes = Graph.builder(layout.nodes(), false);
        for (int j = 1; j < Math.min(3, layout.nodeCount()); j++) {
            nodes.add(j - 1, j, j == 1 ? 0.3 : -0.25);
        }
        Graph.Builder features = Graph.builder(layout.features(), false);
        if (layout.featureCount() > 1) {
            features.add(0, 1, 0.15);
        }
        double[] self = new double[layout.size()];
        Arrays.setAll(self, i -> 0.3 - 0.2 * (i % 3));
        truth = KsModel.of(layout, self, nodes.build(), features.build());
        random = new Random(new Random(seed).nextLong());
        state = new double[layout.size()];
    }

    @Override
    public double[] get() {
        state = truth.apply(state);
        double shock = random.nextGaussian();
        double[] sample = new double[state.length];
        for (int i = 0; i < state.length; i++) {
            state[i] += (1 + 0.5 * (i % 2)) * random.nextGaussian() + shock;
            sample[i] = state[i] + i + 3 * (row % 2);
        }
        row++;
        return sample;
    }
}
