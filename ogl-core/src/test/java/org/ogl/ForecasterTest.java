package org.ogl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ForecasterTest {
    private static final Layout PAIR = Layout.of(2, 1);

    /** Forecasts by a rule that it is told, so that the law of its errors is known. */
    static class Told implements Estimator, LinearModel {
        private final Layout layout;
        private final UnaryOperator<double[]> rule;
        double[] last;
        boolean showsModel = true;
        int silentFor;

        Told(Layout layout, UnaryOperator<double[]> rule) {
            this.layout = layout;
            this.rule = rule;
            last = new double[layout.size()];
        }

        static Told times(Layout layout, double weight) {
            return new Told(
                    layout, x -> Arrays.stream(x).map(value -> weight * value).toArray());
        }

        @Override
        public void update(double[] sample) {
            double[] fill = apply(last);
            last = new double[sample.length];
            Arrays.setAll(last, i -> Double.isNaN(sample[i]) ? fill[i] : sample[i]);
            silentFor--;
        }

        @Override
        public Optional<double[]> forecast() {
            return forecasts(1).stream().findFirst();
        }

        @Override
        public List<double[]> forecasts(int steps) {
            List<double[]> path = new ArrayList<>();
            for (int step = 0; step < steps && silentFor <= 0; step++) {
                path.add(apply(step == 0 ? last : path.get(step - 1)));
            }
            return path;
        }

        @Override
        public Optional<Model> model() {
            return showsModel ? Optional.of(this) : Optional.empty();
        }

        @Override
        public double[] apply(double[] deviation) {
            return rule.apply(deviation);
        }

        @Override
        public int lags() {
            return 1;
        }

        @Override
        public Layout layout() {
            return layout;
        }
    }

    private static final class Saving extends Told implements Resumable {
        Saving(Layout layout) {
            super(layout, x -> Arrays.stream(x).map(value -> 0.5 * value).toArray());
            silentFor = 10;
        }

        @Override
        public int stateVersion() {
            return 7;
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeInt(silentFor);
            for (double value : last) {
                out.writeDouble(value);
            }
        }

        @Override
        public void restore(DataInput in, int version) throws IOException {
            assertEquals(7, version);
            silentFor = in.readInt();
            for (int i = 0; i < last.length; i++) {
                last[i] = in.readDouble();
            }
        }
    }

    private static Forecaster afterUnitErrors(Told told, int rows) {
        Forecaster forecaster = Forecaster.of(told, told.layout(), 1);
        Random random = new Random(1);
        for (int row = 0; row < rows; row++) {
            double[] sample = forecaster.forecast().orElseThrow();
            Arrays.setAll(sample, i -> sample[i] + (random.nextBoolean() ? 1 : -1));
            forecaster.update(sample);
        }
        return forecaster;
    }

    private static double[] nextPlus(Forecaster forecaster, double... errors) {
        double[] sample = forecaster.forecast().orElseThrow();
        Arrays.setAll(sample, i -> sample[i] + errors[i]);
        return sample;
    }

    @Test
    void anAnomalyNamesItsCellAndItsDistance() {
        Forecaster forecaster = afterUnitErrors(Told.times(Layout.of(2, 2), 0.5), 60);
        double[] sample = nextPlus(forecaster, 4.1, Double.NaN, 0, -8);

        List<Anomaly> anomalies = forecaster.anomalies(sample);

        // The last stretch of 32 errors has just ended, and so few make the deviation a little wider.
        assertEquals(1, anomalies.size());
        Anomaly anomaly = anomalies.get(0);
        assertEquals(List.of("n1", "f1"), List.of(anomaly.node(), anomaly.feature()));
        assertEquals(sample[3], anomaly.observed());
        assertEquals(sample[3] + 8, anomaly.expected(), 1e-12);
        assertEquals(8 / Math.sqrt(1 + 2.5 / 32), anomaly.score(), 1e-9);
        assertEquals("n1:f1 is " + anomaly.observed() + ", expected " + anomaly.expected(), anomaly.toString());
        assertEquals(
                2, forecaster.anomalies(nextPlus(forecaster, 4.2, 0, 0, -8)).size());
    }

    @Test
    void aSeriesIsJudgedFromItsTenthErrorOn() {
        double[] spike = {100, 0};
        assertEquals(0, afterUnitErrors(Told.times(PAIR, 0), 9).anomalies(spike).size());
        assertEquals(
                1, afterUnitErrors(Told.times(PAIR, 0), 10).anomalies(spike).size());
    }

    @Test
    void theEchoOfASpikeIsExcusedOnceButANewSpikeIsNot() {
        Forecaster forecaster = afterUnitErrors(new Told(PAIR, x -> new double[] {0.9 * x[0], 0.5 * x[0]}), 100);
        forecaster.update(nextPlus(forecaster, 20, 1));

        assertEquals(List.of(), forecaster.anomalies(nextPlus(forecaster, -18, -10)));
        assertEquals(1, forecaster.anomalies(nextPlus(forecaster, -18, 10)).size());
        forecaster.update(nextPlus(forecaster, 1, 1));
        assertEquals(2, forecaster.anomalies(nextPlus(forecaster, -18, -10)).size());
    }

    @Test
    void aConstantSeriesThatMovesHasAFiniteScore() {
        Forecaster forecaster = Forecaster.of(Told.times(PAIR, 0), PAIR, 3);
        for (int row = 0; row < 30; row++) {
            forecaster.update(new double[2]);
        }
        assertArrayEquals(new double[2], forecaster.forecasts(3, 0.95).get(2).upper());
        assertEquals(List.of(), forecaster.anomalies(new double[2]));
        assertEquals(1e12, forecaster.anomalies(new double[] {0, 3}).get(0).score(), 1);
    }

    @Test
    void theFirstForecastTakesItsWidthFromTheChangesSoFar() {
        Told told = Told.times(Layout.of(3, 1), 1);
        told.silentFor = 3;
        Forecaster forecaster = Forecaster.of(told, told.layout(), 0);
        forecaster.update(new double[] {0, 10, Double.NaN});
        forecaster.update(new double[] {2, 11, Double.NaN});
        assertEquals(List.of(), forecaster.forecasts(2, 0.95));
        assertEquals(List.of(), forecaster.anomalies(new double[] {1e9, 0, 0}));
        forecaster.update(new double[] {6, 12, Double.NaN});

        Forecast forecast = forecaster.forecasts(1, 0.95).get(0);

        double first = 3.5 * (4 + (16 - 4) / 8.0);
        double unseen = (first + 3.5 + 0 + 36) / 2;
        double[] widths = {Math.sqrt(first), Math.sqrt(3.5), Math.sqrt(unseen)};
        assertArrayEquals(new double[] {6, 12, 0}, forecast.mean());
        for (int i = 0; i < 3; i++) {
            assertEquals(1.96, (forecast.upper()[i] - forecast.mean()[i]) / widths[i], 0.005);
            assertEquals(1.96, (forecast.mean()[i] - forecast.lower()[i]) / widths[i], 0.005);
        }
    }

    @Test
    void badInputIsRefusedAndChangesNothing() throws IOException {
        Forecaster forecaster = learnt(0, 40);
        byte[] before = save(forecaster);
        assertThrows(OglException.class, () -> forecaster.update(new double[5]));
        assertThrows(OglException.class, () -> forecaster.anomalies(new double[5]));
        assertThrows(OglException.class, () -> forecaster.update(new double[] {0, 0, 0, 0, 0, 1 / 0.0}));
        assertThrows(OglException.class, () -> forecaster.forecasts(0, 0.95));
        assertThrows(OglException.class, () -> forecaster.forecasts(1, 95));
        Refusals.assertRefused("needs 584.0 GB", () -> forecaster.forecasts(2_000_000_000, 0.95));
        assertArrayEquals(before, save(forecaster));

        Forecaster misshapen = Forecaster.of(Told.times(Layout.of(3, 1), 0), PAIR, 1);
        assertThrows(OglException.class, misshapen::forecast);
        assertThrows(OglException.class, () -> misshapen.forecasts(2, 0.95));
        assertThrows(OglException.class, () -> save(misshapen));
        Layout large = Layout.of(1000, 100);
        assertThrows(OglException.class, () -> Forecaster.of(Told.times(large, 0), large, 1_000_000));
    }

    /** Feeds rows with gaps, spikes, a shared shock and seasonal noise, so that every part of the state matters. */
    private static void feed(Forecaster forecaster, int from, int to) {
        for (int row = from; row < to; row++) {
            Random random = new Random(row * 7919L * 7919);
            double shared = random.nextGaussian();
            double scale = row % 4 == 0 ? 5 : 1;
            double[] sample = new double[6];
            Arrays.setAll(sample, i -> random.nextInt(9) == 0 ? Double.NaN : scale * (shared + random.nextGaussian()));
            sample[0] = row % 50 == 49 ? 90 : sample[0];
            forecaster.update(sample);
        }
    }

    private static Forecaster learnt(int from, int to) {
        Layout layout = Layout.of(3, 2);
        Forecaster forecaster = Forecaster.of(new Saving(layout), layout, 4);
        feed(forecaster, from, to);
        return forecaster;
    }

    private static byte[] save(Forecaster forecaster) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        forecaster.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    @Test
    void aRestoredForecasterGoesOnExactly() throws IOException {
        for (int cut : new int[] {0, 7, 100, 151}) {
            Forecaster whole = learnt(0, cut);
            byte[] state = save(whole);
            Forecaster resumed = learnt(0, 0);
            assertFalse(resumed.forecast().isPresent());
            resumed.restore(new DataInputStream(new ByteArrayInputStream(state)), whole.stateVersion());
            double[] probe = {-30, -30, -30, -30, -30, -30};
            assertEquals(
                    whole.anomalies(probe).toString(), resumed.anomalies(probe).toString());

            feed(whole, cut, 200);
            feed(resumed, cut, 200);

            assertArrayEquals(save(whole), save(resumed));
            assertArrayEquals(
                    whole.forecasts(5, 0.9).get(4).upper(),
                    resumed.forecasts(5, 0.9).get(4).upper());
        }
    }

    @Test
    void aNewerStateIsRefused() {
        DataInputStream nothing = new DataInputStream(new ByteArrayInputStream(new byte[0]));
        assertTrue(assertThrows(OglException.class, () -> learnt(0, 0).restore(nothing, 3))
                .getMessage()
                .contains("version 3"));
    }

    @Test
    void anUnstableModelsIntervalsStayFiniteAndNeverNarrow() {
        Forecaster forecaster = afterUnitErrors(Told.times(PAIR, 2), 20);
        forecaster.update(new double[2]);
        double before = 0;
        for (Forecast forecast : forecaster.forecasts(1200, 0.95)) {
            double width = forecast.upper()[0] - forecast.lower()[0];
            assertTrue(Double.isFinite(width) && width >= before, width + " after " + before);
            before = width;
        }
    }
}
