package org.ogl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.ForecasterTest.Told;

/** Intervals against the known law of the errors. */
class IntervalTest {
    private static final double NORMAL_95 = 1.959964;

    private final Random random = new Random(3);

    /** Feeds samples that differ from their forecast by the given errors. */
    private static Forecaster feed(Told told, int period, int rows, IntFunction<double[]> errors) {
        Forecaster forecaster = Forecaster.of(told, told.layout(), period);
        for (int row = 0; row < rows; row++) {
            double[] sample = errors.apply(row);
            double[] expected = forecaster.forecast().orElseThrow();
            Arrays.setAll(sample, i -> sample[i] + expected[i]);
            forecaster.update(sample);
        }
        return forecaster;
    }

    private double[] normal(int size, double deviation) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> deviation * random.nextGaussian());
        return values;
    }

    private static double margin(Forecast forecast, int series) {
        return forecast.upper()[series] - forecast.mean()[series];
    }

    private static double meanMargin(Forecast forecast) {
        return Arrays.stream(forecast.upper()).average().orElseThrow()
                - Arrays.stream(forecast.mean()).average().orElseThrow();
    }

    private static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, share * expected);
    }

    /** Every series takes 0.8 of the mean of all, so a shared shock carries over and the series' own do not. */
    @ParameterizedTest
    @ValueSource(ints = {4, 120})
    void varianceGrowsAsTheSumOverLagsWithCorrelatedErrors(int size) {
        Told told = new Told(Layout.of(size / 2, 2), x -> {
            double[] image = new double[x.length];
            Arrays.fill(image, 0.8 * Arrays.stream(x).average().orElseThrow());
            return image;
        });
        Forecaster forecaster = feed(told, 1, 2000, row -> {
            double shared = 3 * random.nextGaussian();
            return Arrays.stream(normal(size, 2)).map(own -> own + shared).toArray();
        });

        List<Forecast> forecasts = forecaster.forecasts(60, 0.95);

        assertNear(NORMAL_95 * Math.sqrt(13), meanMargin(forecasts.get(0)), 0.05);
        double variance = 13;
        for (int step = 1; step < 60; step++) {
            variance += (9 + 4.0 / size) * Math.pow(0.64, step);
            assertNear(Math.sqrt(variance / 13), meanMargin(forecasts.get(step)) / meanMargin(forecasts.get(0)), 0.015);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void independentErrorsGrowByTheirOwnWeight(int size) {
        List<Forecast> forecasts = feed(Told.times(Layout.of(size, 1), -0.9), 1, 300, row -> normal(size, 5))
                .forecasts(200, 0.95);
        for (int step : new int[] {1, 2, 30, 199}) {
            double growth = Math.sqrt((1 - Math.pow(0.81, step + 1)) / (1 - 0.81));
            assertNear(growth, margin(forecasts.get(step), 1) / margin(forecasts.get(0), 1), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 1})
    void withoutCoefficientsTheGrowthIsLearnt(double weight) {
        Told told = Told.times(Layout.of(10, 2), weight);
        told.showsModel = false;
        List<Forecast> forecasts = feed(told, 1, 500, row -> normal(20, 3)).forecasts(3, 0.95);
        double growth = Math.sqrt(1 + Math.pow(weight, 2) + Math.pow(weight, 4));
        assertNear(growth, margin(forecasts.get(2), 15) / margin(forecasts.get(0), 15), 0.01);
    }

    @Test
    void widthsFollowTheTailsAtEveryLevel() {
        // The second feature has Laplace's law, whose size exceeds x with probability exp(−x).
        Forecaster forecaster = feed(Told.times(Layout.of(10, 2), 0), 1, 3000, row -> {
            double[] errors = normal(20, 1);
            for (int i = 10; i < 20; i++) {
                errors[i] = Math.copySign(Math.log(random.nextDouble()), errors[i]);
            }
            return errors;
        });
        double[][] levels = {{0.5, 0.6745}, {0.8, 1.2816}, {0.99, 2.5758}};
        for (double[] level : levels) {
            double[] upper = forecaster.forecasts(1, level[0]).get(0).upper();
            assertNear(level[1], Arrays.stream(upper, 0, 10).average().orElseThrow(), 0.03);
            assertNear(
                    -Math.log(1 - level[0]),
                    Arrays.stream(upper, 10, 20).average().orElseThrow(),
                    0.04);
        }
    }

    @Test
    void wildErrorsAtTheStartAreForgotten() {
        Forecaster forecaster = feed(Told.times(Layout.of(20, 1), 0), 12, 400, row -> normal(20, row < 20 ? 1e12 : 1));
        forecaster.forecasts(12, 0.95).forEach(forecast -> assertNear(NORMAL_95, meanMargin(forecast), 0.05));
    }

    @Test
    void aLoneOutlierBarelyWidensButALastingChangeIsFollowed() {
        Told told = Told.times(Layout.of(20, 1), 0);
        Forecaster spiked = feed(told, 1, 400, row -> normal(20, row == 390 ? 1e6 : 1));
        assertNear(NORMAL_95, meanMargin(spiked.forecasts(1, 0.95).get(0)), 0.12);
        Forecaster changed = feed(told, 1, 4000, row -> normal(20, row < 2900 ? 1 : 1e4));
        assertNear(1e4 * NORMAL_95, meanMargin(changed.forecasts(1, 0.95).get(0)), 0.1);
    }

    @Test
    void theScaleFollowsThePhaseOnlyWhereTheDataHasOne() {
        // The first feature is loud in phase 1 everywhere; in the second, one node alone is, in phase 2.
        Forecaster forecaster = feed(Told.times(Layout.of(8, 3), 0.5), 4, 1603, row -> {
            double[] errors = normal(24, 1);
            for (int i = 0; i < 8; i++) {
                errors[i] *= row % 4 == 1 ? 4 : 1;
            }
            errors[8] *= row % 4 == 2 ? 4 : 1;
            return errors;
        });

        List<Forecast> forecasts = forecaster.forecasts(9, 0.95);

        double shared = 0;
        double single = 0;
        double none = 0;
        for (int step = 0; step < 9; step++) {
            int phase = (1603 + step) % 4;
            shared = shared / 4 + (phase == 1 ? 16 : 1);
            single = single / 4 + (phase == 2 ? 16 : 1);
            none = none / 4 + 1;
            assertNear(NORMAL_95 * Math.sqrt(shared), margin(forecasts.get(step), 3), 0.13);
            assertNear(NORMAL_95 * Math.sqrt(single), margin(forecasts.get(step), 8), 0.16);
            assertNear(Math.sqrt(none), margin(forecasts.get(step), 20) / margin(forecasts.get(0), 20), 0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void anIntervalIsWiderAfterAGap(int gap) {
        Layout layout = Layout.of(10, 2);
        Forecaster forecaster = Forecaster.of(Told.times(layout, 1), layout, 1);
        double[] walk = new double[20];
        for (int row = 0; row < 3000; row++) {
            Arrays.setAll(walk, i -> walk[i] + random.nextGaussian());
            double[] sample = walk.clone();
            if (row % 20 >= 20 - gap) {
                Arrays.fill(sample, 10, 20, Double.NaN);
            }
            forecaster.update(sample);
        }

        List<Forecast> forecasts = forecaster.forecasts(2, 0.95);

        assertNear(NORMAL_95, margin(forecasts.get(0), 0), 0.1);
        assertNear(NORMAL_95 * Math.sqrt(gap + 1), margin(forecasts.get(0), 15), 0.15);
        assertNear(NORMAL_95 * Math.sqrt(gap + 2), margin(forecasts.get(1), 15), 0.15);
        double[] sample = forecasts.get(0).mean();
        sample[15] += 3 * Math.sqrt(gap + 1);
        assertTrue(forecaster.anomalies(sample).isEmpty());
    }
}
