package org.ogl.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.fixtures.Numbers;

class DecompositionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 60, 110, 118})
    void oneShockShowsNoCycleWhereverItFalls(int row) {
        double[][] series = Numbers.gaussian(4, 120, row);
        for (double[] values : series) {
            values[row] -= 100;
        }
        Decomposition found = Decomposition.of(series, LongStream.range(0, 120).toArray(), 1, List.of(12.0));
        assertEquals(List.of(), found.shown());
    }
}
