package org.ogl.baselines.internal.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Estimator;
import org.ogl.Estimators;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Resumable;
import org.ogl.fixtures.States;
import org.ogl.sim.Simulation;
import org.ogl.sim.Structure;

/** A Kronecker product leaves out a node that opens late, until it has reported in 30 pairs beyond its first period. */
class LateNodeTest {
    private static final int PERIOD = 4;
    private static final int OPENS = 100;
    private static final int JOINS = OPENS + 1 + PERIOD + 30;
    private static final int[] OTHERS = {0, 1, 2, 4, 5, 6};

    private static double[][] rows(int length) {
        double[][] rows =
                Simulation.builder(Structure.KP, 4, 2).period(PERIOD).build().samples(length);
        for (int t = 0; t < OPENS; t++) {
            rows[t][3] = Double.NaN;
            rows[t][7] = Double.NaN;
        }
        return rows;
    }

    private static Estimator fit(String spec, int nodes, double[][] rows) {
        Estimator estimator = Estimators.load().create(spec, Layout.of(nodes, 2), PERIOD);
        Arrays.stream(rows).forEach(estimator::update);
        return estimator;
    }

    private static double[] others(double[] row) {
        return IntStream.of(OTHERS).mapToDouble(i -> row[i]).toArray();
    }

    private static double weight(Estimator estimator, int target, int source) {
        return ((LinearModel) estimator.model().orElseThrow()).coefficients()[target][source];
    }

    @ParameterizedTest
    @ValueSource(strings = {"kp-lse:tolerance=1e-12", "kp-mle:tolerance=1e-12"})
    void theOthersAreForecastAsIfItWereNotThere(String spec) {
        double[][] rows = rows(OPENS + PERIOD + 3);
        Estimator without =
                fit(spec, 3, Arrays.stream(rows).map(LateNodeTest::others).toArray(double[][]::new));
        assertArrayEquals(
                without.forecast().orElseThrow(),
                others(fit(spec, 4, rows).forecast().orElseThrow()),
                1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kp-proj", "kp-lse", "kp-mle"})
    void itIsNamedUntilItJoins(String name) {
        Estimator before = fit(name, 4, rows(JOINS - 1));
        assertEquals(0, weight(before, 0, 3), 0);
        assertEquals(0, weight(before, 3, 0), 0);
        assertEquals(1, before.warnings().size());
        assertTrue(before.warnings().get(0).endsWith("reported more: n3."));

        Estimator after = fit(name, 4, rows(JOINS));
        assertNotEquals(0, weight(after, 0, 3), 0);
        assertEquals(List.of(), after.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kp-proj", "kp-lse", "kp-mle"})
    void itStaysOutAfterARestart(String name) {
        Estimator saved = fit(name, 4, rows(JOINS - 1));
        Estimator restored = fit(name, 4, new double[0][]);
        States.move(((Resumable) saved)::save, ((Resumable) restored)::restore, ((Resumable) saved).stateVersion());
        assertArrayEquals(saved.forecast().orElseThrow(), restored.forecast().orElseThrow());
    }
}
