package org.ogl.internal.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * The ridge regression of a feature's change over one horizon on its {@link PastTerms}. The series share their weights,
 * and each may depart from them a little. A row weighs as much as it is late, so that the weights follow slow change.
 */
final class HorizonRegression {
    /** The penalties, in rows: on the shared weights, and on a series' departure from them. */
    private static final double SHARED = 2;

    private static final double OWN = 100;
    private static final int MOST_ORIGINS = 1500;
    private static final int MOST_CELLS = 100_000;

    final int horizon;
    final ErrorSpread spread;
    /** By series and term; empty for a series with too few rows. */
    final double[][] weights;

    /** The rows that changes may start from, latest first. Horizons with one stride have the same. */
    final int[] origins;

    final int stride;
    /** How many of the origins lie a horizon before the last row. */
    private final int changes;

    /** By series: the Gram matrix's upper triangle, with the cross sums as its last column. */
    private double[][][] sums;

    HorizonRegression(int horizon, int series, int rows, int[] cycles, int phases) {
        this.horizon = horizon;
        int first = Math.min(Math.max(8, 2 * Arrays.stream(cycles).max().orElse(0)), rows / 3);
        // Near changes hardly overlap, so more of them tell more, unless many series share the weights.
        int wanted = horizon < 4
                ? Math.max(MOST_ORIGINS, Math.min(3 * MOST_ORIGINS, 12 * MOST_ORIGINS / series))
                : MOST_ORIGINS;
        int apart = Math.max(1, rows / Math.max(100, Math.min(wanted, MOST_CELLS / series)));
        // A stride that shared a factor with a period would see only some of its phases.
        while (apart > 1 && sharesFactor(apart, cycles)) {
            apart++;
        }
        stride = apart;
        origins = new int[(rows - 1 - first) / stride + 1];
        Arrays.setAll(origins, o -> rows - 1 - o * stride);
        changes = origins.length - (horizon + stride - 1) / stride;
        weights = new double[series][0];
        sums = new double[series][0][];
        spread = new ErrorSpread(series, phases);
    }

    private static boolean sharesFactor(int stride, int[] cycles) {
        return Arrays.stream(cycles).anyMatch(period -> ArithmeticUtils.gcd(stride, period) > 1);
    }

    /** Takes one series' sums from these {@link #origins}. */
    void add(int series, OriginSums own) {
        sums[series] = own.equations(horizon);
    }

    boolean isSolved() {
        return sums.length == 0;
    }

    /** Solves, once every series has been added. */
    void solve() {
        int count = sums[0].length;
        double[][] mean = new double[count][count + 1];
        for (double[][] own : sums) {
            for (int k = 0; k < count; k++) {
                Rows.add(mean[k], 1.0 / sums.length, own[k], 0, count + 1);
            }
        }
        // Overlapping changes tell less than their number suggests.
        double overlap = Math.max(1, (double) horizon / stride);
        double[] unit = IntStream.range(0, count)
                .mapToDouble(k -> mean[k][k] / changes * Math.sqrt(overlap))
                .toArray();
        double[] shared = ridge(mean, unit, SHARED, new double[count]);
        Arrays.setAll(weights, a -> ridge(sums[a], unit, OWN, shared));
        sums = new double[0][][];
    }

    private static double[] ridge(double[][] equations, double[] unit, double penalty, double[] centre) {
        double[][] factor = Rows.copyOf(equations);
        double[] solution = new double[unit.length];
        for (int k = 0; k < unit.length; k++) {
            factor[k][k] += penalty * unit[k];
            solution[k] = factor[k][unit.length] + penalty * unit[k] * centre[k];
        }
        new JavaAlgebra().cholesky(factor, unit.length);
        Rows.solve(factor, unit.length, solution);
        return solution;
    }

    /** Hands one series' errors to the spread. */
    void score(AdjustedSeries data, int a, PastTerms terms) {
        int[] at = data.origins(a, origins, horizon);
        double[] errors = new double[at.length];
        Rows.combine(errors, weights[a], terms.at(at, horizon));
        long[] steps = new long[at.length];
        for (int o = 0; o < at.length; o++) {
            errors[o] = data.change(a, at[o], horizon) - errors[o];
            steps[o] = data.steps[at[o] + horizon];
        }
        spread.add(a, errors, at, steps);
    }
}
