package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Cycles;
import org.ogl.Edge;
import org.ogl.Forecast;
import org.ogl.Forecaster;
import org.ogl.Graph;
import org.ogl.KsAuto;
import org.ogl.KsBuilder;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.OglException;
import org.ogl.Subspace;
import org.ogl.fixtures.Numbers;
import org.ogl.fixtures.States;

/** No series makes the default fail, and neither restarts nor questions change a bit of its answers. */
class OddSeriesTest {
    private static final double GAP = Double.NaN;

    private static final Map<String, Drawn.Formula> SERIES = new TreeMap<>(Map.ofEntries(
            Map.entry("constant", (t, a, e) -> 7),
            Map.entry("zeros", (t, a, e) -> 0),
            Map.entry("nothing", (t, a, e) -> GAP),
            Map.entry("one value", (t, a, e) -> t == 40 && a == 0 ? 1 : GAP),
            Map.entry("never two in a row", (t, a, e) -> t % 2 == 0 ? e : GAP),
            Map.entry("dead series", (t, a, e) -> a % 3 == 0 ? Math.exp(0.05 * t + e / 9) : a % 3 == 1 ? GAP : 3),
            Map.entry("dead feature", (t, a, e) -> a < 3 ? t + e : GAP),
            Map.entry("long gap", (t, a, e) -> t > 45 && t < 125 ? GAP : Math.exp(0.03 * t + e / 9)),
            Map.entry("late and closed", (t, a, e) -> a % 2 == 0 == t < 70 ? Math.exp(0.04 * t + e / 9) : GAP),
            Map.entry("exact line", (t, a, e) -> a * t),
            Map.entry("exact saw", (t, a, e) -> t % 5),
            Map.entry("doubling", (t, a, e) -> Math.pow(2, t) * (1 + a)),
            Map.entry("halving", (t, a, e) -> Math.pow(0.002, t) * (9 + e)),
            Map.entry("huge", (t, a, e) -> 1e57 * (t + e)),
            Map.entry("tiny", (t, a, e) -> 1e-150 * Math.exp(0.03 * t + e / 9)),
            Map.entry("huge and tiny", (t, a, e) -> (a % 2 == 0 ? 1e58 : 1e-150) * e),
            Map.entry("any size", (t, a, e) -> Math.pow(10, Math.min(25 * e, 59))),
            Map.entry("wakes up", (t, a, e) -> t < 100 ? 0 : 1e9 * e),
            Map.entry("turns negative", (t, a, e) -> t < 90 ? Math.exp(0.05 * t + e / 9) : e - 5),
            Map.entry("stairs", (t, a, e) -> Math.floor(t / 30.0) * 100),
            Map.entry("rare ones", (t, a, e) -> e > 2.2 ? 1 : 0)));

    private record Case(Layout layout, Cycles cycles, UnaryOperator<KsAuto.Builder> options) {
        Learnt start() {
            return Learnt.of(options.apply(KsAuto.builder()), layout, cycles);
        }
    }

    private static final Layout SMALL = Layout.of(3, 2);

    private static final List<Case> CASES = List.of(
            new Case(SMALL, Cycles.of(1), options -> options),
            new Case(Layout.of(1, 1), Cycles.suggested(7, 365.25), options -> options),
            new Case(Layout.of(4, 1), Cycles.of(0), options -> options.halfLife(3)),
            new Case(Layout.of(1, 3), Cycles.named(4.5, 12), options -> options.transform(KsAuto.Transform.LOG)),
            new Case(
                    Layout.of(2, 1).withAxis("band", List.of("low", "high")),
                    Cycles.suggested(24, 168, 8766),
                    options -> options.sparse(KsBuilder.Sparse.ALL)),
            new Case(
                    SMALL.withInputs(List.of("price")),
                    Cycles.of(4),
                    options -> options.lags(2)
                            .allow(Graph.builder(SMALL.nodes(), true)
                                    .add(0, 1, 1)
                                    .build())),
            new Case(
                    SMALL,
                    Cycles.of(1),
                    options -> options.structure(Subspace.builder()
                            .add("self", false, "n0:f0", "n0:f0", 1, 1)
                            .add("self", false, "n1:f0", "n1:f0", 1, 1)
                            .add("link", true, "n2:f1", "n0:f0", 2, -2)
                            .build())));

