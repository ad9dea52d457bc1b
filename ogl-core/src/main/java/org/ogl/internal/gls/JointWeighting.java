package org.ogl.internal.gls;

import java.io.IOException;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.online.Regressors;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.CoefficientRows;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.Moments;
import org.ogl.internal.structure.PairBatch;
import org.ogl.internal.structure.Pattern;

/** Weighs by the noise's whole covariance, which needs all the sums. */
public final class JointWeighting implements Weighting {
    private static final int MOST_SERIES = 512;
    private static final int MOST_FEATURES = 24;
    /** How many times the regressors and the free weights may exceed those of one lag at these sizes. */
    private static final int MOST_LAGS = 3;

    private final Moments sums;
    private final SampleMoments sample;
    private final NoisePrecision precision;
    private final UnseenPast unseen;

    public JointWeighting(Regressors shape, Moments sums, SampleMoments sample) {
        this.sums = sums;
        this.sample = sample;
        precision = new NoisePrecision(shape.series());
        unseen = new UnseenPast(shape);
    }

    /** Whether solving in the cube of the sizes is affordable. The heap has no say, so no result depends on it. */
    public static boolean suits(Design design) {
        return suits(design.layout())
                && Math.max(design.regressors().size(), design.firstFree()) <= MOST_LAGS * MOST_SERIES
                && design.freeCount() <= MOST_LAGS * MOST_FEATURES * MOST_FEATURES;
    }

    public static boolean suits(Layout layout) {
        return layout.size() <= MOST_SERIES && layout.featureCount() <= MOST_FEATURES;
    }

    @Override
    public Equations weigh(PairBatch batch, Coefficients last, Priors priors) {
        unseen.note(sums.regressors(), batch, sample);
        sums.add(batch);
        CoefficientRows rows = new CoefficientRows(last);
        double[][] unexplained = rows.subtractedFrom(sums.cross(), sums.regressors());
        precision.estimate(residuals(rows, unexplained), sample, batch.size());
        double[][] cross = sums.cross().clone();
        unseen.credit(rows, cross, unexplained);
        return new JointEquations(last.design(), sums.regressors(), cross, unexplained, precision, priors);
    }

    /** Σ w r rᵀ = Svv − the symmetric part of B (Svz + unexplained)ᵀ. */
    private double[][] residuals(CoefficientRows rows, double[][] unexplained) {
        double[][] both = Rows.transposed(unexplained);
        for (int b = 0; b < both.length; b++) {
            Rows.add(both[b], 1, sums.crossBySource()[b], 0, unexplained.length);
        }
        double[][] result = rows.subtractedFrom(sums.responses(), both);
        for (int a = 0; a < result.length; a++) {
            for (int b = 0; b < a; b++) {
                result[a][b] = (result[a][b] + result[b][a]) / 2;
                result[b][a] = result[a][b];
            }
        }
        return result;
    }

    @Override
    public double observedShare(Pattern pattern) {
        double all = 0;
        double credited = 0;
        for (int c = 0; c < pattern.cells(); c++) {
            int target = pattern.target(c);
            int source = pattern.source(c);
            double weight =
                    pattern.coefficient(c) * pattern.coefficient(c) * precision.matrix()[target][target];
            all += weight * sums.regressors()[source][source];
            credited += weight * unseen.squares(target, source);
        }
        return all > credited ? 1 - credited / all : 1;
    }

    @Override
    public void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        precision.refineGaps(expected, deviation, known);
    }

    @Override
    public void exchange(State state) throws IOException {
        precision.exchange(state.part("precision"));
        unseen.exchange(state.part("unseen"));
    }
}
