package org.ogl.internal.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ogl.fixtures.Numbers;

class ErrorSpreadTest {
    private static final int ROWS = 2000;

    /** Of one series' errors, the latest first. */
    private static ErrorSpread spread(IntToDoubleFunction error) {
        ErrorSpread spread = new ErrorSpread(1, 1);
        int[] origins = IntStream.range(0, ROWS).map(o -> ROWS - 1 - o).toArray();
        spread.add(0, IntStream.range(0, ROWS).mapToDouble(error).toArray(), origins, new long[ROWS]);
        spread.close();
        return spread;
    }

    @Test
    void normalErrorsGiveNormalQuantiles() {
        double[] noise = Numbers.gaussian(1, ROWS, 1)[0];
        ErrorSpread spread = spread(o -> noise[o]);
        assertEquals(1.96, spread.quantile(0, 0, 0.975, 0), 0.15);
        assertEquals(-1.5 * 1.96, spread.quantile(0, 0, 0.025, 0.5), 0.25);
    }

    @Test
    void spikesThatComeMoreOftenAreNoHigher() {
        ErrorSpread spread = spread(o -> o % (o < ROWS / 4 ? 5 : 20) == 0 ? 1 : -0.01);
        assertEquals(1, spread.quantile(0, 0, 0.975, 0), 1e-12);
    }

    @Test
    void aTailThatWasHardlySeenMayPassItsRecord() {
        ErrorSpread spread = spread(o -> o < ROWS / 4 ? 1 : 0.1);
        assertTrue(spread.quantile(0, 0, 0.975, 0) > 1);
    }
}
