package org.ogl.baselines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.EstimatorSpec;
import org.ogl.Estimators;
import org.ogl.GraphModel;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Model;
import org.ogl.OglException;
import org.ogl.Option;
import org.ogl.Resumable;
import org.ogl.Setup;
import org.ogl.fixtures.States;
import org.ogl.sim.Simulation;
import org.ogl.sim.Structure;

/** What every registered estimator promises, whatever it computes. */
class EstimatorContractTest {
    private static final Estimators ALL = Estimators.load();
    private static final int LENGTH = 80;

    record Case(String spec, int nodes, int features, int period) {
        Setup setup() {
            return Setup.of(EstimatorSpec.parse(spec), Layout.of(nodes, features), period);
        }

        Estimator create() {
            return ALL.create(setup());
        }

        Estimator fit(double[][] rows) {
            Estimator estimator = create();
            Arrays.stream(rows).forEach(estimator::update);
            return estimator;
        }

        double[][] rows() {
            return Simulation.builder(Structure.KS, nodes, features)
                    .period(period)
                    .seed(3)
                    .build()
                    .samples(LENGTH);
        }

        /** Scattered gaps, wholly missing rows (the first too), a node that opens late and one that closes. */
        double[][] rowsWithGaps() {
            double[][] rows = rows();
            for (int t = 0; t < LENGTH; t++) {
                for (int i = 0; i < rows[t].length; i++) {
                    boolean closed = nodes > 2 && (i % nodes == 0 ? t < 35 : i % nodes == 1 && t > 40);
                    if (closed || t % 30 == 0 || (7 * t + 3 * i) % 19 == 0) {
                        rows[t][i] = Double.NaN;
                    }
                }
            }
            return rows;
        }
    }

    static Stream<String> names() {
        return ALL.providers().stream().map(EstimatorProvider::name);
    }

    static Stream<Case> cases() {
        return names().flatMap(name -> Stream.of(
                new Case(name, 4, 2, 4),
                new Case(name, 3, 2, 0),
                new Case(name, 1, 3, 1),
                new Case(name, 3, 1, 12),
                new Case(name, 1, 1, 0)));
    }

    /** All that a caller can see, to the last bit. */
    private static List<String> results(Estimator estimator) {
        List<String> results = new ArrayList<>(estimator.warnings());
        estimator.forecast().ifPresent(forecast -> results.add(Arrays.toString(forecast)));
        estimator.forecasts(3).forEach(forecast -> results.add(Arrays.toString(forecast)));
        estimator.model().ifPresent(model -> results.add(describe(model)));
        return results;
    }

    private static String describe(Model model) {
        StringBuilder text = new StringBuilder();
        if (model instanceof LinearModel linear) {
            text.append(Arrays.deepToString(linear.coefficients()));
        }
        if (model instanceof GraphModel graph) {
            graph.nodeGraph()
                    .edges()
                    .forEach(edge ->
                            text.append(edge).append(edge.standardError()).append(edge.pairs()));
        }
        model.trend().ifPresent(trend -> {
            for (int phase = 0; phase < trend.period(); phase++) {
                text.append(Arrays.toString(trend.means(phase)));
            }
        });
        return text.toString();
    }

