package org.ogl.sim;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.random.RandomGenerator;
import org.ogl.Edge;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;

/** Draws Kronecker-sum truths. */
final class KsTruth {
    private KsTruth() {}

    /** A model with ‖A‖₂ as given. The seed fixes D and the feature graph; {@code nodes} draws the node graph. */
    static KsModel draw(Layout layout, int edges, long seed, RandomGenerator nodes, double norm) {
        RandomGenerator random = Draws.WEIGHTS.from(seed);
        double[] self = Draws.weights(random, layout.size());
        KsModel raw = KsModel.of(layout, self, sparse(layout.nodes(), edges, nodes), full(layout.features(), random));
        double factor = norm / SpectralNorm.of(layout.size(), x -> raw.apply(raw.apply(x)));
        return KsModel.of(
                layout,
                Arrays.stream(self).map(weight -> weight * factor).toArray(),
                scaled(raw.nodeGraph(), factor),
                scaled(raw.featureGraph(), factor));
    }

    private static Graph sparse(List<String> vertices, int edges, RandomGenerator random) {
        int size = vertices.size();
        Set<Long> pairs = new HashSet<>();
        Graph.Builder graph = Graph.builder(vertices, false);
        while (pairs.size() < edges) {
            int i = random.nextInt(size);
            int j = random.nextInt(size);
            if (i < j && pairs.add((long) i * size + j)) {
                graph.add(i, j, Draws.weights(random, 1)[0]);
            }
        }
        return graph.build();
    }

    private static Graph full(List<String> vertices, RandomGenerator random) {
        Graph.Builder graph = Graph.builder(vertices, false);
        for (int j = 1; j < vertices.size(); j++) {
            double[] weights = Draws.weights(random, j);
            for (int i = 0; i < j; i++) {
                graph.add(i, j, weights[i]);
            }
        }
        return graph.build();
    }

    private static Graph scaled(Graph graph, double factor) {
        Graph.Builder scaled = Graph.builder(graph.vertices(), false);
        for (Edge edge : graph.edges()) {
            scaled.add(edge.sourceIndex(), edge.targetIndex(), edge.weight() * factor);
        }
        return scaled.build();
    }
}
