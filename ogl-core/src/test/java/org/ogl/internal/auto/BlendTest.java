package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.KsAuto;
import org.ogl.KsModel;
import org.ogl.Layout;

class BlendTest {
    private static final Layout LAYOUT = Layout.of(4, 2);

    @Test
    void theStackIsATwoLevelRidgeRegressionScaledByItsPastSuccess() {
        Stack stack = new Stack(LAYOUT, 2);
        Random random = new Random(1);
        RealMatrix[] products = {MatrixUtils.createRealMatrix(3, 3), MatrixUtils.createRealMatrix(3, 3)};
        RealVector[] weights = {new ArrayRealVector(3), new ArrayRealVector(3)};
        double[][] success = new double[2][2];
        double mass = 0;
        double trust = 0;
        for (int t = 1; t <= 40; t++) {
            double[][] rows = new double[3][];
            Arrays.setAll(rows, k -> random.doubles(8, -1, 1).toArray());
            Arrays.setAll(rows[2], a -> 3 * rows[2][a] + (a < 4 ? 0.7 : 0.2) * rows[0][a]);
            double[] forecast = new double[8];
            stack.correct(rows, forecast);
            double fade = 0.98 * (t - 1) / t;
            mass = fade * mass + 1;
            for (int f = 0; f < 2; f++) {
                RealMatrix part = MatrixUtils.createRealMatrix(rows).getSubMatrix(0, 2, 4 * f, 4 * f + 3);
                RealVector correction = part.preMultiply(weights[f]);
                assertArrayEquals(
                        correction.mapMultiply(trust).toArray(), Arrays.copyOfRange(forecast, 4 * f, 4 * f + 4), 1e-12);
                products[f] = products[f]
                        .scalarMultiply(fade)
                        .add(part.multiply(part.transpose()).scalarMultiply(0.9));
                success[f][0] = fade * success[f][0] + 0.9 * correction.dotProduct(part.getRowVector(2));
                success[f][1] = fade * success[f][1] + 0.9 * correction.dotProduct(correction);
            }
            stack.add(rows, 0.9, 0.98);
            stack.refresh();
            double first = mass / products[0].getEntry(2, 2);
            double second = mass / products[1].getEntry(2, 2);
            RealMatrix[] scaled = {products[0].scalarMultiply(first), products[1].scalarMultiply(second)};
            RealVector common = ridge(scaled[0].add(scaled[1]), 4, new ArrayRealVector(2));
            Arrays.setAll(weights, f -> ridge(scaled[f], 50, common).append(0));
            trust = (1 + first * success[0][0] + second * success[1][0])
                    / (2 + first * success[0][1] + second * success[1][1]);
        }
        assertTrue(trust > 0.1 && trust < 1);
    }

    private static RealVector ridge(RealMatrix products, double penalty, RealVector centre) {
        return MatrixUtils.inverse(products.getSubMatrix(0, 1, 0, 1)
                        .add(MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(penalty)))
                .operate(products.getColumnVector(2).getSubVector(0, 2).add(centre.mapMultiply(penalty)));
    }

    /** Unit noise added to a function of the last two rows and the cell. */
    private static double[][] series(BiFunction<double[][], Integer, Double> mean) {
        Random random = new Random(2);
        double[][] rows = new double[1500][8];
        for (int t = 2; t < rows.length; t++) {
            double[][] past = {rows[t - 1], rows[t - 2]};
            Arrays.setAll(rows[t], a -> mean.apply(past, a) + random.nextGaussian());
        }
        return rows;
    }

    /** The mean squared error of the forecasts and of the bare model, over the second half. */
    private static double[] errors(double[][] rows, boolean joint) {
        var estimator = Made.estimator(LAYOUT, 0, Made.NEVER, false, joint);
        double[] errors = new double[2];
        for (int t = 0; t < rows.length; t++) {
            if (2 * t >= rows.length) {
                RealVector row = new ArrayRealVector(rows[t]);
                double[][] forecasts = {
                    estimator.forecast().orElseThrow(),
                    estimator.model().orElseThrow().apply(rows[t - 1])
                };
                for (int k = 0; k < 2; k++) {
                    errors[k] += Math.pow(row.getDistance(new ArrayRealVector(forecasts[k])), 2) / 4 / rows.length;
                }
            }
            estimator.update(rows[t]);
        }
        return errors;
    }

    private static void assertNearTheNoise(double[] errors) {
        assertTrue(errors[0] < 1.07 && errors[1] > 1.2, Arrays.toString(errors));
    }

