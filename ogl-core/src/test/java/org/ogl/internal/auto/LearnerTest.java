package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.ogl.Edge;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.fixtures.States;
import org.ogl.internal.auto.Made.Seen;

/** What one solution hands on to the next. */
class LearnerTest {
    private static final Layout LAYOUT = Layout.of(3, 2);

    private final Tally tally = new Tally(LAYOUT);
    private final Batch batch = new Batch(99, 6);
    private final Sums sums = new JointSums(6);

    /** Node 0 drives node 1, and a storm makes the sandwich factors large. */
    private static double[][] stormyRows() {
        double[][] rows = Made.rows(Made.truth(LAYOUT, true), 121, 0, 1);
        for (int t = 1; t < rows.length; t++) {
            for (int a = 0; a < 6; a++) {
                rows[t][a] = (t % 40 < 10 ? 3 : 1) * rows[t][a] + (a % 3 == 1 ? 0.9 * rows[t - 1][a - 1] : 0);
            }
        }
        return rows;
    }

    @Test
    void aSolutionHasTheLearntPriorsAndTheSandwichsStandardErrors() {
        Learner learner = new Learner(LAYOUT, true, new JointSums(6));
        Sandwich sandwich = new Sandwich(LAYOUT, true);
        Priors priors = new Priors();
        Made.pairs(LAYOUT, 0, Made.NEVER, stormyRows(), pair -> {
            tally.add(pair);
            batch.add(pair);
            if (batch.size() < 60) {
                return;
            }
            sums.add(batch);
            Equations equations = sums.weigh(learner.solution(), tally, priors);
            sandwich.add(batch, learner.solution(), equations);
            learner.refresh(batch, tally, pair.nodes(), pair.features());
            batch.clear();

            double linkExcess = sandwich.excess(1, 0, equations.curvature(1, 0));
            double featureExcess = sandwich.featureExcess(1, 0, equations.featureCurvature(1, 0));
            assertTrue(Math.min(linkExcess, featureExcess) > 1.1);
            double units = tally.featureVariance(1) / tally.featureVariance(0);
            List<Link> links = learner.solution().links;
            DoubleStream linkPenalties = links.stream()
                    .mapToDouble(link -> priors.edgePenalty()
                            * sandwich.excess(
                                    link.target(), link.source(), equations.curvature(link.target(), link.source())));
            Coefficients expected = equations.solve(
                    links,
                    DoubleStream.concat(DoubleStream.of(1, 10 * units, 10 / units, 1), linkPenalties)
                            .toArray());
            assertArrayEquals(expected.shared, learner.solution().shared, 1e-12);
            KsModel model = learner.model(pair.nodes(), pair.features());
            assertEquals(
                    linkExcess * expected.variances[4 + links.indexOf(new Link(1, 0))],
                    variance(model.nodeGraph().edges().get(0)),
                    1e-12);
            assertEquals(
                    featureExcess * expected.variances[2],
                    variance(model.featureGraph().edges().get(0)),
                    1e-12);
            priors.learn(expected, equations);
        });
    }

    private static double variance(Edge edge) {
        return Math.pow(edge.standardError().orElseThrow(), 2);
    }

    /** Node 1 opens after pair 30. Six weightings pass before that, so the ridge is chosen anew at the seventh. */
    @Test
    void aLateNodeIsCreditedWithWhatTheModelExpectsOfItsPast() {
        double[][] rows = Made.rows(Made.truth(LAYOUT, false, 0, 1), 71, 1, 2);
        for (int t = 0; t <= 30; t++) {
            rows[t][1] = Double.NaN;
            rows[t][4] = Double.NaN;
        }
        Coefficients last = new Coefficients(LAYOUT, false, List.of(new Link(1, 0)));
        last.shared[4] = 0.3;
        double[] early = new double[6];
        List<Seen> pairs = Made.pairs(LAYOUT, 0, Made.NEVER, rows, pair -> {
            tally.add(pair);
            batch.add(pair);
            sums.add(batch);
            batch.clear();
            if (pair.count() <= 30 && pair.count() % 5 == 0) {
                sums.weigh(last, tally, new Priors());
                Arrays.setAll(early, a -> sums.xx(a, a));
            }
        });

        double[][] scores = sums.weigh(last, tally, new Priors()).scores(last);

        RealMatrix dense = PlainGls.dense(last);
        PlainGls plain = new PlainGls(LAYOUT, pairs, dense, true);
        assertEquals(plain.yx.getEntry(2, 0), sums.yx(2, 0), 1e-9);
        RealMatrix credit = MatrixUtils.createRealMatrix(6, 6);
        for (int a : new int[] {1, 4}) {
            for (int c = 0; c < 6; c++) {
                double share = Math.min(early[a - 1] / sums.xx(a - 1, a - 1), early[c] / sums.xx(c, c));
                credit.setEntry(a, c, 0.3 * plain.xx.getEntry(a - 1, c) * share);
            }
        }
        for (int source : new int[] {0, 2}) {
            RealMatrix arc = PlainGls.linkPattern(LAYOUT, 1, source, true);
            double gain = arc.transpose().multiply(plain.omega).multiply(credit).getTrace();
            assertEquals(plain.score(arc, dense) + gain, scores[1][source], 1e-9);
        }
    }

    @Test
    void aRestartKeepsALateNodesPastAndAGatheringSurge() {
        double[][] rows = stormyRows();
        var whole = Made.estimator(LAYOUT, 0, Made.NEVER, true, true);
        var parts = Made.estimator(LAYOUT, 0, Made.NEVER, true, true);
        for (int t = 0; t < rows.length; t++) {
            for (int a = 1; a < 6 && t < 25; a += 3) {
                rows[t][a] = Double.NaN;
            }
            whole.update(rows[t]);
            parts.update(rows[t]);
            var next = Made.estimator(LAYOUT, 0, Made.NEVER, true, true);
            States.move(parts::save, next::restore, parts.stateVersion());
            parts = next;
            assertArrayEquals(whole.forecast().orElse(null), parts.forecast().orElse(null), "t=" + t);
        }
        assertEquals("n0-n1", Made.edges(parts.model().orElseThrow()));
    }
}
