package org.ogl.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChangeTest {
    private static final List<Double> BEFORE = List.of(1.0, 1.05, 0.95, 1.02);

    /** The interval is SciPy's ttest_ind(log(now), log(before)).confidence_interval(). */
    @Test
    void aLossOfThirtyPercentIsSlower() {
        Change change = Change.of("x", BEFORE, List.of(1.3, 1.25, 1.38, 1.31));
        assertEquals(1.3035349, change.factor(), 1e-6);
        assertEquals(1.2133838, change.low(), 1e-6);
        assertEquals(1.4003841, change.high(), 1e-6);
        assertTrue(change.slower());
        assertFalse(change.unsettled());
    }

    @Test
    void oneSlowJvmOnlyCallsForMore() {
        for (List<Double> now : List.of(List.of(2.0), List.of(2.0, 1.0, 1.0, 1.0))) {
            assertFalse(Change.of("x", BEFORE, now).slower());
            assertTrue(Change.of("x", BEFORE, now).unsettled());
        }
    }

    @Test
    void aGainOrASmallLossIsSettledAtOnce() {
        for (double now : new double[] {0.5, 1, 1.1}) {
            assertFalse(Change.of("x", BEFORE, List.of(now)).slower());
            assertFalse(Change.of("x", List.of(1.0), List.of(now)).unsettled());
        }
    }
}
