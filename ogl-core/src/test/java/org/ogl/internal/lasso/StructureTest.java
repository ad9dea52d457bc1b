package org.ogl.internal.lasso;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.Layout;
import org.ogl.fixtures.Numbers;
import org.ogl.fixtures.States;
import org.ogl.internal.State;

/** The structured sums and the solver's parts against a dense design. */
class StructureTest {
    private static Bare fed(int nodes, int features, boolean directed, boolean rows, int length) {
        Bare bare = new Bare(nodes, features, directed, rows);
        for (double[] sample : DenseLasso.series(nodes, features, length, 7)) {
            bare.add(sample);
        }
        return bare;
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void theGramMatrixIsThatOfTheDenseDesign(
            @ForAll @IntRange(min = 1, max = 6) int nodes,
            @ForAll @IntRange(min = 1, max = 6) int features,
            @ForAll boolean directed,
            @ForAll boolean rows) {
        Bare bare = fed(nodes, features, directed, rows, 12);
        Problem problem = bare.problem;
        DenseLasso dense = bare.dense;
        problem.load(bare.weights, bare.pair.nodes());
        problem.complete(bare.pair.nodes());
        assertEquals(Shape.pairs(nodes, directed) + Shape.pairs(features, directed), problem.size);
        CompleteGram complete = new CompleteGram(problem);
        complete.load();
        List<List<int[]>> columns = new ArrayList<>();
        for (int k = 0; k < problem.size; k++) {
            columns.add(
                    k < problem.links
                            ? dense.link(bare.shape.linkTarget[k], bare.shape.linkSource[k])
                            : dense.edge(problem.target[k], problem.source[k]));
        }
        for (int k = 0; k < problem.size; k++) {
            double[] unit = new double[problem.size];
            unit[k] = 1;
            double[] expected = new double[problem.size];
            double cross = dense.cross(columns.get(k));
            for (int l = 0; l < problem.size; l++) {
                expected[l] = dense.gram(columns.get(k), columns.get(l));
            }
            assertEquals(expected[k], problem.scale[k], 1e-10);
            for (int i = 0; i < nodes * features; i++) {
                double ratio = dense.gram(columns.get(k), dense.self(i)) / dense.xx[i][i];
                cross -= ratio * dense.yx[i][i];
                for (int l = 0; l < problem.size && ratio != 0; l++) {
                    expected[l] -= ratio * dense.gram(columns.get(l), dense.self(i));
                }
            }
            double[] actual = new double[problem.size + 1];
            problem.multiply(unit, actual);
            assertArrayEquals(expected, Arrays.copyOf(actual, problem.size), 1e-10);
            complete.multiply(unit, actual);
            assertArrayEquals(expected, Arrays.copyOf(actual, problem.size), 1e-10);
            assertEquals(cross, problem.cross[k], 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6,3,false,false",
        "7,2,false,false",
        "17,1,false,false",
        "12,5,false,false",
        "5,7,false,false",
        "6,3,false,true",
        "5,3,true,true"
    })
    void aSweepFindsEachSlackAboveItsThreshold(int nodes, int features, boolean directed, boolean rows) {
        Bare bare = fed(nodes, features, directed, rows, 12);
        Random random = new Random(3);
        Arrays.setAll(bare.weights.self, i -> random.nextGaussian());
        Arrays.setAll(bare.weights.link, i -> random.nextGaussian());
        bare.weights.addEdge(3, 1, 0.7);
        bare.weights.addEdge(4, 3, -0.4);
        double[][] a = bare.matrix(bare.weights);
        Candidates found = new Candidates();
        bare.sums.edges.sweep(bare.weights, 20, 20, found);
        int above = 0;
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < bare.shape.sources(i); j++) {
                above += i != j && Math.abs(bare.dense.slack(bare.dense.edge(i, j), a)) > 20 ? 1 : 0;
            }
        }
        assertTrue(above > 0 && above < Shape.pairs(nodes, directed));
        assertEquals(above, found.size);
        for (int c = 0; c < found.size; c++) {
            assertEquals(bare.dense.slack(bare.dense.edge(found.target[c], found.source[c]), a), found.slack[c], 1e-9);
        }

        double largest = Arrays.stream(found.slack).map(Math::abs).max().orElseThrow();
        found.size = 0;
        bare.sums.edges.sweep(bare.weights, 20, 0.999 * largest, found);
        assertEquals(above, found.size, "one slack beyond the limit calls for all");
        found.size = 0;
        bare.sums.edges.sweep(bare.weights, 20, 1.001 * largest, found);
        assertEquals(bare.sums.edges instanceof BandSums ? 0 : above, found.size);
    }

