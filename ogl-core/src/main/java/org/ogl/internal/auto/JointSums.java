package org.ogl.internal.auto;

import java.io.IOException;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;

/** The full NF × NF sums, which allow a weighting by the noise's whole covariance. */
final class JointSums implements Sums {
    private static final int MOST_SERIES = 512;
    private static final int MOST_FEATURES = 24;
    /** The penalties of the two ridge regressions, in samples for each series. */
    private static final double LIGHT_RIDGE = 0.3;

    private static final double HEAVY_RIDGE = 10;

    private final double[][] xx;
    /** Σ w u vᵀ: a row for each source. */
    private final double[][] xy;

    private final double[][] yy;
    private final Precision precision;

    JointSums(int size) {
        xx = new double[size][size];
        xy = new double[size][size];
        yy = new double[size][size];
        precision = new Precision(size);
    }

    /** Whether solving in the cube of NF, and of F², is affordable. The heap has no say, so no result depends on it. */
    static boolean suits(Layout layout) {
        return layout.size() <= MOST_SERIES && layout.featureCount() <= MOST_FEATURES;
    }

    @Override
    public void add(Batch batch) {
        for (int a = 0; a < xx.length; a++) {
            batch.accumulate(xx[a], batch.previous, a, batch.previous, a + 1);
            batch.accumulate(xy[a], batch.previous, a, batch.current, xx.length);
            batch.accumulate(yy[a], batch.current, a, batch.current, a + 1);
            for (int b = 0; b < a; b++) {
                xx[b][a] = xx[a][b];
            }
        }
    }

    @Override
    public double xx(int a, int b) {
        return xx[a][b];
    }

    @Override
    public double yx(int target, int source) {
        return xy[source][target];
    }

    @Override
    public List<Ridge> ridges() {
        return List.of(new Ridge(xx, xy, LIGHT_RIDGE * xx.length), new Ridge(xx, xy, HEAVY_RIDGE * xx.length));
    }

    /** cross − Sxx Aᵀ: each source's products with the residuals. */
    static double[][] unexplained(double[][] cross, double[][] xx, Coefficients coefficients) {
        double[][] result = new double[xx.length][xx.length];
        for (int b = 0; b < xx.length; b++) {
            double[] row = result[b];
            double[] whole = cross[b];
            coefficients.apply(xx[b], row);
            for (int a = 0; a < row.length; a++) {
                row[a] = whole[a] - row[a];
            }
        }
        return result;
    }

    @Override
    public Equations weigh(Coefficients last, Tally tally, Priors priors) {
        double[][] cross = unexplained(xy, xx, last);
        precision.estimate(residuals(cross, last), tally);
        // The weighting has absorbed part of what the last solution left; stretching the step gives that back.
        for (int b = 0; b < cross.length; b++) {
            Rows.scale(cross[b], precision.boost() - 1, 0, cross.length);
            Rows.add(cross[b], 1, xy[b], 0, cross.length);
        }
        addUnseenPast(cross, last, tally);
        return new JointEquations(last.layout, last.directed, xx, cross, precision, priors.ownPenalty());
    }

    /**
     * Before a series began it stood at 0, as if its sources had no effect on it. This credits it with what the model
     * expects of that time, A[a,b] · Sxx[b,c], for the share of b's and c's common life that came before a's.
     */
    private void addUnseenPast(double[][] cross, Coefficients coefficients, Tally tally) {
        coefficients.forEachCell((target, source, weight) -> {
            double age = tally.age(target);
            for (int c = 0; c < cross.length && tally.age(source) > age; c++) {
                double common = Math.min(tally.age(source), tally.age(c));
                if (common > age) {
                    cross[c][target] += precision.boost() * weight * xx[source][c] * (1 - age / common);
                }
            }
        });
    }

    /** Σ w r rᵀ = Syy − the symmetric part of A (Sxy + unexplained). */
    private double[][] residuals(double[][] unexplained, Coefficients coefficients) {
        int size = xx.length;
        double[][] result = new double[size][size];
        double[] column = new double[size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                column[b] = xy[b][a] + unexplained[b][a];
            }
            coefficients.apply(column, result[a]);
            for (int b = 0; b <= a; b++) {
                result[a][b] = yy[a][b] - (result[a][b] + result[b][a]) / 2;
                result[b][a] = result[a][b];
            }
        }
        return result;
    }

    @Override
    public void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        precision.refineGaps(expected, deviation, known);
    }

    @Override
    public void exchange(State state) throws IOException {
        state.array(xx);
        state.array(xy);
        state.array(yy);
        precision.exchange(state);
    }
}
