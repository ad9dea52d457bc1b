package org.ogl.internal.lasso;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each working set on its own against the dense problem, since a solver would hide one that gives up. */
class WorkingSetTest {
    private static Bare fed(int nodes, int features, double[][] rows) {
        Bare bare = new Bare(nodes, features, false, false);
        Arrays.stream(rows).forEach(bare::add);
        return bare;
    }

    private static Bare fed(int nodes, int features) {
        return fed(nodes, features, DenseLasso.series(nodes, features, 40, 11));
    }

    private static NarrowSet narrow(Bare bare) {
        return new NarrowSet(
                bare.shape, Objects.requireNonNull(bare.sums.narrow), (BandSums) bare.sums.edges, bare.weights);
    }

    @ParameterizedTest
    @CsvSource({"true,3", "true,4", "true,5", "false,2", "false,6"})
    void eachDescentEndsAtTheMinimumOverTheEdgesThatKeepTheirSigns(boolean narrow, int features) {
        Bare bare = fed(7, features);
        WorkingSet set = narrow ? narrow(bare) : new GeneralSet(bare.problem, bare.weights);
        double price = bare.price(0.01);
        Random random = new Random(features);
        double constant = Double.NaN;
        int dropped = 0;
        for (int round = 0; round < 9; round++) {
            if (round % 3 == 0) {
                assertTrue(set.load(bare.pair.nodes()));
            }
            double[][] signs = bare.matrix(bare.weights);
            int free = bare.weights.edges + admitSome(set, signs, random);
            assertTrue(set.descend(price, false));
            dropped += free - bare.weights.edges;
            assertMinimum(bare, set, signs, price);
            double gap = set.objective(price) - objective(bare, price);
            assertEquals(round == 0 ? gap : constant, gap, 1e-9);
            constant = gap;
        }
        assertTrue(dropped > 5 && bare.weights.edges > 5, dropped + " dropped, " + bare.weights.edges + " kept");
    }

    private static int admitSome(WorkingSet set, double[][] signs, Random random) {
        int count = 0;
        for (int i = 0; i < 7; i++) {
            for (int j = 0; j < i; j++) {
                if (signs[i][j] == 0 && random.nextInt(3) == 0) {
                    signs[i][j] = random.nextBoolean() ? 1 : -1;
                    assertTrue(set.admit(i, j, signs[i][j]));
                    count++;
                }
            }
        }
        return count;
    }