    static Set<String> series() {
        return SERIES.keySet();
    }

    @ParameterizedTest
    @MethodSource("series")
    void everyAnswerIsFinite(String name) {
        assertAllFinite(
                name, Stream.of(0, 1 + List.copyOf(series()).indexOf(name) % 6).map(CASES::get));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("series")
    void everyAnswerIsFiniteInEveryCase(String name) {
        assertAllFinite(name, CASES.stream());
    }

    private static void assertAllFinite(String name, Stream<Case> cases) {
        Assertions.assertAll(cases.map(setup -> () -> {
            Learnt learnt = setup.start();
            double[][] rows = Drawn.rows(140, setup.layout.size(), 1, SERIES.get(name));
            double[][] inputs = Drawn.rows(140, setup.layout.inputSize(), 2, SERIES.get(name));
            for (int t = 0; t < rows.length; t++) {
                learnt.forecaster().anomalies(rows[t], inputs[t]);
                learnt.forecaster().update(rows[t], inputs[t]);
                String place = name + ", case " + CASES.indexOf(setup) + ", step " + t;
                assertFinite(learnt.ahead(t == 139 ? 400 : t % 16 == 0 ? 3 : 1), place);
                if (t % 46 == 1) {
                    assertFalse(describe(learnt).contains("Infinity"), place);
                }
            }
        }));
    }

    private static void assertFinite(List<Forecast> forecasts, String place) {
        for (Forecast forecast : forecasts) {
            for (int a = 0; a < forecast.mean().length; a++) {
                double[] ends = {forecast.lower()[a], forecast.mean()[a], forecast.upper()[a]};
                assertTrue(
                        Double.isFinite(ends[2] - ends[0]) && ends[0] <= ends[1] && ends[1] <= ends[2],
                        () -> place + ": " + Arrays.toString(ends));
            }
        }
    }

    @Test
    void aValueTooLargeToSquareIsRefusedAndLeavesNoTrace() throws IOException {
        Learnt learnt = Learnt.of(Numbers.gaussian(50, 2, 1));
        byte[] before = saved(learnt);
        assertThrows(OglException.class, () -> learnt.forecaster().update(new double[] {1, 1e150}));
        assertArrayEquals(before, saved(learnt));
    }

    private static String describe(Learnt learnt) {
        return learnt.findings() + " " + learnt.estimator().warnings()
                + learnt.estimator()
                        .model()
                        .map(model -> Arrays.deepToString(model.coefficients())
                                + model.edgeScores()
                                + model.sameTimeGraph()
                                + model.nodeGraph().edges().stream()
                                        .map(Edge::standardError)
                                        .toList());
    }

    private static byte[] saved(Learnt learnt) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        learnt.forecaster().save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    /** Growth, a cycle, an arc, gaps, a code, a wild cell and a jump, so that the model is learnt anew several times. */
    private static double[][] eventful(Layout layout) {
        KsModel truth = layout.nodeCount() > 1 && layout.axes().size() == 2
                ? Drawn.truth(layout, true, 0, 1)
                : Drawn.truth(Layout.of(layout.size(), 1), true);
        return Drawn.withGaps(
                Drawn.map(
                        Drawn.rows(truth, 260, 0.5, 3),
                        (t, a, x) -> (t + 5 * a) % 59 == 0
                                ? -999
                                : a == 2 && t > 130 && t < 160
                                        ? 4.2
                                        : (t == 111 && a == 0 ? 10 : 1)
                                                * (t > 170 && a < 2 ? 3 : 1)
                                                * Math.exp(0.01 * t + 0.2 * Math.sin(t / 1.5) + 0.05 * x)),
                0.02,
                4);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void norDoTheyInTheOtherCases(int index) throws IOException {
        neitherRestartsNorQuestionsChangeABit(index);
    }

    @Tag("heavy")
    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void neitherRestartsNorQuestionsChangeABit(int index) throws IOException {
        Case setup = CASES.get(index);
        double[][] rows = eventful(setup.layout);
        double[][] inputs = Numbers.gaussian(rows.length, setup.layout.inputSize(), 5);
        Learnt quiet = setup.start();
        Learnt asked = setup.start();
        Learnt restarted = setup.start();
        for (int t = 0; t < rows.length; t++) {
            for (Learnt learnt : List.of(quiet, asked, restarted)) {
                learnt.forecaster().update(rows[t], inputs[t]);
            }
            if (index == 0 || t % 11 == index) {
                Forecaster old = restarted.forecaster();
                restarted = setup.start();
                States.move(old::save, restarted.forecaster()::restore, old.stateVersion());
            }
            int steps = t % 7 == 0 ? 2 + t % 5 : 1;
            assertArrayEquals(ends(asked.ahead(steps)), ends(restarted.ahead(steps)), "step " + t);
            assertEquals(asked.findings(), restarted.findings(), "step " + t);
            if (t % 13 == 0) {
                assertEquals(describe(asked), describe(restarted), "step " + t);
            }
        }
        assertArrayEquals(saved(quiet), saved(asked));
        assertArrayEquals(saved(quiet), saved(restarted));
        assertArrayEquals(ends(quiet.ahead(9)), ends(asked.ahead(9)));
        assertArrayEquals(ends(quiet.ahead(9).subList(0, 4)), ends(asked.ahead(4)));
    }

    /** So many series that their products and their studies are shared between threads. */
    @Tag("heavy")
    @Test
    void norDoesTheNumberOfThreads() throws Exception {
        double[][] rows = Drawn.rows(140, 210, 1, (t, a, e) -> Math.exp(0.02 * t + e / 9));
        List<Object[]> answers = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                answers.add(pool.submit(() -> {
                            Learnt learnt = Learnt.of(rows);
                            return new Object[] {saved(learnt), ends(learnt.ahead(5))};
                        })
                        .get());
            } finally {
                pool.shutdown();
            }
        }
        assertArrayEquals(answers.get(0), answers.get(1));
    }

