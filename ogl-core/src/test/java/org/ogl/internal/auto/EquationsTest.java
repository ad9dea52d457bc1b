package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.Layout;
import org.ogl.internal.auto.Made.Seen;

/** The sums, the weighting and both solvers, against {@link PlainGls}. */
class EquationsTest {
    private static final Layout LAYOUT = Layout.of(4, 3);
    private static final List<Link> LINKS = List.of(new Link(2, 0), new Link(3, 2), new Link(1, 0));
    private static final double CLOSE = 1e-9;

    @ParameterizedTest
    @CsvSource({"true,false,60", "true,true,60", "true,false,14", "false,false,60", "false,true,60"})
    void solutionsScoresAndCurvaturesAreThoseOfDenseLeastSquares(boolean joint, boolean directed, int length) {
        Case data = new Case(joint, directed, length);
        Equations equations = data.equations;
        double[] penalties = IntStream.range(1, 13).asDoubleStream().toArray();
        penalties[5] = Double.POSITIVE_INFINITY;
        equations.solve(List.of(LINKS.get(2), new Link(3, 1)), Arrays.copyOf(penalties, 11));
        Coefficients solution = equations.solve(LINKS, penalties);

        List<RealMatrix> patterns = PlainGls.patterns(solution);
        RealMatrix covariance = data.plain.covariance(patterns, penalties, new Priors().ownPenalty());
        assertArrayEquals(
                data.plain.solve(patterns, covariance).toArray(),
                PlainGls.weights(solution).toArray(),
                CLOSE);
        assertEquals(0, solution.shared[5], 0);
        for (int k = 0; k < penalties.length; k++) {
            // The diagonal solver leaves out the ties between feature weights and edges, which are strong at N = 4.
            double exact = covariance.getEntry(k, k);
            assertEquals(exact, solution.variances[k], joint ? CLOSE : 0.5 * exact + CLOSE);
        }
        double[][] scores = equations.scores(solution);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                RealMatrix arc = PlainGls.linkPattern(LAYOUT, i, j, true);
                RealMatrix link = PlainGls.linkPattern(LAYOUT, i, j, directed);
                if (i != j) {
                    assertEquals(data.plain.score(arc, PlainGls.dense(solution)), scores[i][j], CLOSE);
                    assertEquals(data.plain.gram(link, link), equations.curvature(i, j), CLOSE);
                }
            }
        }
        assertEquals(data.plain.gram(patterns.get(7), patterns.get(7)), equations.featureCurvature(2, 1), CLOSE);
        assertEquals(data.plain.gram(patterns.get(17), patterns.get(17)), equations.selfCurvature(5), CLOSE);
        assertEquals(joint, equations.decorrelates());
    }

    @Test
    void theDiagonalSolversVariancesAreExactForArcsWhenTheFeatureWeightsAreHeld() {
        Case data = new Case(false, true, 60);
        double[] penalties = new double[12];
        Arrays.setAll(penalties, k -> k < 9 ? Double.POSITIVE_INFINITY : 7 * k);
        Coefficients solution =
                data.equations.solve(List.of(new Link(2, 0), new Link(2, 3), new Link(1, 0)), penalties);
        RealMatrix covariance =
                data.plain.covariance(PlainGls.patterns(solution), penalties, new Priors().ownPenalty());
        for (int k = 9; k < 12; k++) {
            assertEquals(covariance.getEntry(k, k), solution.variances[k], 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"true,false", "true,true", "false,false", "false,true"})
    void theSandwichSumsEachPairsSquaredScore(boolean joint, boolean directed) {
        Case data = new Case(joint, directed, 60);
        Sandwich sandwich = new Sandwich(LAYOUT, directed);
        Batch batch = new Batch(7, LAYOUT.size());
        Made.pairs(LAYOUT, 3, 40, data.rows, pair -> {
            batch.add(pair);
            if (batch.size() == 7 || pair.count() == data.pairs.size()) {
                sandwich.add(batch, data.last, data.equations);
                batch.clear();
            }
        });
        RealMatrix last = PlainGls.dense(data.last);
        double link = data.plain.squaredScores(PlainGls.linkPattern(LAYOUT, 3, 1, directed), last);
        assertEquals(3, sandwich.excess(3, 1, link / 3), CLOSE);
        assertEquals(1, sandwich.excess(3, 1, link * 3));
        assertEquals(1, sandwich.excess(3, 1, 0));
        double feature = data.plain.squaredScores(PlainGls.patterns(data.last).get(5), last);
        assertEquals(2, sandwich.featureExcess(1, 2, feature / 2), CLOSE);
    }

    @Test
    void aGapTakesItsConditionalMean() {
        Case data = new Case(true, false, 60);
        double[] expected = new Random(1).doubles(12).toArray();
        double[] deviation = new Random(2).doubles(12).toArray();
        int[] gaps = {1, 6, 7};
        int[] seen = {0, 2, 3, 4, 5, 8, 9, 10, 11};
        boolean[] known = new boolean[12];
        Arrays.stream(seen).forEach(a -> known[a] = true);
        Arrays.stream(gaps).forEach(a -> deviation[a] = expected[a]);
        RealMatrix sigma = MatrixUtils.inverse(data.plain.omega);
        double[] shifts = sigma.getSubMatrix(gaps, seen)
                .multiply(MatrixUtils.inverse(sigma.getSubMatrix(seen, seen)))
                .operate(Arrays.stream(seen)
                        .mapToDouble(a -> deviation[a] - expected[a])
                        .toArray());
        double[] wanted = deviation.clone();
        IntStream.range(0, 3).forEach(k -> wanted[gaps[k]] += shifts[k]);

        data.sums.refineGaps(expected, deviation, known);

        assertArrayEquals(wanted, deviation, CLOSE);
    }

    @Test
    void theRidgesPartsAddUpToARegressionPulledTowardTheModel() {
        Case data = new Case(true, false, 60);
        double[] u = new Random(3).doubles(12).toArray();
        double[] samples = {0.3 * 12, 10 * 12};
        for (int k = 0; k < 2; k++) {
            double[] penalties = new double[12];
            for (int a = 0; a < 12; a++) {
                penalties[a] = samples[k] * data.featureVariance(a / 4);
            }
            RealMatrix penalty = MatrixUtils.createRealDiagonalMatrix(penalties);
            double[] gain = MatrixUtils.inverse(data.plain.xx.add(penalty)).operate(u);
            double[][] parts = new double[2][12];
            Ridge ridge = data.sums.ridges().get(k);
            ridge.refresh(LAYOUT, data.tally);
            ridge.forecast(u, data.last, parts[0], parts[1]);
            assertArrayEquals(data.plain.yx.operate(gain), parts[0], CLOSE);
            assertArrayEquals(PlainGls.dense(data.last).multiply(penalty).operate(gain), parts[1], CLOSE);
        }
    }

    @Test
    void thePriorsFollowTheSolution() {
        Case data = new Case(false, false, 60);
        Priors priors = new Priors();
        Coefficients solution = data.last;
        Arrays.setAll(solution.own, a -> a % 2 == 0 ? 0.4 : -0.3);
        Arrays.fill(solution.variances, 0.01);
        priors.learn(solution, data.equations);

        double squares = new ArrayRealVector(solution.shared, 9, 3)
                .map(w -> w * w + 0.01)
                .getL1Norm();
        assertEquals((0.02 + squares) / 4, 1 / priors.edgePenalty(), 1e-15);
        // The self weights' variance maximises the marginal likelihood, with the first guess as one more weight.
        double best = 1 / priors.ownPenalty();
        assertTrue(data.evidence(best) > Math.max(data.evidence(best * 1.002), data.evidence(best / 1.002)));
    }

    /** A gappy, seasonal, fading series, added in several batches and weighed at made-up coefficients. */
    private static final class Case {
        final double[][] rows;
        final Tally tally = new Tally(LAYOUT);
        final Sums sums;
        final List<Seen> pairs;
        final Coefficients last;
        final Equations equations;
        final PlainGls plain;

        Case(boolean joint, boolean directed, int length) {
            rows = Made.withGaps(Made.rows(Made.truth(LAYOUT, directed, 0, 2), length, 1.5, 7), 0.05, 8);
            Arrays.stream(rows).forEach(row -> row[5] *= 0.05);
            sums = joint ? new JointSums(LAYOUT.size()) : new BlockSums(LAYOUT);
            Batch batch = new Batch(9, LAYOUT.size());
            pairs = Made.pairs(LAYOUT, 3, 40, rows, pair -> {
                tally.add(pair);
                batch.add(pair);
                if (batch.size() == 9 || pair.count() == length - 1) {
                    sums.add(batch);
                    batch.clear();
                }
            });
            last = new Coefficients(LAYOUT, directed, LINKS);
            Random random = new Random(9);
            Arrays.setAll(last.shared, k -> 0.004 * (k + 1) * random.nextGaussian());
            Arrays.setAll(last.own, a -> 0.1 * random.nextGaussian());
            equations = sums.weigh(last, tally, new Priors());
            plain = new PlainGls(LAYOUT, pairs, PlainGls.dense(last), joint);
        }

        double featureVariance(int feature) {
            double squares = 0;
            double count = 0;
            for (Seen pair : pairs) {
                for (int a = 4 * feature; a < 4 * feature + 4; a++) {
                    squares += pair.fade * pair.weight * pair.current[a] * pair.current[a];
                    count += pair.weight > 0 && pair.known[a] ? pair.fade : 0;
                }
            }
            return squares / count;
        }

        double evidence(double variance) {
            double sum = -Math.log(variance) - 0.02 / variance;
            for (int a = 0; a < 12; a++) {
                double curvature = equations.selfCurvature(a);
                double unshrunk = last.own[a] * (1 + 50 / curvature);
                sum -= Math.log(variance + 1 / curvature) + unshrunk * unshrunk / (variance + 1 / curvature);
            }
            return sum;
        }
    }
}
