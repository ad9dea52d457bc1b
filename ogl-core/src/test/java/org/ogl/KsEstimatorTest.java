package org.ogl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.fixtures.Numbers;
import org.ogl.fixtures.States;

/** What the three KS estimators have in common: their builders, specs and saved states agree. */
class KsEstimatorTest {
    private static final Layout LAYOUT = Layout.of(3, 2);

    private static KsEstimator create(String spec) {
        return (KsEstimator) Estimators.load().create(spec, LAYOUT, 2);
    }

    /** Node 0 drives node 1, and a few cells are missing. */
    private static double[][] rows() {
        double[][] rows = Numbers.gaussian(40, 6, 1);
        for (int t = 1; t < rows.length; t++) {
            rows[t][1] += rows[t - 1][0];
            rows[t][4] += rows[t - 1][3];
            rows[t][2] = t % 9 == 0 ? Double.NaN : rows[t][2];
        }
        return rows;
    }

    private static List<String> results(KsEstimator estimator) {
        return List.of(
                estimator.warnings().toString(),
                Arrays.deepToString(estimator.forecasts(2).toArray()),
                estimator
                        .model()
                        .map(model -> model.nodeGraph() + " " + model.featureGraph() + model.penalty())
                        .toString());
    }

    private static List<String> fitted(KsEstimator estimator) {
        Arrays.stream(rows()).forEach(estimator::update);
        return results(estimator);
    }

    static Stream<Arguments> builders() {
        return Stream.of(
                Arguments.of(
                        "ks-auto:directed=true,half-life=90",
                        KsAuto.builder().period(2).directed(true).halfLife(90).build(LAYOUT)),
                Arguments.of(
                        "ks-lasso:lambda=0.2,eta=0.1,floor=0.15,ceiling=0.21,start=30,directed=true,half-life=90,"
                                + "scale=objective,solver=homotopy",
                        KsLasso.builder()
                                .period(2)
                                .lambda(0.2)
                                .eta(0.1)
                                .floor(0.15)
                                .ceiling(0.21)
                                .start(30)
                                .directed(true)
                                .halfLife(90)
                                .scale(KsLasso.Scale.OBJECTIVE)
                                .solver(KsLasso.Solver.HOMOTOPY)
                                .build(LAYOUT)),
                Arguments.of(
                        "ks-wald:level=0.9,test=f,search=sequential,variance=corrected",
                        KsWald.builder()
                                .period(2)
                                .level(0.9)
                                .test(KsWald.Test.F)
                                .search(KsWald.Search.SEQUENTIAL)
                                .variance(KsWald.Variance.CORRECTED)
                                .build(LAYOUT)));
    }

    @ParameterizedTest
    @MethodSource("builders")
    void aBuilderDoesWhatItsSpecDoes(String spec, KsEstimator built) {
        assertEquals(fitted(create(spec)), fitted(built));
        assertArrayEquals(built.forecasts(2).get(0), built.forecast().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ks-auto", "ks-lasso", "ks-wald"})
    void theStatedDefaultsAreTheRealOnes(String name) {
        EstimatorProvider provider = Estimators.load().provider(EstimatorSpec.parse(name));
        List<String> options = provider.options().stream()
                .filter(option -> option.defaultValue().matches("(?!none)[\\w.-]+"))
                .map(option -> option.name() + "=" + option.defaultValue())
                .toList();
        assertEquals(fitted(create(name)), fitted(create(name + ":" + String.join(",", options))));
        assertFalse(provider.description().isBlank());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ks-auto",
                "ks-wald",
                "ks-lasso:eta=0.001",
                "ks-lasso:eta=0.001,directed=true,half-life=30",
                "ks-lasso:eta=0.001,solver=homotopy",
                "ks-lasso:eta=0.001,solver=fista"
            })
    void aRestoredEstimatorGoesOnExactly(String spec) {
        KsEstimator whole = create(spec);
        KsEstimator parts = create(spec);
        assertTrue(whole.warnings().get(0).contains("has no model"));
        int count = 0;
        for (double[] row : rows()) {
            whole.update(row);
            parts.update(row);
            if (count++ % 3 == 0) {
                KsEstimator next = create(spec);
                States.move(parts::save, next::restore, parts.stateVersion());
                parts = next;
                assertEquals(results(whole), results(parts));
            }
        }
        assertFalse(parts.model().orElseThrow().nodeGraph().edges().isEmpty());
    }
}
