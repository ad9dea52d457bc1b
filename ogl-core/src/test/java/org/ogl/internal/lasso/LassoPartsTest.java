package org.ogl.internal.lasso;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ogl.Refusals.assertRefused;

import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.KsLasso;
import org.ogl.Layout;
import org.ogl.fixtures.Numbers;
import org.ogl.fixtures.States;
import org.ogl.internal.State;
import org.ogl.internal.season.SeasonalEstimator;

/** The paths that ordinary series of a few nodes do not take. */
class LassoPartsTest {
    private static Bare fed(int nodes, int features, boolean directed, double[][] rows) {
        Bare bare = new Bare(nodes, features, directed, true);
        Arrays.stream(rows).forEach(bare::add);
        return bare;
    }

    private static Bare fed(int nodes, int features, boolean directed, int length) {
        return fed(nodes, features, directed, DenseLasso.series(nodes, features, length, 3));
    }

    private static LassoSettings settings(double lambda, double eta, KsLasso.Solver solver) {
        return new LassoSettings(lambda, eta, KsLasso.Scale.OBJECTIVE, 0, 99, 10, solver, false);
    }

    /** A solver whose working set shows each call to a spy, which may answer "true" in its place. */
    private static ActiveSet watched(Bare bare, BiPredicate<String, Object[]> spy) {
        WorkingSet real = new GeneralSet(bare.problem, bare.weights);
        return new ActiveSet(bare.sums, bare.weights, (WorkingSet) Proxy.newProxyInstance(
                WorkingSet.class.getClassLoader(),
                new Class<?>[] {WorkingSet.class},
                (proxy, method, arguments) ->
                        spy.test(method.getName(), arguments) ? true : method.invoke(real, arguments)));
    }

