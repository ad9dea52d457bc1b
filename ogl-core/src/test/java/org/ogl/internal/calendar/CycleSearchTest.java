package org.ogl.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.fixtures.Numbers;

/** Four series that share a shape, under noise of variance 1. */
class CycleSearchTest {
    private static final int SEEDS = 10;

    private static OptionalDouble find(int length, long seed, IntToDoubleFunction shape) {
        double[][] series = Numbers.gaussian(4, length, seed);
        for (double[] values : series) {
            for (int t = 0; t < length; t++) {
                values[t] += shape.applyAsDouble(t);
            }
        }
        return CycleSearch.find(
                Decomposition.of(series, LongStream.range(0, length).toArray(), 1, List.of()));
    }

    private static double bump(double phase, double centre) {
        return 8 * Math.exp(-Math.pow((phase - centre) / 0.06, 2));
    }

    @ParameterizedTest
    @CsvSource({"12,7", "12,10", "12,14", "24,6", "24,10", "24,20", "24,50", "96,20", "96,40"})
    void aSpikeGivesItsOwnPeriodAndNotAHarmonics(int period, int turns) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertEquals(OptionalDouble.of(period), find(period * turns, seed, t -> t % period == 3 ? 8 : 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"24,8", "30.4,8", "30.4,12", "96,7", "96,10"})
    void twoRushHoursAreOneCycle(double period, int turns) {
        for (int seed = 0; seed < SEEDS; seed++) {
            OptionalDouble found = find(
                    (int) (period * turns),
                    seed,
                    t -> bump(t % period / period, 0.33) + bump(t % period / period, 0.72));
            assertEquals(period, found.orElse(0), 0.05 * period / turns, "seed " + seed);
        }
    }

    @Test
    void aFasterCycleIsNotTakenForAHarmonicOfBoth() {
        for (int seed = 0; seed < SEEDS; seed++) {
            OptionalDouble found = find(900, seed, t -> 3 * Math.sin(2 * Math.PI * t / 30) + (t % 7 == 0 ? 8 : 0));
            assertEquals(OptionalDouble.of(30), found);
        }
    }

    @ParameterizedTest
    @CsvSource({"24,3000", "7,300"})
    void aLongOutageDoesNotHideALine(int period, int length) {
        for (int seed = 0; seed < SEEDS; seed++) {
            IntToDoubleFunction wave =
                    t -> t > 0.35 * length && t < 0.55 * length ? Double.NaN : 20 * Math.sin(2 * Math.PI * t / period);
            assertEquals(OptionalDouble.of(period), find(length, seed, wave));
        }
    }

    @Test
    void regularGapsDoNotTurnALineIntoItsEcho() {
        for (int seed = 0; seed < SEEDS; seed++) {
            IntToDoubleFunction wave = t -> t % 7 >= 5 ? Double.NaN : 10 * Math.sin(2 * Math.PI * t / 10);
            assertEquals(OptionalDouble.of(10), find(600, seed, wave));
        }
    }

    @ParameterizedTest
    @CsvSource({"7,30.44,365", "12,50,600", "24,100,2000"})
    void aSlowerCycleNearAMultipleIsNotTakenForIt(int period, double slower, int length) {
        for (int seed = 0; seed < SEEDS; seed++) {
            IntToDoubleFunction waves =
                    t -> 4 * Math.sin(2 * Math.PI * t / period) + 2 * Math.sin(2 * Math.PI * t / slower);
            assertEquals(OptionalDouble.of(period), find(length, seed, waves));
        }
    }

    @Test
    void twoLoneSpikesAreNoCycle() {
        for (int apart = 15; apart < 60; apart++) {
            int second = 100 + apart;
            assertEquals(OptionalDouble.empty(), find(240, apart, t -> t == 100 || t == second ? 50 : 0));
        }
    }
}