    /** The kept rows have been overwritten by then, and a year is kept in blocks. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {0, 8300})
    void aLongSeriesGoesOnAfterARestartOrAGapLongerThanItsMemory(int gap) {
        double[][] rows = Drawn.rows(
                9400, 2, 1, (t, a, e) -> t > 700 && t < 700 + gap ? GAP : 200 + e + 9 * Math.sin(t * Math.PI / 12));
        Learnt whole = Learnt.of(Arrays.copyOf(rows, 8900), 24, 168, 8766);
        Learnt restarted = Learnt.of(KsAuto.builder(), Layout.of(2, 1), Cycles.suggested(24, 168, 8766));
        States.move(
                whole.forecaster()::save,
                restarted.forecaster()::restore,
                whole.forecaster().stateVersion());
        assertArrayEquals(
                ends(whole.fed(rows, 8900, 9400).ahead(30)),
                ends(restarted.fed(rows, 8900, 9400).ahead(30)));
        assertEquals(0, whole.error(30, (h, a, x) -> x - 200 - 9 * Math.sin((9400 + h) * Math.PI / 12)), 0.5);
    }

    private static Object[] ends(List<Forecast> forecasts) {
        return forecasts.stream()
                .flatMap(forecast -> Stream.of(forecast.lower(), forecast.mean(), forecast.upper()))
                .toArray();
    }
}
