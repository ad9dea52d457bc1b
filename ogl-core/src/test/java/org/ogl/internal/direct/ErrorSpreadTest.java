package org.ogl.internal.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;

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

    /** Four times as often in the last quarter. */
    private static double spike(int origin) {
        return origin % (origin < ROWS / 4 ? 5 : 20) == 0 ? 1 : -0.01;
    }

    @Test
    void normalErrorsGiveNormalQuantiles() {
        double[] noise = Numbers.gaussian(1, ROWS, 1)[0];
        ErrorSpread spread = spread(o -> noise[o]);
        assertEquals(1.96, spread.quantile(0, 0, 0.975, 1), 0.15);
        assertEquals(-1.5 * 1.96, spread.quantile(0, 0, 0.025, 1.5), 0.25);
    }

    @Test
    void spikesThatComeMoreOftenAreNoHigher() {
        ErrorSpread spread = spread(ErrorSpreadTest::spike);
        assertEquals(1, spread.quantile(0, 0, 0.975, 1.5), 1e-12);
    }

    @Test
    void aLateStormIsNotHeldToItsRecord() {
        double[] noise = Numbers.gaussian(1, ROWS, 1)[0];
        ErrorSpread spread = spread(o -> noise[o] * (o < ROWS / 10 ? 8 : 1));
        assertEquals(10 * spread.quantile(0, 0, 0.975, 1), spread.quantile(0, 0, 0.975, 10), 1e-9);
    }
}
