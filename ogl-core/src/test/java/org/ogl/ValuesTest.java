package org.ogl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ogl.Refusals.assertRefused;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** Layouts, graphs, trends and models. */
class ValuesTest {
    private static final List<String> ABC = List.of("a", "b", "c");

    @Test
    void aLayoutNamesItsCells() {
        Layout layout = Layout.of(ABC, List.of("x", "y"));
        assertEquals(
                List.of(3, 2, 6, 5),
                List.of(layout.nodeCount(), layout.featureCount(), layout.size(), layout.index(2, 1)));
        assertEquals("b:y", layout.seriesName(4));
        assertEquals("N=3, F=2", layout.toString());
        assertEquals(Layout.of(List.of("n0"), List.of("f0")), Layout.of(1, 1));
        assertEquals(Layout.of(2, 1).hashCode(), Layout.of(2, 1).hashCode());
        assertNotEquals(Layout.of(2, 1).hashCode(), Layout.of(2, 2).hashCode());
        assertNotEquals(Layout.of(2, 1), Layout.of(2, 2));
        assertNotEquals(Layout.of(2, 1), Layout.of(1, 1));
    }

    @Test
    void aLayoutRefusesWhatCannotBeIndexed() {
        assertRefused("the node 'a' is named twice", () -> Layout.of(List.of("a", "a"), ABC));
        assertRefused("got 0 nodes", () -> Layout.of(List.of(), ABC));
        assertRefused("and 0 features", () -> Layout.of(3, 0));
        assertRefused("at most 2147483639 cells", () -> Layout.of(50_000, 50_000));
    }

    @Test
    void anUndirectedGraphListsEachEdgeOnceInOrder() {
        Graph graph = Graph.builder(ABC, false)
                .add(2, 1, 0.5, 0.1, 0)
                .add(1, 0, -2)
                .add(0, 2, 0)
                .build();
        assertEquals("[a -- b: -2.0, b -- c: 0.5]", graph.toString());
        assertArrayEquals(new double[][] {{0, -2, 0}, {-2, 0, 0.5}, {0, 0.5, 0}}, graph.matrix());
        assertEquals(OptionalDouble.empty(), graph.edges().get(0).standardError());
        assertEquals(OptionalLong.empty(), graph.edges().get(0).pairs());
        assertEquals(OptionalDouble.of(0.1), graph.edges().get(1).standardError());
        assertEquals(OptionalLong.of(0), graph.edges().get(1).pairs());
        assertFalse(graph.directed());
    }

    @Test
    void anArcRunsFromItsColumnToItsRow() {
        Graph graph = Graph.builder(ABC, true).add(2, 0, 3).build();
        assertEquals("[c -> a: 3.0]", graph.toString());
        assertArrayEquals(new double[][] {{0, 0, 3}, {0, 0, 0}, {0, 0, 0}}, graph.matrix());
    }

    @Test
    void aGraphRefusesBadEdges() {
        assertRefused("two different vertices", () -> Graph.builder(ABC, true).add(1, 1, 1));
        assertRefused("got -1, 1", () -> Graph.builder(ABC, true).add(-1, 1, 1));
        assertRefused("got 0, 3", () -> Graph.builder(ABC, true).add(0, 3, 1));
        assertRefused("NaN", () -> Graph.builder(ABC, true).add(0, 1, Double.NaN));
        assertRefused(
                "added twice",
                () -> Graph.builder(ABC, false).add(0, 1, 1).add(1, 0, 2).build());
    }

    private static Edge edge(boolean directed, int source, int target, double weight, double error, long pairs) {
        return Graph.builder(ABC, directed)
                .add(source, target, weight, error, pairs)
                .build()
                .edges()
                .get(0);
    }

    @Test
    void edgesAreEqualByValue() {
        Edge edge = edge(true, 0, 1, 2, 3, 4);
        assertEquals(edge, edge(true, 0, 1, 2, 3, 4));
        assertEquals(edge.hashCode(), edge(true, 0, 1, 2, 3, 4).hashCode());
        assertNotEquals(edge.hashCode(), edge(true, 0, 1, 5, 3, 4).hashCode());
        for (Edge other : List.of(
                edge(false, 0, 1, 2, 3, 4),
                edge(true, 2, 1, 2, 3, 4),
                edge(true, 0, 2, 2, 3, 4),
                edge(true, 0, 1, 5, 3, 4),
                edge(true, 0, 1, 2, 5, 4),
                edge(true, 0, 1, 2, 3, 5))) {
            assertNotEquals(edge, other);
        }
    }

    @Test
    void aModelIsTheKroneckerSumOfItsGraphs() {
        Layout layout = Layout.of(List.of("a", "b"), List.of("x", "y"));
        Graph nodes = Graph.builder(layout.nodes(), false).add(0, 1, 5).build();
        Graph features = Graph.builder(layout.features(), true).add(0, 1, 7).build();
        double[] self = {1, 2, 3, 4};
        KsModel model = KsModel.of(layout, self, nodes, features);
        self[0] = 9;
        model.selfWeights()[1] = 9;
        assertArrayEquals(
                new double[][] {{1, 5, 0, 0}, {5, 2, 0, 0}, {7, 0, 3, 5}, {0, 7, 5, 4}}, model.coefficients());
        assertTrue(model.trend().isEmpty() && model.penalty().isEmpty());
        KsModel whole = model.withPenalty(0.5).withTrend(Trend.of(new double[][] {self}));
        self[1] = 8;
        assertEquals(OptionalDouble.of(0.5), whole.penalty());
        assertEquals(1, whole.trend().orElseThrow().period());
        assertArrayEquals(new double[] {9, 2, 3, 4}, whole.trend().orElseThrow().means(0));
        assertRefused("the deviation has 1 values", () -> model.apply(new double[1]));
        assertRefused("the self weights", () -> KsModel.of(layout, new double[1], nodes, features));
        assertRefused("vertices must be", () -> KsModel.of(layout, self, features, features));
        assertRefused("vertices must be", () -> KsModel.of(layout, self, nodes, nodes));
    }

    @Test
    void theStrongestEdgesAreTheLargestInSize() {
        Graph graph = Graph.builder(ABC, false)
                .add(0, 1, 2)
                .add(0, 2, 1)
                .add(1, 2, -3)
                .build();
        assertEquals("[b -- c: -3.0, a -- b: 2.0]", graph.strongest(2).toString());
    }

    @Test
    void aDenseMatrixBeyondTheHeapIsRefused() {
        Layout layout = Layout.of(1000, 1000);
        KsModel model = KsModel.of(
                layout,
                new double[layout.size()],
                Graph.builder(layout.nodes(), false).build(),
                Graph.builder(layout.features(), false).build());
        assertRefused("the dense coefficient matrix needs 8000.0 GB", model::coefficients);
    }

    @Test
    void aFeatureEdgeActsAtEveryNode() {
        Layout layout = Layout.of(2, 3);
        KsModel model = KsModel.of(
                layout,
                new double[6],
                Graph.builder(layout.nodes(), false).build(),
                Graph.builder(layout.features(), true).add(2, 1, 10).build());
        assertArrayEquals(new double[] {0, 0, 50, 60, 0, 0}, model.apply(new double[] {1, 2, 3, 4, 5, 6}));
    }
}
