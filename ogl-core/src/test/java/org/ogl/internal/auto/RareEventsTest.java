package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Series in which something happens at one step in twenty or thirty. */
class RareEventsTest {
    private static final int NODES = 16;

    private static List<String> sameTimeLinks(double[][] rows) {
        return Learnt.of(rows).model().sameTimeGraph().orElseThrow().edges().stream()
                .map(edge -> edge.sourceIndex() + "-" + edge.targetIndex())
                .toList();
    }

    private static double[][] demand(int length) {
        Random random = new Random(length);
        return Drawn.rows(length, NODES, 1, (t, a, e) -> random.nextInt(20) == 0 ? 1 + random.nextInt(19) : 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 500, 2000})
    void independentDemandHasNoLinks(int length) {
        assertEquals(List.of(), sameTimeLinks(demand(length)));
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 2000})
    void thingsThatSellTogetherAreLinked(int length) {
        double[][] rows = demand(length);
        assertEquals(List.of("0-1"), sameTimeLinks(Drawn.map(rows, (t, a, x) -> a == 1 ? x + rows[t][0] : x)));
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 2000})
    void independentPricesHaveNoLinks(int length) {
        Random random = new Random(length);
        double[] levels = new double[NODES];
        double[][] rows =
                Drawn.rows(length, NODES, 1, (t, a, e) -> 20 + (levels[a] += random.nextInt(30) == 0 ? 0.2 + e : 0));
        assertEquals(List.of(), sameTimeLinks(rows));
    }
}
