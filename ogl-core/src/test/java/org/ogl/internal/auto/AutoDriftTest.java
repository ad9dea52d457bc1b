package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ogl.fixtures.Numbers.assertClose;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.fixtures.ExactSums;

/** After a long stream, ks-auto still equals a fresh solve from exact sums, with the full or the diagonal weighting. */
class AutoDriftTest {
    private static final Layout LAYOUT = Layout.of(3, 2);
    private static final int PERIOD = 4;
    private static final int PART = 10_000;
    private static final double TOLERANCE = 1e-8;

    /**
     * An edge's prior pulls as 1/t, and its strength rests on fourth moments, which the sums tell only to 1/√t. So a
     * series 25 times shorter gets 125 times the room.
     */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("heavy")
    void afterAShorterStream(boolean joint) {
        assertNoDrift(joint, 400_000, 125 * TOLERANCE);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterTenMillionSamples(boolean joint) {
        assertNoDrift(joint, 10_000_000, TOLERANCE);
    }

    private static void assertNoDrift(boolean joint, int length, double tolerance) {
        KsModel truth = Made.truth(LAYOUT, false, 0, 1, 1, 2);
        var estimator = Made.estimator(LAYOUT, PERIOD, Made.NEVER, false, joint);
        ExactSums sums = new ExactSums(LAYOUT.size(), PERIOD);
        for (int part = 1; part <= length / PART; part++) {
            Arrays.stream(rows(truth, part)).forEach(row -> estimator.update(sums.add(row)));
        }
        // The model lags the last few samples, so go on until it is solved again.
        double[] stale = estimator.model().orElseThrow().selfWeights();
        double[][] more = rows(truth, 0);
        int extra = 0;
        while (Arrays.equals(stale, estimator.model().orElseThrow().selfWeights())) {
            estimator.update(sums.add(more[extra++]));
        }

        KsModel model = estimator.model().orElseThrow();
        assertEquals(Made.edges(truth), Made.edges(model));
        FreshAuto fresh =
                new FreshAuto(LAYOUT, List.of(new Link(1, 0), new Link(2, 1)), sums, length + extra - 1 - PERIOD);
        assertClose(fresh.coefficients(joint), model.coefficients(), tolerance);
    }

    /** Correlated noise, about a seasonal trend that is far from 0. */
    private static double[][] rows(KsModel truth, int seed) {
        double[][] rows = Made.rows(truth, PART, 1.5, seed);
        for (int t = 0; t < PART; t++) {
            for (int a = 0; a < LAYOUT.size(); a++) {
                rows[t][a] += 10 * a + 3 * (t % PERIOD);
            }
        }
        return rows;
    }
}