    /** One unit along the slope is the minimum at a price that is higher by one. */
    private static void assertMinimum(Bare bare, WorkingSet set, double[][] signs, double price) {
        DenseLasso dense = bare.dense;
        double[][] a = bare.matrix(bare.weights);
        Weights slope = new Weights(bare.shape);
        set.slope(slope);
        double[][] moved = bare.matrix(slope);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                moved[i][j] += a[i][j];
            }
        }
        assertUnpenalisedWeightsFit(bare, a);
        assertUnpenalisedWeightsFit(bare, moved);
        for (int i = 0; i < dense.nodes; i++) {
            for (int j = 0; j < i; j++) {
                double slack = dense.slack(dense.edge(i, j), a);
                assertEquals(a[i][j], set.weight(i, j));
                assertEquals(slack, set.slack(i, j), 1e-9);
                if (a[i][j] != 0) {
                    assertEquals(Math.signum(signs[i][j]), Math.signum(a[i][j]));
                    assertEquals(Math.signum(a[i][j]) * price, slack, 1e-9);
                    assertEquals(Math.signum(a[i][j]) * (price + 1), dense.slack(dense.edge(i, j), moved), 1e-9);
                }
            }
        }
    }

    private static void assertUnpenalisedWeightsFit(Bare bare, double[][] a) {
        for (int i = 0; i < a.length; i++) {
            assertEquals(0, bare.dense.slack(bare.dense.self(i), a), 1e-9);
        }
        for (int p = 0; p < bare.shape.links; p++) {
            assertEquals(
                    0, bare.dense.slack(bare.dense.link(bare.shape.linkTarget[p], bare.shape.linkSource[p]), a), 1e-9);
        }
    }

    private static double objective(Bare bare, double price) {
        double[][] a = bare.matrix(bare.weights);
        double sum = price
                * Arrays.stream(bare.weights.edge, 0, bare.weights.edges)
                        .map(Math::abs)
                        .sum();
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                sum -= a[i][j] * bare.dense.yx[i][j];
                for (int k = 0; k < a.length; k++) {
                    sum += a[i][j] * bare.dense.xx[j][k] * a[i][k] / 2;
                }
            }
        }
        return sum;
    }

    @Test
    void theNarrowSetGivesUpWithoutAPenaltyOrWhereItMustBeCareful() {
        Bare bare = fed(4, 3);
        NarrowSet set = narrow(bare);
        assertTrue(set.load(bare.pair.nodes()));
        assertFalse(set.descend(0, false));
        assertFalse(set.descend(1, true));
        assertTrue(set.descend(1, false));
    }

    @Test
    void theNarrowSetGivesUpWhenItsRowsRunOut() {
        Bare bare = fed(12, 3);
        NarrowSet set = narrow(bare);
        assertTrue(set.load(bare.pair.nodes()));
        for (int i = 0; i < 12; i++) {
            for (int j = 0; j < i; j++) {
                assertEquals(bare.weights.edges < 64, set.admit(i, j, 1));
                bare.weights.addEdge(i, j, 1);
            }
        }
        assertFalse(set.descend(1, false), "no row is left to drop an edge with");
        assertFalse(set.load(bare.pair.nodes()));
    }

    @Test
    void theNarrowSetGivesUpOnDependentEdgesAndOnDependentLinks() {
        double[][] rows = DenseLasso.series(3, 3, 40, 11);
        for (double[] row : rows) {
            for (int f = 0; f < 3; f++) {
                row[3 * f + 1] = row[3 * f];
            }
        }
        Bare copiedNode = fed(3, 3, rows);
        copiedNode.weights.addEdge(1, 0, 1);
        assertFalse(narrow(copiedNode).load(copiedNode.pair.nodes()));

        rows = DenseLasso.series(3, 3, 40, 11);
        Arrays.stream(rows).forEach(row -> System.arraycopy(row, 0, row, 3, 3));
        Bare copiedFeature = fed(3, 3, rows);
        NarrowSet set = narrow(copiedFeature);
        assertTrue(set.load(copiedFeature.pair.nodes()));
        assertFalse(set.descend(1, false));
    }

    @Test
    void theSolverStaysOptimalWhileTheGraphOutgrowsTheNarrowSetAndShrinksAgain() {
        Bare bare = fed(13, 4);
        ActiveSet solver = new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights));
        int most = 0;
        for (double lambda : new double[] {0.2, 0.05, 0.02, 0.01, 0.001, 0.01, 0.02, 0.05, 0.2}) {
            solver.solve(bare.pair.nodes(), bare.price(lambda));
            bare.dense.assertOptimal(bare.matrix(bare.weights), lambda, 1e-11);
            most = Math.max(most, bare.weights.edges);
        }
        assertTrue(most > NarrowFactor.MOST_ROWS && bare.weights.edges < 20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e12, 1e100})
    void aPenaltyThatDwarfsTheDataDropsEveryEdgeAndLosesNoDigit(double lambda) {
        Bare bare = fed(7, 4);
        ActiveSet solver = new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights));
        solver.solve(bare.pair.nodes(), bare.price(0.01));
        assertTrue(bare.weights.edges > 5);
        solver.solve(bare.pair.nodes(), bare.price(lambda));
        assertEquals(0, bare.weights.edges);
        assertUnpenalisedWeightsFit(bare, bare.matrix(bare.weights));
    }

    /** A path 0–1–…–10, and a star from 30 to 11, …, 22. */
    @Test
    void edgesAtQuietNodesAreSortedFirstAndKeepTheirWeights() {
        Weights weights = new Bare(31, 1, false, false).weights;
        for (int leaf = 11; leaf <= 22; leaf++) {
            weights.addEdge(30, leaf, leaf);
        }
        for (int node = 0; node < 10; node++) {
            weights.addEdge(node + 1, node, node);
        }
        new EdgeOrder(31, 22).sort(weights);
        int[] expected = {0, 9, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22};
        assertArrayEquals(expected, Arrays.copyOf(weights.source, weights.edges));
        for (int e = 0; e < weights.edges; e++) {
            assertEquals(expected[e], weights.edge[e]);
            assertEquals(expected[e] < 10 ? expected[e] + 1 : 30, weights.target[e]);
        }
    }

    @Test
    void theSolverDropsInAdvanceTheEdgesThatTheSlopeTakesThroughZero() {
        Bare bare = fed(4, 3);
        Weights slope = new Weights(bare.shape);
        double[] values = {0.5, -0.5, 0.1, -0.1, 0.1};
        double[] rates = {-0.2, 0.2, -0.06, 0.06, 0.06};
        for (int e = 0; e < values.length; e++) {
            bare.weights.addEdge(e < 3 ? 3 : 2, e % 3, values[e]);
            slope.addEdge(e < 3 ? 3 : 2, e % 3, rates[e]);
        }
        new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights)).expect(slope, 2);
        assertArrayEquals(new double[] {0.5, -0.5, 0.1}, Arrays.copyOf(bare.weights.edge, bare.weights.edges));
        assertArrayEquals(new int[] {3, 3, 2}, Arrays.copyOf(bare.weights.target, 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void weightsActAsTheirMatrixDoes(int features) {
        Bare bare = new Bare(5, features, false, false);
        Random random = new Random(features);
        Arrays.setAll(bare.weights.self, i -> random.nextGaussian());
        Arrays.setAll(bare.weights.link, i -> random.nextGaussian());
        bare.weights.addEdge(3, 1, 0.7);
        bare.weights.addEdge(4, 3, -0.4);
        double[] deviation = random.doubles(5L * features).toArray();
        double[][] a = bare.matrix(bare.weights);
        double[] expected = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                expected[i] += a[i][j] * deviation[j];
            }
        }
        double[] image = new double[a.length];
        bare.weights.apply(deviation, image);
        assertArrayEquals(expected, image, 1e-13);
    }
}
