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
    /** For each series, the diagonal of Sxx at the last solution before it began. */
    private final double[][] before;

    private final Precision precision;

    JointSums(int size) {
        xx = new double[size][size];
        xy = new double[size][size];
        yy = new double[size][size];
        before = new double[size][size];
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
            Rows.scale(before[a], batch.fade(), 0, xx.length);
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
     * A series a stands at 0 until it is first observed, as if its neighbours had no effect on it. So it is credited with
     * what the model expects of that time: A[a,b] · Sxx[b,c], times the share of b's or c's squares, whichever is less,
     * that had come by then.
     */
    private void addUnseenPast(double[][] cross, Coefficients coefficients, Tally tally) {
        for (int a = 0; a < xx.length; a++) {
            for (int b = 0; b < xx.length && !tally.began(a); b++) {
                before[a][b] = xx[b][b];
            }
        }
        for (int k = 0; k < coefficients.links.size(); k++) {
            Link link = coefficients.links.get(k);
            double weight = coefficients.shared[coefficients.place(k)];
            for (int start = 0; start < xx.length; start += coefficients.layout.nodeCount()) {
                credit(cross, start + link.target(), start + link.source(), weight);
                if (!coefficients.directed) {
                    credit(cross, start + link.source(), start + link.target(), weight);
                }
            }
        }
    }

    private void credit(double[][] cross, int a, int b, double weight) {
        for (int c = 0; c < xx.length && before[a][b] > 0; c++) {
            if (before[a][c] > 0) {
                cross[c][a] += weight * xx[b][c] * Math.min(before[a][b] / xx[b][b], before[a][c] / xx[c][c]);
            }
        }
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
        state.array(before);
        precision.exchange(state);
    }
}