    @ParameterizedTest
    @CsvSource({"false,0.01", "true,0.01", "false,0", "true,0.06"})
    void conjugateGradientsReachTheMinimumAndItsSlope(boolean directed, double lambda) {
        Bare bare = new Bare(14, 3, directed, true);
        ActiveSet iterative = new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights, 2));
        Weights exact = new Weights(bare.shape);
        ActiveSet direct =
                new ActiveSet(bare.sums, exact, new GeneralSet(new Problem(Layout.of(14, 3), bare.sums), exact));
        double[][] rows = DenseLasso.series(14, 3, 40, 5);
        for (int t = 0; t < rows.length; t++) {
            bare.add(rows[t]);
            if (t >= 25) {
                iterative.solve(bare.pair.nodes(), bare.price(lambda));
                direct.solve(bare.pair.nodes(), bare.price(lambda));
                bare.dense.assertOptimal(bare.matrix(bare.weights), lambda, 1e-10);
                Weights slope = new Weights(bare.shape);
                Weights exactSlope = new Weights(bare.shape);
                iterative.slope(slope);
                direct.slope(exactSlope);
                Numbers.assertClose(bare.matrix(exactSlope), bare.matrix(slope), 1e-10);
            }
        }
    }

    /** With few samples the active set fills the data's rank, so that systems on the way are singular. */
    @ParameterizedTest
    @CsvSource({"false,0", "true,0", "false,300", "true,300"})
    void moreEdgesThanSamplesStillGiveTheMinimum(boolean directed, int mostDirectEdges) {
        Bare bare = new Bare(16, 1, directed, true);
        ActiveSet solver =
                new ActiveSet(bare.sums, bare.weights, new GeneralSet(bare.problem, bare.weights, mostDirectEdges));
        double[][] rows = DenseLasso.series(16, 1, 10, 9);
        for (int t = 0; t < rows.length; t++) {
            bare.add(rows[t]);
            if (t >= 4) {
                solver.solve(bare.pair.nodes(), bare.price(0.002));
                bare.dense.assertOptimal(bare.matrix(bare.weights), 0.002, 1e-7);
            }
        }
    }

    /** The band keeps the last sample lined up, and must notice whether the next pair starts with it. */
    @Test
    void bandsAndRowsAgreeWhereSamplesRepeatOrAreZero() {
        Sums band = new Bare(5, 2, false, false).sums;
        Sums rows = new Bare(5, 2, false, true).sums;
        double[][] samples = DenseLasso.series(5, 2, 3, 7);
        Arrays.fill(samples[0], 0);
        Random random = new Random(1);
        double[][] expected = new double[band.shape.moments()][1];
        double[][] actual = new double[band.shape.moments()][1];
        for (int t = 0; t < 40; t++) {
            double[] previous = samples[random.nextInt(3)];
            double[] current = samples[random.nextInt(3)];
            band.add(0.9, 1, previous, current);
            rows.add(0.9, 1, previous, current);
            rows.edges.read(4, 2, expected, 0);
            band.edges.read(4, 2, actual, 0);
            Numbers.assertClose(expected, actual, 1e-13);
        }
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void bandsAndRowsReadEachOthersState(boolean fromRows) {
        Bare saved = fed(5, 2, false, fromRows, 12);
        Bare restored = new Bare(5, 2, false, !fromRows);
        States.move(
                out -> saved.exchange(State.saving(out, 1)),
                (in, version) -> restored.exchange(State.restoring(in, version)),
                1);
        double[][] expected = new double[saved.shape.moments()][1];
        double[][] actual = new double[saved.shape.moments()][1];
        saved.sums.edges.read(4, 2, expected, 0);
        restored.sums.edges.read(4, 2, actual, 0);
        Numbers.assertClose(expected, actual, 0);
        assertEquals(saved.dense.xx[1][1] + saved.dense.xx[6][6], restored.sums.edges.total(1, 1), 1e-12);
    }
}
