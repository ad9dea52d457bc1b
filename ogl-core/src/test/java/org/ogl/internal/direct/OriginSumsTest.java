package org.ogl.internal.direct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against sums that are added up one origin at a time, for each horizon alone. */
class OriginSumsTest {
    private static final int ROWS = 300;
    private static final int[] ORIGINS =
            IntStream.iterate(ROWS - 1, t -> t > 20, t -> t - 1).toArray();

    private static double[][] walks(double gaps) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] series = new double[3][ROWS + 5];
        for (double[] values : series) {
            double level = 0;
            for (int t = 0; t < values.length; t++) {
                level += random.nextGaussian();
                values[t] = random.nextDouble() < gaps ? Double.NaN : level;
            }
        }
        return series;
    }

    private static AdjustedSeries adjusted(double[][] series) {
        return new AdjustedSeries(
                series, LongStream.range(0, ROWS + 5).toArray(), new double[] {1, 1, 1}, ROWS, new int[] {7});
    }

    private static double[][] plainSums(double[] values, PastTerms terms, int horizon) {
        int count = terms.count();
        int[] origins = Arrays.stream(ORIGINS)
                .filter(t -> t + horizon < ROWS && !Double.isNaN(values[t]) && !Double.isNaN(values[t + horizon]))
                .toArray();
        double square = Arrays.stream(origins)
                .mapToDouble(t -> Math.pow(values[t + horizon] - values[t], 2))
                .average()
                .orElseThrow();
        double[][] sums = new double[count][count + 1];
        for (int t : origins) {
            double[] row = Arrays.copyOf(terms.at(t, horizon), count + 1);
            row[count] = values[t + horizon] - values[t];
            for (int k = 0; k < count; k++) {
                for (int l = k; l <= count; l++) {
                    sums[k][l] += (t + 1.0) / ROWS * row[k] * row[l] / square;
                }
            }
        }
        return sums;
    }

    private static void assertPlain(double[][] series, int... horizons) {
        AdjustedSeries data = adjusted(series);
        OriginSums shared = new OriginSums(data, 0, data.terms(0), ORIGINS);
        for (int horizon : horizons) {
            double[][] expected = plainSums(series[0], data.terms(0), horizon);
            double[][] found = shared.equations(horizon);
            for (int k = 0; k < expected.length; k++) {
                for (int l = k; l < expected[k].length; l++) {
                    double size = Math.sqrt(expected[k][k] * (l < expected.length ? expected[l][l] : ROWS));
                    assertEquals(
                            expected[k][l], found[k][l], 1e-12 * size, "horizon " + horizon + " at " + k + ", " + l);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.7})
    void everyHorizonGetsItsOwnSums(double gaps) {
        assertPlain(walks(gaps), 1, 2, 9, 40, 100);
    }

    @Test
    void aSurgeInTheLastRowsLeavesNoRoundingInTheSumsOfTheEarlierOnes() {
        double[][] series = walks(0);
        series[0][ROWS - 2] = 1e9;
        assertPlain(series, 3, 9);
    }

    @Test
    void aSeriesWithoutChangesHasNoSums() {
        double[][] series = walks(0);
        Arrays.fill(series[0], 4);
        Arrays.fill(series[1], Double.NaN);
        AdjustedSeries data = adjusted(series);
        for (int a = 0; a < 2; a++) {
            for (double[] row : new OriginSums(data, a, data.terms(a), ORIGINS).equations(2)) {
                assertArrayEquals(new double[row.length], row);
            }
        }
    }
}