    @Test
    void forecastsReachWhatNoKroneckerSumCan() {
        assertNearTheNoise(errors(series((past, a) -> 0.7 * past[0][(a + 5) % 8]), true));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void forecastsUseASecondLag(boolean joint) {
        assertNearTheNoise(errors(series((past, a) -> 0.5 * past[0][a] - 0.5 * past[1][a]), joint));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theTermsAreThoseDescribed(boolean joint) {
        Tally tally = new Tally(LAYOUT);
        Sums sums = joint ? new JointSums(8) : new BlockSums(LAYOUT);
        List<Ridge> ridges = sums.ridges();
        int terms = joint ? 11 : 7;
        Batch batch = new Batch(1, 8);
        Blend blend = new Blend(LAYOUT, tally, sums);
        Coefficients model = new Coefficients(LAYOUT, false, List.of(new Link(2, 1)));
        Arrays.fill(model.shared, 0.1);
        RealMatrix dense = PlainGls.dense(model);
        Stack stack = new Stack(LAYOUT, terms);
        double[][] memory = new double[3][8];
        double[] spans = {1, 8, 64};
        double[] slopes = new double[8];
        double[][] data = Made.withGaps(Made.rows(Made.truth(LAYOUT, false, 0, 1), 60, 1, 4), 0.1, 5);
        Made.pairs(LAYOUT, 1, 30, data, pair -> {
            double[] u = pair.previous();
            double[][] rows = new double[terms + 1][8];
            rows[0] = dense.operate(u);
            for (int k = 0; k < ridges.size(); k++) {
                ridges.get(k).forecast(u, model, rows[7 + 2 * k], rows[8 + 2 * k]);
            }
            for (int a = 0; a < 8; a++) {
                rows[1][a] = slopes[a] * u[a];
                rows[2][a] = StatUtils.mean(u, a / 4 * 4, 4);
                rows[3][a] = StatUtils.mean(memory[0], a / 4 * 4, 4);
                for (int k = 0; k < 3; k++) {
                    rows[4 + k][a] = memory[k][a];
                }
                rows[terms][a] = pair.current()[a] - rows[0][a];
            }
            double[] expected = rows[0].clone();
            stack.correct(rows, expected);
            double[] actual = new double[8];
            if (pair.count() > 10 && pair.count() % 2 == 0) {
                blend.forecast(u, model, actual);
                assertArrayEquals(expected, actual, 1e-12);
            }
            for (int a = 0; a < 8; a++) {
                for (double[] row : rows) {
                    row[a] *= pair.currentKnown()[a] ? 1 : 0;
                }
                for (int k = 0; k < 3; k++) {
                    memory[k][a] += (pair.weight() * rows[terms][a] - memory[k][a]) / spans[k];
                }
            }
            stack.add(rows, pair.weight(), pair.decay());
            stack.refresh();
            tally.add(pair);
            blend.learn(pair, model);
            batch.add(pair);
            sums.add(batch);
            batch.clear();
            blend.refresh();
            ridges.forEach(ridge -> ridge.refresh(LAYOUT, tally));
            if (pair.count() > 1) {
                Arrays.setAll(slopes, a -> sums.yx(a, a) / (sums.xx(a, a) + 4 * tally.featureVariance(a / 4)));
            }
        });
    }

    @Test
    void forecastsFollowAWanderingLevel() {
        double[][] rows = series((past, a) -> 0.0);
        for (int t = 0; t < rows.length; t++) {
            for (int a = 0; a < 8; a++) {
                rows[t][a] += 1.5 * Math.sin(t / 200.0 + a);
            }
        }
        double[] errors = errors(rows, false);
        assertTrue(errors[0] < 1.2 && errors[1] > 1.3, Arrays.toString(errors));
    }

    @Test
    void whereTheModelIsRightTheCorrectionsCostNextToNothing() {
        KsModel truth = Made.truth(LAYOUT, false, 0, 1);
        double[] errors = errors(Made.rows(truth, 600, 1, 3), true);
        assertEquals(1, errors[0] / errors[1], 0.003);
    }

    @Test
    void aPathIsWhatFeedingBackEachForecastGives() {
        double[][] rows = series((past, a) -> 0.5 * past[0][a] - 0.5 * past[1][a]);
        KsAuto learner = Made.fed(KsAuto.builder().period(0).build(LAYOUT), rows);
        KsModel before = learner.model().orElseThrow();
        List<double[]> path = learner.forecasts(4);
        for (double[] step : path) {
            assertArrayEquals(step, learner.forecast().orElseThrow(), 1e-12);
            learner.update(step);
        }
        assertArrayEquals(before.selfWeights(), learner.model().orElseThrow().selfWeights(), "no new solution");
    }
}
