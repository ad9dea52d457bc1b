package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Cycles;
import org.ogl.Forecast;
import org.ogl.KsAuto;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.fixtures.Numbers;

/** What the default makes of series at integer times, when it is told nothing. The noise has variance 1. */
class CyclesAndGrowthTest {
    private static double wave(double t, double period) {
        return Math.sin(2 * Math.PI * t / period);
    }

    private static Learnt assertForecasts(int length, int steps, double most, Drawn.Formula mean, double... periods) {
        Learnt learnt = Learnt.of(Drawn.rows(length, 4, length, (t, a, e) -> mean.at(t, a, 0) + e), periods);
        double error = learnt.error(steps, (h, a, x) -> x - mean.at(length + h, a, 0));
        assertTrue(error < most, error + " with " + learnt.findings());
        assertEquals("", Drawn.edges(learnt.model()));
        return learnt;
    }

    private static void assertSeasons(Learnt learnt, double... periods) {
        List<Double> found = learnt.findings().seasons();
        assertEquals(periods.length, found.size(), found.toString());
        for (int k = 0; k < periods.length; k++) {
            assertEquals(periods[k], found.get(k), 0.01 * periods[k], found.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3, 5, 11.3, 29.53, 60})
    void aCycleIsFound(double period) {
        assertSeasons(assertForecasts(600, 60, 0.6, (t, a, e) -> a + 4 * wave(t + 0.5 + a, period)), period);
    }

    @Test
    void twoCyclesAreFoundAtOnce() {
        assertSeasons(
                assertForecasts(900, 90, 0.6, (t, a, e) -> 3 * wave(t + a, 9) + 5 * wave(t - 4 * a, 41.7)), 9, 41.7);
    }

    @ParameterizedTest
    @CsvSource({"10,3", "17,3", "36,3", "50,45"})
    void aSharpPeakStaysSharp(int period, int phase) {
        Learnt learnt = assertForecasts(25 * period, period, 0.6, (t, a, e) -> t % period == phase ? 25 + a : 0);
        assertSeasons(learnt, period);
        assertEquals(0, learnt.findings().outlierCount());
    }

    @Test
    void aSharpCycleOfFewTurnsMakesNoEdges() {
        assertSeasons(assertForecasts(8 * 48, 48, 0.6, (t, a, e) -> t % 48 / 4 == 4 || t % 48 / 6 == 6 ? 8 : 0), 48);
    }

    @Test
    void openingHoursKeepTheirEdgesAndMakeNoLinks() {
        Learnt shop = assertForecasts(20 * 96, 96, 0.6, (t, a, e) -> t % 96 >= 32 && t % 96 < 72 ? 15 : 0, 96, 672);
        assertSeasons(shop, 96);
        assertEquals(List.of(), shop.model().sameTimeGraph().orElseThrow().edges());
        Learnt office =
                assertForecasts(10 * 168, 168, 0.6, (t, a, e) -> t % 24 >= 8 && t % 24 < 18 && t % 168 < 120 ? 15 : 0);
        assertSeasons(office, 168);
    }

    @Test
    void aSuggestedCycleThatIsNotThereIsDropped() {
        assertSeasons(assertForecasts(400, 20, 0.3, (t, a, e) -> a, 7, 365.25));
        assertSeasons(assertForecasts(700, 48, 0.5, (t, a, e) -> 3 * wave(t, 24), 24, 168, 8766), 24);
    }

    @Test
    void aWalkHasNoCycle() {
        double[] levels = new double[5];
        assertSeasons(Learnt.of(Drawn.rows(700, 5, 3, (t, a, e) -> levels[a] += e)));
    }

    @Test
    void aLineIsFollowed() {
        assertForecasts(300, 20, 1.2, (t, a, e) -> (a - 1.5) * 0.4 * t);
    }

    @Test
    void growthWithASeasonIsTakenInLogarithmsAtAnySize() {
        Drawn.Formula mean = (t, a, e) -> Math.pow(100, a) * Math.exp(0.012 * t + 0.3 * wave(t + a, 12) + 0.03 * e);
        Learnt learnt = Learnt.of(Drawn.rows(240, 4, 1, mean), 12);
        assertTrue(learnt.findings().features().get(0).logarithms());
        assertEquals(0, learnt.error(12, (h, a, x) -> Math.log(x / mean.at(240 + h, a, 0))), 0.04);
        assertEquals("", Drawn.edges(learnt.model()));
    }

    @Test
    void nodesMayDifferAMillionfold() {
        KsModel truth = Drawn.truth(Layout.of(4, 1), false, 0, 1);
        double[][] rows = Drawn.rows(truth, 600, 0, 2);
        double[] sizes = {1, 1, 1e6, 1e-3};
        Learnt alike = Learnt.of(rows);
        Learnt unlike = Learnt.of(Drawn.map(rows, (t, a, x) -> sizes[a] * x));
        assertEquals("n0-n1", Drawn.edges(unlike.model()));
        for (int a = 0; a < 4; a++) {
            assertEquals(alike.ahead(1).get(0).mean()[a], unlike.ahead(1).get(0).mean()[a] / sizes[a], 0.2);
            assertEquals(
                    alike.ahead(3).get(2).upper()[a], unlike.ahead(3).get(2).upper()[a] / sizes[a], 0.4);
        }
    }

    @Test
    void whatWasNeverNegativeStaysSo() {
        double[][] rows = Drawn.rows(
                200, 3, 4, (t, a, e) -> Math.max(0, a == 0 ? 100 - 0.5 * t + e : a == 1 ? e - 1 : Math.rint(1 + e)));
        for (int length : new int[] {25, 60, 200}) {
            for (Forecast forecast : Learnt.of(Arrays.copyOf(rows, length)).ahead(300)) {
                assertTrue(Arrays.stream(forecast.lower()).allMatch(bound -> bound >= 0));
                assertTrue(Arrays.stream(forecast.mean()).allMatch(mean -> mean >= 0));
            }
        }
    }

    @Test
    void theTrendIsEachPhasesMeanThoughTheNodesShareADriver() {
        double[] driver = new double[720];
        double[][] shocks = Numbers.gaussian(driver.length, 1, 5);
        for (int t = 1; t < driver.length; t++) {
            driver[t] = 0.6 * driver[t - 1] + shocks[t][0];
        }
        double[][] rows =
                Drawn.rows(driver.length, 12, 6, (t, a, x) -> 6 * Math.sin(2 * Math.PI * t / 12) + driver[t] + x);
        KsModel model = Learnt.of(rows, 12).model();
        assertEquals(2, model.lags());
        for (int phase = 0; phase < 12; phase++) {
            assertEquals(
                    6 * Math.sin(2 * Math.PI * phase / 12),
                    model.trend().orElseThrow().means(phase)[0],
                    0.7);
        }
    }

    @Test
    void theTrendKeepsTheDatesPeriodBesideAShorterCycle() {
        double[][] rows = Drawn.rows(
                480,
                3,
                6,
                (t, a, x) -> 6 * Math.sin(2 * Math.PI * t / 12) + Math.sin(2 * Math.PI * t / 2.87) + 0.3 * x);
        Learnt learnt = Learnt.of(rows, 12);
        assertEquals(2.87, learnt.findings().seasons().get(0), 0.01);
        for (int t = 480; t < 492; t++) {
            assertEquals(
                    6 * Math.sin(2 * Math.PI * t / 12) + Math.sin(2 * Math.PI * t / 2.87),
                    learnt.model().trend().orElseThrow().means(t % 12)[0],
                    0.5);
        }
    }

    /** The second feature is 20 times the first one's last logarithm, plus noise of 1: its whole spread is about 10. */
    @Test
    void aFeatureInLogarithmsDoesNotWidenTheIntervalsOfAnother() {
        double[][] noise = Drawn.rows(400, 6, 1, (t, a, e) -> e);
        double[][] rows = Drawn.map(
                noise, (t, a, e) -> a < 3 ? 5000 * Math.exp(0.5 * e) : e + (t > 0 ? 10 * noise[t - 1][a - 3] : 0));
        Learnt learnt = Learnt.of(KsAuto.builder().transform(KsAuto.Transform.LOG), Layout.of(3, 2), Cycles.suggested())
                .fed(rows, 0, rows.length);
        Forecast third = learnt.ahead(3).get(2);
        for (int a = 3; a < 6; a++) {
            assertEquals(2 * 1.96 * 10, third.upper()[a] - third.lower()[a], 12);
        }
    }
}
