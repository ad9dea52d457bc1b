package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Edge;
import org.ogl.Estimator;
import org.ogl.EstimatorSpec;
import org.ogl.Estimators;
import org.ogl.Graph;
import org.ogl.KsAuto;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.OglException;
import org.ogl.Resumable;
import org.ogl.Setup;

/** The whole estimator, under both weightings, on series whose model is known. */
class KsAutoTest {
    private static final Layout LAYOUT = Layout.of(6, 3);
    private static final KsModel TRUTH = Made.truth(LAYOUT, false, 0, 1, 1, 4, 2, 5);

    private static KsModel fit(double[][] rows, boolean joint) {
        return Made.fed(Made.estimator(LAYOUT, 4, Made.NEVER, false, joint), rows)
                .model()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"true,false", "true,true", "false,false", "false,true"})
    void findsTheGraphAndEveryWeight(boolean joint, boolean directed) {
        KsModel truth = Made.truth(LAYOUT, directed, 0, 1, 4, 1, 2, 5);
        var estimator =
                Made.fed(Made.estimator(LAYOUT, 4, Made.NEVER, directed, joint), Made.rows(truth, 2000, 0.5, 1));
        KsModel model = estimator.model().orElseThrow();
        assertEquals(Made.edges(truth), Made.edges(model));
        for (int a = 0; a < LAYOUT.size(); a++) {
            assertArrayEquals(truth.coefficients()[a], model.coefficients()[a], 0.06);
        }
        assertEquals(1999, model.nodeGraph().edges().get(0).pairs().orElseThrow());
        assertEquals(6, model.featureGraph().edges().size());
        assertTrue(model.trend().isPresent());
        assertEquals(List.of(), estimator.warnings());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("heavy")
    void standardErrorsMatchTheErrorsEvenInStormyWeather(boolean joint) {
        double[] squares = new double[2];
        double[] counts = new double[2];
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double[][] rows = new double[400][];
            double[][] noise = Made.rows(still(), 400, 0.5, seed + 100);
            double scale = 1;
            for (int t = 0; t < rows.length; t++) {
                scale = t % 20 == 0 ? (random.nextInt(4) == 0 ? 3 : 1) : scale;
                rows[t] = TRUTH.apply(t == 0 ? new double[18] : rows[t - 1]);
                for (int a = 0; a < 18; a++) {
                    rows[t][a] += scale * noise[t][a];
                }
            }
            KsModel model = fit(rows, joint);
            for (int k = 0; k < 2; k++) {
                double[][] truth = (k == 0 ? TRUTH.nodeGraph() : TRUTH.featureGraph()).matrix();
                for (Edge edge : (k == 0 ? model.nodeGraph() : model.featureGraph()).edges()) {
                    double weight = truth[edge.targetIndex()][edge.sourceIndex()];
                    if (k == 1 || weight != 0) {
                        squares[k] += Math.pow(
                                (edge.weight() - weight) / edge.standardError().orElseThrow(), 2);
                        counts[k]++;
                    }
                }
            }
        }
        assertEquals(180, counts[0]);
        // The storms raise the variances 2.3 times.
        assertEquals(1, squares[0] / counts[0], 0.5);
        assertEquals(1, squares[1] / counts[1], 0.5);
    }

    private static KsModel still() {
        var none = Made.truth(LAYOUT, false).nodeGraph();
        return KsModel.of(
                LAYOUT,
                new double[18],
                none,
                Graph.builder(LAYOUT.features(), true).build());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("heavy")
    void heavyTailedNoiseMakesNextToNoEdges(boolean joint) {
        int edges = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[][] rows = Made.rows(still(), 200, 1, seed + 100);
            for (double[] row : rows) {
                // Student's t with 4 degrees of freedom, with one scale for the whole row.
                double scale = Math.sqrt(-2 / Math.log(random.nextDouble() * random.nextDouble()));
                Arrays.setAll(row, a -> scale * row[a]);
            }
            edges += fit(rows, joint).nodeGraph().edges().size();
        }
        assertTrue(edges <= 4, edges + " edges");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unitsOffsetsAndOrderChangeNothing(boolean joint) {
        double[][] rows = Made.withGaps(Made.rows(TRUTH, 250, 1, 2), 0.05, 3);
        int[] nodes = {3, 5, 0, 2, 1, 4};
        int[] features = {2, 0, 1};
        double[] units = {1e6, 1, 1e-6};
        int[] from = IntStream.range(0, 18)
                .map(a -> LAYOUT.index(nodes[a % 6], features[a / 6]))
                .toArray();
        var plain = Made.estimator(LAYOUT, 4, 200, false, joint);
        var moved = Made.estimator(LAYOUT, 4, 200, false, joint);
        for (double[] row : rows) {
            plain.update(row);
            moved.update(IntStream.range(0, 18)
                    .mapToDouble(a -> units[a / 6] * (row[from[a]] + 1000))
                    .toArray());
            if (plain.forecast().isPresent()) {
                double[] expected = plain.forecast().orElseThrow();
                double[] actual = moved.forecast().orElseThrow();
                for (int a = 0; a < 18; a++) {
                    assertEquals(expected[from[a]], actual[a] / units[a / 6] - 1000, 1e-8);
                }
            }
        }
        double[][] expected = plain.model().orElseThrow().nodeGraph().matrix();
        double[][] actual = moved.model().orElseThrow().nodeGraph().matrix();
        for (int k = 0; k < 36; k++) {
            assertEquals(expected[nodes[k / 6]][nodes[k % 6]], actual[k / 6][k % 6], 1e-9);
        }
        assertEquals(Made.edges(TRUTH), Made.edges(plain.model().orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nodesAndFeaturesSeldomSeenTogetherGetNoEdge(boolean joint) {
        double[][] rows = Made.rows(TRUTH, 900, 1, 4);
        for (int t = 0; t < rows.length; t++) {
            for (int a = 0; a < 18; a++) {
                boolean early = a % 6 == 0 || a / 6 == 0;
                boolean late = a % 6 == 1 || a / 6 == 2;
                rows[t][a] = (early && t > 460) || (late && t < 440) ? Double.NaN : rows[t][a];
            }
        }
        KsModel model = fit(rows, joint);
        assertEquals(0, model.nodeGraph().matrix()[0][1]);
        assertTrue(Made.edges(model).contains("n1-n4"));
        assertEquals(0, model.featureGraph().matrix()[0][2]);
        assertEquals(4, model.featureGraph().edges().size());
    }

    @ParameterizedTest
    @CsvSource({"false,0", "false,1", "true,1"})
    void theTimeBeforeANodeOpensDoesNotCountAgainstItsEdges(boolean directed, int late) {
        double[][] rows = Made.rows(Made.truth(LAYOUT, directed, 0, 1), 1600, 0, 16);
        for (int t = 0; t < 800; t++) {
            for (int f = 0; f < 3; f++) {
                rows[t][LAYOUT.index(late, f)] = Double.NaN;
            }
        }
        KsModel model = Made.fed(Made.estimator(LAYOUT, 1, 3000, directed, true), rows)
                .model()
                .orElseThrow();
        assertEquals(0.25, model.nodeGraph().matrix()[1][0], 0.035);
    }

    @Test
    void theObservedCellsOfARowTellWhatItsGapHeld() {
        double[][] rows = Made.rows(TRUTH, 400, 3, 5);
        KsAuto whole = Made.fed(KsAuto.builder().build(LAYOUT), rows);
        KsAuto gappy = Made.fed(KsAuto.builder().build(LAYOUT), rows);
        double[] row = whole.forecast().orElseThrow();
        Arrays.setAll(row, a -> row[a] + 5);
        whole.update(row);
        row[3] = Double.NaN;
        gappy.update(row);
        // Filled by its forecast alone, the cell would be 5 too low, and its next forecast 1.5.
        assertArrayEquals(whole.forecast().orElseThrow(), gappy.forecast().orElseThrow(), 0.3);
    }

    @Test
    void aHalfLifeLetsGoOfAnOldGraph() {
        KsModel later = Made.truth(LAYOUT, true, 3, 0, 2, 4);
        Estimator learner = Estimators.load().create("ks-auto:half-life=100,directed=true", LAYOUT, 4);
        Made.fed(Made.fed(learner, Made.rows(TRUTH, 600, 1, 6)), Made.rows(later, 600, 1, 7));
        assertEquals(Made.edges(later), Made.edges((KsModel) learner.model().orElseThrow()));
    }

    private static byte[] saved(Resumable estimator) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        estimator.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void neitherRestartsNorQuestionsChangeABit(boolean joint) throws IOException {
        double[][] rows = Made.withGaps(Made.rows(TRUTH, 200, 1, 8), 0.03, 9);
        Arrays.fill(rows[90], Double.NaN);
        var quiet = Made.estimator(LAYOUT, 4, 150, false, joint);
        var asked = Made.estimator(LAYOUT, 4, 150, false, joint);
        var restarted = Made.estimator(LAYOUT, 4, 150, false, joint);
        for (int t = 0; t < rows.length; t++) {
            quiet.update(rows[t]);
            asked.update(rows[t]);
            restarted.update(rows[t]);
            byte[] state = saved(restarted);
            restarted = Made.estimator(LAYOUT, 4, 150, false, joint);
            restarted.restore(new DataInputStream(new ByteArrayInputStream(state)), quiet.stateVersion());
            assertArrayEquals(
                    asked.forecasts(t % 3).toArray(), restarted.forecasts(t % 3).toArray());
            assertEquals(asked.warnings(), restarted.warnings());
            assertEquals(asked.model().map(KsAutoTest::whole), restarted.model().map(KsAutoTest::whole));
        }
        assertArrayEquals(saved(quiet), saved(asked));
        assertArrayEquals(saved(quiet), saved(restarted));
    }

    private static List<Object> whole(KsModel model) {
        return List.of(
                Arrays.toString(model.selfWeights()),
                model.nodeGraph().edges(),
                model.featureGraph().edges());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rankDeficientDataGetsFiniteAnswersAndIsNamed(boolean joint) {
        Layout layout = Layout.of(List.of("a", "b", "c", "copy"), List.of("low", "high", "mean", "rain", "flag"));
        double[][] rows = Made.rows(Made.truth(layout, false, 0, 1), 300, 1, 10);
        for (double[] row : rows) {
            for (int i = 0; i < 3; i++) {
                row[8 + i] = (row[i] + row[4 + i]) / 2;
            }
            row[13] = 7;
            Arrays.fill(row, 16, 20, 1);
            IntStream.range(0, 5).forEach(f -> row[4 * f + 3] = row[4 * f + 2]);
        }
        var estimator = Made.fed(Made.estimator(layout, 4, Made.NEVER, false, joint), rows);
        KsModel model = estimator.model().orElseThrow();
        assertTrue(Made.edges(model).startsWith("a-b"));
        assertTrue(Arrays.stream(model.coefficients())
                .flatMapToDouble(Arrays::stream)
                .allMatch(w -> Math.abs(w) < 1));
        assertEquals(0, model.selfWeights()[13]);
        assertEquals(12, model.featureGraph().edges().size());
        assertEquals(7, estimator.forecast().orElseThrow()[13]);
        assertEquals(
                List.of(
                        "b:rain, a:flag, b:flag, c:flag, copy:flag.",
                        "copy:low with c:low, copy:high with c:high, copy:mean with c:mean, copy:rain with c:rain.",
                        "low, high, mean."),
                estimator.warnings().stream()
                        .map(warning -> warning.substring(warning.indexOf(": ") + 2))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"1,1,0,1e9,1", "1,4,1,0.001,1", "5,1,0,1,1e55", "2,2,30,3,1e-45", "3,2,2,50,0", "1,25,1,1e9,1"})
    void oddShapesAndScalesGetFiniteAnswers(int nodes, int features, int period, double halfLife, double scale) {
        Layout layout = Layout.of(nodes, features);
        double[][] rows = Made.withGaps(Made.rows(Made.truth(layout, false), 120, 1, 11), 0.2, 12);
        for (boolean joint : new boolean[] {JointSums.suits(layout), false}) {
            var estimator = Made.estimator(layout, period, halfLife, false, joint);
            for (double[] row : rows) {
                estimator.update(Arrays.stream(row).map(x -> scale * x).toArray());
                estimator
                        .forecasts(2)
                        .forEach(step -> assertTrue(Arrays.stream(step).allMatch(Double::isFinite)));
            }
            assertTrue(
                    Arrays.stream(estimator.model().orElseThrow().selfWeights()).allMatch(Double::isFinite));
        }
    }

    @Test
    void saysWhyThereIsNoModelOrNoEdge() {
        KsAuto learner = KsAuto.builder().period(24).build(LAYOUT);
        double[][] rows = Made.rows(still(), 33, 0, 13);
        Made.fed(learner, Arrays.copyOf(rows, 32));
        assertFalse(learner.forecast().isPresent());
        assertTrue(learner.warnings().get(0).contains("32 pairs"));
        learner.update(rows[32]);
        assertTrue(learner.warnings().get(0).startsWith("No edge"));
        assertEquals(33, new KsAutoProvider().samplesNeeded(Setup.of(EstimatorSpec.parse("ks-auto"), LAYOUT, 24)));
        Layout lone = Layout.of(1, 2);
        assertEquals(
                List.of(),
                Made.fed(KsAuto.builder().build(lone), Made.rows(Made.truth(lone, false), 30, 0, 1))
                        .warnings());
    }

    @Test
    void solvesWhenTheDataHasGrownByATwelfthOrTheBatchIsFull() {
        KsAuto learner = KsAuto.builder().period(0).build(LAYOUT);
        double[][] rows = Made.rows(TRUTH, 500, 1, 14);
        List<Integer> times = new ArrayList<>();
        double last = 0;
        for (int t = 0; t < rows.length; t++) {
            learner.update(rows[t]);
            double weight = learner.model().map(model -> model.selfWeights()[0]).orElse(0.0);
            if (weight != last) {
                times.add(t);
            }
            last = weight;
        }
        assertEquals(List.of(20, 22, 24, 27, 30, 33), times.subList(0, 6));
        assertEquals(32, times.get(times.size() - 1) - times.get(times.size() - 2));

        // A feature's sum of squares is about 7,500 by now.
        double[] row = new double[18];
        for (double value : new double[] {20, 80}) {
            row[17] = value;
            learner.update(row);
            assertEquals(value == 20, last == learner.model().orElseThrow().selfWeights()[0]);
        }
    }

    @Test
    @Tag("heavy")
    void aManyNodedGraphIsFoundThroughACommonShock() {
        Layout layout = Layout.of(260, 2);
        KsModel truth = Made.truth(layout, false, 0, 1, 7, 200, 7, 259);
        KsAuto learner = Made.fed(KsAuto.builder().build(layout), Made.rows(truth, 500, 0.7, 15));
        assertEquals(Made.edges(truth), Made.edges(learner.model().orElseThrow()));
    }

    @Test
    void refusesBadOptionsAndWhatTheHeapCannotHold() {
        assertThrows(OglException.class, () -> KsAuto.builder().halfLife(0));
        assertThrows(OglException.class, () -> KsAuto.builder().period(-1));
        String message = assertThrows(OglException.class, () -> KsAuto.builder().build(Layout.of(50_000, 5)))
                .getMessage();
        assertTrue(message.contains("ks-auto needs 461.8 GB") && message.contains("ar-diag"), message);
    }

    @Test
    void theWeightingAndItsCostFollowTheSizeAlone() {
        assertTrue(JointSums.suits(Layout.of(128, 4)) && JointSums.suits(Layout.of(2, 24)));
        assertFalse(JointSums.suits(Layout.of(513, 1)) || JointSums.suits(Layout.of(2, 25)));
        EstimatorSpec spec = EstimatorSpec.parse("ks-auto");
        assertEquals(2e5, new KsAutoProvider().operationsPerUpdate(Setup.of(spec, Layout.of(20, 5), 1)));
        assertEquals(5e7, new KsAutoProvider().operationsPerUpdate(Setup.of(spec, Layout.of(1000, 5), 1)));
        assertEquals(10_000, EdgeSearch.mostEdges(Layout.of(1000, 5)));
        assertEquals(1500, EdgeSearch.mostEdges(Layout.of(500, 1)));
    }
}