    @Test
    void theEightWorstViolatorsAreAdmittedFirst() {
        Bare bare = fed(7, 2, false, 40);
        new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights))
                .solve(bare.pair.nodes(), 1e9);
        double[][] empty = bare.matrix(bare.weights);
        List<List<Integer>> edges = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            for (int j = 0; j < i; j++) {
                edges.add(List.of(i, j));
            }
        }
        edges.sort(Comparator.comparingDouble(
                ends -> -Math.abs(bare.dense.slack(bare.dense.edge(ends.get(0), ends.get(1)), empty))));
        List<Object> calls = new ArrayList<>();

        watched(bare, (name, arguments) -> {
                    if (name.equals("admit") || name.equals("descend")) {
                        calls.add(name.equals("admit") ? List.of(arguments[0], arguments[1]) : name);
                    }
                    return false;
                })
                .solve(bare.pair.nodes(), bare.price(0.001));

        assertEquals(Set.copyOf(edges.subList(0, 8)), Set.copyOf(calls.subList(1, 9)));
        assertEquals("descend", calls.get(9));
    }

    /** The first admissions are lost, as when they are dropped again at once. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRoundThatGainsNothingIsRepeatedCarefullyAndOnlyOnce(boolean carefulHelps) {
        Bare bare = fed(7, 2, false, 40);
        List<Object> careful = new ArrayList<>();
        watched(bare, (name, arguments) -> {
                    if (name.equals("descend")) {
                        careful.add(arguments[1]);
                    }
                    return name.equals("admit") && (careful.size() < 2 || !carefulHelps);
                })
                .solve(bare.pair.nodes(), bare.price(0.01));
        assertEquals(List.of(false, false, true), carefulHelps ? careful.subList(0, 3) : careful);
        if (carefulHelps) {
            bare.dense.assertOptimal(bare.matrix(bare.weights), 0.01, 1e-11);
        }
    }

    /** After a small move the edges near the price are checked again without a sweep. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void smallMovesAlongThePenaltyStayOptimal(boolean directed) {
        Bare bare = fed(9, 2, directed, 14);
        int[] rechecks = {0};
        ActiveSet solver = watched(bare, (name, arguments) -> {
            rechecks[0] += name.equals("slack") ? 1 : 0;
            return false;
        });
        for (double lambda = 0.3; lambda > 0.002; lambda *= 0.96) {
            solver.solve(bare.pair.nodes(), bare.price(lambda));
            bare.dense.assertOptimal(bare.matrix(bare.weights), lambda, 1e-11);
        }
        assertTrue(rechecks[0] > 0);
    }

    @Test
    void aProblemGrowsPastTheRoomThatItReserved() {
        Bare bare = fed(22, 1, false, 9);
        bare.problem.load(bare.weights, bare.pair.nodes());
        bare.problem.publish(bare.weights);
        double expected = bare.dense.slack(bare.dense.edge(21, 20), bare.matrix(bare.weights));
        for (int i = 0; i < 21; i++) {
            for (int j = 0; j < i; j++) {
                bare.problem.append(i, j);
                assertEquals(expected, bare.problem.slack(21, 20, bare.weights), 1e-10);
            }
        }
    }

    /** So many moments are summed in parts, by several threads. */
    @Test
    void theSumsOfALargeModelAreThoseOfTheDenseOne() {
        Bare bare = fed(33, 20, true, 5);
        Candidates found = new Candidates();
        bare.sums.edges.sweep(bare.weights, -1, -1, found);
        assertEquals(33 * 32, found.size);
        for (int c = 0; c < found.size; c++) {
            List<int[]> edge = bare.dense.edge(found.target[c], found.source[c]);
            assertEquals(bare.dense.cross(edge), found.slack[c], 1e-10);
            assertEquals(bare.dense.gram(edge, edge), bare.sums.edgeScale(found.target[c], found.source[c]), 1e-10);
        }
    }

    @Test
    void eitherDescentGivesTheSlopeOfAnotherSolversMinimum() {
        Bare bare = fed(6, 2, false, 30);
        new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights))
                .solve(bare.pair.nodes(), bare.price(0.02));
        Weights direct = new Weights(bare.shape);
        Weights iterative = new Weights(bare.shape);
        new GeneralSet(bare.problem, bare.weights).slopeOfOthers(direct);
        new GeneralSet(bare.problem, bare.weights, 0).slopeOfOthers(iterative);
        assertTrue(direct.edges > 2);
        Numbers.assertClose(bare.matrix(direct), bare.matrix(iterative), 1e-12);
    }

    /** Two nodes are constant and two move as one, so the self weights leave nothing of the edges within those pairs. */
    @ParameterizedTest
    @CsvSource({"FISTA,1", "FISTA,1e-6", "FISTA,1e6", "HOMOTOPY,1", "ACTIVE_SET,1"})
    void edgesThatCanExplainNothingDoNoHarm(KsLasso.Solver solver, double unit) {
        LassoDynamics dynamics = new LassoDynamics(Layout.of(5, 1), settings(0, 0, solver));
        var estimator = new SeasonalEstimator<>(Layout.of(5, 1), 1, SeasonalEstimator.NO_FORGETTING, dynamics);
        DenseLasso dense = new DenseLasso(5, 1, false, 1, Double.POSITIVE_INFINITY);
        for (double[] row : DenseLasso.series(3, 1, 16, 4)) {
            double[] sample = {7, 8, unit * row[0], unit * 0.3 * row[0], unit * row[1]};
            dense.add(sample);
            estimator.update(sample);
        }
        double[][] a = estimator.model().orElseThrow().coefficients();
        dense.assertOptimal(a, 0, 1e-7 * unit * unit);
        assertEquals(0, a[0][1], 0);
        assertTrue(Math.abs(a[2][3]) < 10, "edge " + a[2][3]);
        if (dynamics.solver instanceof Homotopy homotopy) {
            assertEquals(5, homotopy.detours(), "every pair after the start");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.2,1,1.01,1,lambda ran away from 0.2 to 1.01: eta is too large",
        "0.2,1,1,1,",
        "0,1,1,1,",
        "0.2,0,3,1,",
        "0.2,1,0.2,0,No edge is strong enough",
        "0.2,0,3,0,No edge is strong enough"
    })
    void lambdaHasRunAwayOnlyIfStepsTookItThere(double start, double eta, double now, int edges, String words) {
        Bare bare = fed(3, 2, false, 20);
        if (edges > 0) {
            bare.weights.addEdge(1, 0, 0.1);
        }
        List<String> warnings = LassoWarnings.of(
                Layout.of(3, 2), settings(start, eta, KsLasso.Solver.ACTIVE_SET), now, bare.sums, bare.weights);
        assertEquals(words == null ? 0 : 1, warnings.size());
        assertTrue(words == null || warnings.get(0).startsWith(words), warnings.toString());
    }

    /** Arcs into n0 from n1 and from n2, its multiple, cannot be told apart; the arc from n3 can. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void dependentEdgesAreNamedInAnyUnits(double unit) {
        double[][] rows = DenseLasso.series(5, 1, 30, 5);
        for (double[] row : rows) {
            row[2] = 1e3 * row[1];
            Arrays.setAll(row, i -> unit * row[i]);
        }
        Bare bare = fed(5, 1, true, rows);
        for (int source = 1; source <= 3; source++) {
            bare.weights.addEdge(0, source, 1);
        }
        List<String> warnings = LassoWarnings.of(
                Layout.of(5, 1), settings(1, 0, KsLasso.Solver.ACTIVE_SET), 1, bare.sums, bare.weights);
        assertTrue(warnings.get(0).contains("samples: n0, n1, n2."), warnings.toString());
    }

    @ParameterizedTest
    @CsvSource({"3,0", "2,2"})
    void aSavedEdgeOutsideTheGraphIsRefused(int target, int source) {
        Shape shape = new Shape(Layout.of(3, 1), false);
        Weights weights = new Weights(shape);
        weights.addEdge(target, source, 1);
        String message = assertThrows(
                        UncheckedIOException.class,
                        () -> States.move(out -> weights.exchange(State.saving(out, 1)), (in, version) -> {}, 1))
                .getMessage();
        assertTrue(message.contains("where 0 to " + (2 - source / 2) + " belongs"), message);
    }

    @Test
    void manyFeaturesAreRefusedForTheirLinks() {
        // 8 bytes × ((45 + 40) × 500,501 moments + 10² + 4 × 499,500² links).
        assertRefused("needs 7984.3 GB", () -> KsLasso.builder().build(Layout.of(10, 1000)));
    }

    @Test
    void aFixedLambdaNeedsNoForecast() {
        assertFalse(new LassoDynamics(Layout.of(2, 1), settings(1, 0, KsLasso.Solver.ACTIVE_SET)).scoresItself());
    }

    @ParameterizedTest
    @CsvSource({"2,true", "3,false", "5,false", "6,true"})
    void threeToFiveFeaturesNeedNoGeneralSet(int features, boolean needed) {
        Bare bare = new Bare(5, features, false, false);
        Arrays.stream(DenseLasso.series(5, features, 40, 3)).forEach(bare::add);
        List<String> calls = new ArrayList<>();
        watched(bare, (name, arguments) -> !calls.add(name)).solve(bare.pair.nodes(), bare.price(0.02));
        bare.dense.assertOptimal(bare.matrix(bare.weights), 0.02, 1e-11);
        assertEquals(needed, !calls.isEmpty());
    }

    /** The larger graphs are sorted, or too dense for the narrow set. */
    @ParameterizedTest
    @CsvSource({"4,3,1", "4,4,1", "4,5,1", "11,3,21", "16,2,49", "16,4,49"})
    void aRestartAtEverySampleChangesNoBit(int nodes, int features, int fewestEdges) {
        KsLasso.Builder builder = KsLasso.builder().eta(1e-5).period(3);
        Layout layout = Layout.of(nodes, features);
        KsLasso whole = builder.build(layout);
        KsLasso parts = builder.build(layout);
        for (double[] row : DenseLasso.series(nodes, features, 45, 6)) {
            KsLasso next = builder.build(layout);
            States.move(parts::save, next::restore, parts.stateVersion());
            parts = next;
            whole.update(row);
            parts.update(row);
            assertArrayEquals(whole.forecast().orElse(null), parts.forecast().orElse(null));
        }
        int edges = parts.model().orElseThrow().nodeGraph().edges().size();
        assertTrue(edges >= fewestEdges, edges + " edges");
    }
}
