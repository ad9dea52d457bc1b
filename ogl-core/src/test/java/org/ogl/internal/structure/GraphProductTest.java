package org.ogl.internal.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.Axis;
import org.ogl.Graph;
import org.ogl.Layout;

class GraphProductTest {
    /** Against a sum over all pairs of series that differ only along the axis. */
    @ParameterizedTest
    @CsvSource({"9,2,0,true,1", "9,2,0,false,0.1", "9,2,2,true,1", "2,9,2,true,0.8", "2,9,2,false,0.8", "1,1,1,false,1"
    })
    void denseAndSparseGraphsGiveTheKroneckerProduct(
            int nodes, int features, int place, boolean directed, double share) {
        Layout layout = Layout.of(nodes, features).withAxis("band", List.of("low", "middle", "high"));
        Axis axis = layout.axes().get(place);
        Random random = new Random(1);
        Graph.Builder graph = Graph.builder(axis.levels(), directed);
        double[][] weights = new double[axis.size()][axis.size()];
        for (int target = 0; target < axis.size(); target++) {
            for (int source = 0; source < (directed ? axis.size() : target); source++) {
                if (source != target && random.nextDouble() < share) {
                    weights[target][source] = random.nextGaussian();
                    weights[source][target] += directed ? 0 : weights[target][source];
                    graph.lag(1).add(source, target, 7).lag(2).add(source, target, weights[target][source]);
                }
            }
        }
        double[] deviation =
                random.doubles(layout.size()).map(x -> x < 0.3 ? 0 : x).toArray();
        double[] image = random.doubles(layout.size()).toArray();
        double[] expected = image.clone();
        for (int a = 0; a < expected.length; a++) {
            for (int b = 0; b < expected.length; b++) {
                if (a - axis.level(a) * axis.stride() == b - axis.level(b) * axis.stride()) {
                    expected[a] += weights[axis.level(a)][axis.level(b)] * deviation[b];
                }
            }
        }
        new GraphProduct(layout, place, 2, graph.build()).add(deviation, image);
        assertArrayEquals(expected, image, 1e-12);
    }
}