    private static void assertFinite(Estimator estimator, int size) {
        for (double[] forecast : estimator.forecasts(2)) {
            assertEquals(size, forecast.length);
            assertTrue(Arrays.stream(forecast).allMatch(Double::isFinite), Arrays.toString(forecast));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void forecastsFromTheSampleThatItNames(Case test) {
        EstimatorProvider provider = ALL.provider(test.setup().spec());
        long needed = provider.samplesNeeded(test.setup());
        Estimator estimator = test.create();
        assertTrue(estimator.forecast().isEmpty() && estimator.model().isEmpty());
        int count = 0;
        for (double[] row : test.rows()) {
            estimator.update(row);
            assertEquals(++count >= needed, estimator.forecast().isPresent(), "sample " + count);
        }
        assertArrayEquals(
                estimator.forecast().orElseThrow(), estimator.forecasts(2).get(0));
        assertFalse(provider.description().isBlank());
        assertTrue(provider.operationsPerUpdate(test.setup()) > 0);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("heavy")
    void askingChangesNothing(Case test) {
        for (double[][] rows : List.of(test.rows(), test.rowsWithGaps())) {
            Estimator asked = test.create();
            for (int t = 0; t < LENGTH; t++) {
                asked.update(rows[t]);
                List<String> results = results(asked);
                assertFinite(asked, rows[t].length);
                if (t % 26 == 1) {
                    assertEquals(results(test.fit(Arrays.copyOf(rows, t + 1))), results, "t=" + t);
                }
            }
            assertTrue(asked.forecast().isPresent());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void resumesExactlyAtEveryStep(Case test) {
        for (double[][] rows : List.of(test.rows(), test.rowsWithGaps())) {
            Estimator whole = test.create();
            Estimator parts = test.create();
            for (int t = 0; t < LENGTH; t++) {
                Resumable from = (Resumable) parts;
                parts = test.create();
                States.move(from::save, ((Resumable) parts)::restore, from.stateVersion());
                if (t % 13 == 1) {
                    assertEquals(results(whole), results(parts), "t=" + t);
                }
                whole.update(rows[t]);
                parts.update(rows[t]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aRefusedSampleLeavesNoTrace(String name) {
        Case test = new Case(name, 3, 2, 4);
        Estimator estimator = test.create();
        for (double[] row : test.rowsWithGaps()) {
            for (int length : new int[] {0, 5, 7}) {
                assertRefuses(estimator, new double[length], "has " + length + " values");
            }
            for (double value : new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300}) {
                assertRefuses(estimator, new double[] {1, Double.NaN, 3, 4, 5, value}, "n2:f1");
            }
            estimator.update(row);
        }
        assertEquals(results(test.fit(test.rowsWithGaps())), results(estimator));
    }

    private static void assertRefuses(Estimator estimator, double[] sample, String words) {
        String message =
                assertThrows(OglException.class, () -> estimator.update(sample)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @MethodSource("names")
    void sharesNoArrayWithItsCaller(String name) {
        Case test = new Case(name, 3, 2, 4);
        Estimator estimator = test.create();
        List<Model> models = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (double[] row : test.rowsWithGaps()) {
            double[] lent = row.clone();
            estimator.update(lent);
            assertArrayEquals(row, lent);
            Arrays.fill(lent, 99);
            estimator.forecast().ifPresent(forecast -> Arrays.fill(forecast, 99));
            estimator.forecasts(2).forEach(forecast -> Arrays.fill(forecast, 99));
            estimator.model().ifPresent(model -> {
                models.add(model);
                seen.add(describe(model));
            });
        }
        assertEquals(results(test.fit(test.rowsWithGaps())), results(estimator));
        assertEquals(seen, models.stream().map(EstimatorContractTest::describe).toList());
    }

    @ParameterizedTest
    @MethodSource("names")
    void answersOnDegenerateData(String name) {
        Case test = new Case(name, 3, 3, 2);
        List<ObjIntConsumer<double[]>> faults = List.of(
                (row, t) -> Arrays.fill(row, 5),
                (row, t) -> Arrays.fill(row, row[0]),
                (row, t) -> Arrays.setAll(row, i -> (i + 1.0) * t),
                (row, t) -> row[4] = 5,
                (row, t) -> row[4] = Double.NaN,
                (row, t) -> row[4] = t == 50 ? 1e12 : row[4],
                (row, t) -> Arrays.setAll(row, i -> i < 6 ? row[i] : (row[i - 6] + row[i - 3]) / 2),
                (row, t) -> Arrays.setAll(row, i -> row[i % 3 == 2 ? i - 2 : i]),
                (row, t) -> Arrays.setAll(row, i -> row[i] * (i < 3 ? 1e50 : i < 6 ? 1 : 1e-50)),
                (row, t) -> Arrays.setAll(row, i -> row[i] * 1e-158));
        for (int fault = 0; fault < faults.size(); fault++) {
            Estimator estimator = test.create();
            double[][] rows = test.rows();
            for (int t = 0; t < LENGTH; t++) {
                faults.get(fault).accept(rows[t], t);
                estimator.update(rows[t]);
                if (t % 13 == 1) {
                    String forecast = estimator.forecast().map(Arrays::toString).orElse("");
                    assertFalse(
                            forecast.matches(".*(NaN|Infinity).*"), "fault " + fault + ", t=" + t + ": " + forecast);
                }
            }
            assertTrue(estimator.forecast().isPresent(), "fault " + fault);
            assertFalse(estimator
                    .model()
                    .filter(LinearModel.class::isInstance)
                    .map(model -> Arrays.deepToString(((LinearModel) model).coefficients()))
                    .orElse("")
                    .matches(".*(NaN|Infinity).*"));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void optionsHaveTheStatedDefaultsAndRefuseNonsense(String name) {
        Case plain = new Case(name, 3, 2, 4);
        List<String> expected = results(plain.fit(plain.rows()));
        for (Option option : ALL.provider(plain.setup().spec()).options()) {
            String stem = name + ":" + option.name() + "=";
            String message = assertThrows(OglException.class, new Case(stem + "nonsense", 3, 2, 4)::create)
                    .getMessage();
            assertTrue(message.contains(option.name()) && message.contains("nonsense"), message);
            if (option.defaultValue().matches("(?!none)[\\w.-]+")) {
                assertEquals(
                        expected, results(new Case(stem + option.defaultValue(), 3, 2, 4).fit(plain.rows())), stem);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    @Tag("heavy")
    void fiftyThousandNodesAreRefusedUnlessTheCostIsLinear(String name) {
        Case test = new Case(name, 50_000, 5, 1);
        if (ALL.provider(test.setup().spec()).operationsPerUpdate(test.setup()) < 1e8) {
            assertFinite(test.fit(new double[25][250_000]), 250_000);
        } else {
            String message = assertThrows(OglException.class, test::create).getMessage();
            assertTrue(message.matches(".* needs [\\d.]+ GB at N=50000, F=5.*fewer nodes.*"), message);
        }
    }
}
