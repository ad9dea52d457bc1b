package org.ogl.internal.ols;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.LeastNorm;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/**
 * Ordinary least squares, A = Syx Sxx⁺, at a cost of (NF)² a pair. With G = Sxx⁺, g = G u, e = v − A u and
 * c = w / (1 + w uᵀg), a pair gives
 *
 * <pre>G −= c g gᵀ     A += c e gᵀ     E += c e eᵀ</pre>
 *
 * where E is the residual sum of squares (Sherman and Morrison, 1950). All three are solved afresh from the sums when a
 * probe finds that G has drifted, and when a pair raises the rank. The matrices are live: do not change them.
 */
public final class Ols {
    /** Above this leverage an update cancels enough digits to be probed at once. */
    private static final double HIGH_LEVERAGE = 4;
    /** The drift that is borne, per unit of a condition estimate: some fifty times a fresh inverse's own error. */
    private static final double DRIFT = 5e-15;

    private final int size;
    private final DenseAlgebra algebra;
    private final FullSums sums;
    private final Dependence dependence;
    private final double[][] inverse;
    private final double[][] bySource;
    private final double[][] residuals;
    private final double[] gain;
    private final double[] error;
    /** The last argument of {@link #apply} and its image: a forecast's deviation is the next pair's u. */
    private final double[] applied;

    private final double[] image;
    private boolean imageIsCurrent;
    private long refreshedAt;

    /** What is kept beside A and G. */
    public enum Keep {
        NOTHING,
        /** Syy. */
        SQUARES,
        /** Syy and E. */
        RESIDUALS
    }

    public Ols(Layout layout, Keep keep, DenseAlgebra algebra) {
        this.algebra = algebra;
        size = layout.size();
        sums = new FullSums(size, keep != Keep.NOTHING);
        dependence = new Dependence(layout);
        inverse = new double[size][size];
        bySource = new double[size][size];
        residuals = new double[keep == Keep.RESIDUALS ? size : 0][size];
        gain = new double[size];
        error = new double[size];
        applied = new double[size];
        image = new double[size];
    }

    /** The memory at its peak: the sums, A and G, and two more matrices while refreshing or giving a model. */
    public static double bytes(Layout layout, Keep keep) {
        double matrices = keep == Keep.RESIDUALS ? 5 : 4;
        return FullSums.bytes(layout.size(), keep != Keep.NOTHING) + 8 * matrices * layout.size() * layout.size();
    }

    public static double operations(Layout layout) {
        return 6.0 * layout.size() * layout.size();
    }

    /** How many complete samples give that many informative pairs. */
    public static long samplesFor(long informativePairs, int period) {
        return informativePairs + period + 1;
    }

    /** Says why an estimator that needs that many informative pairs has no model yet. */
    public String tooEarly(String estimator, long needed) {
        return estimator + " has no model yet: it needs " + needed + " pairs of consecutive samples beyond the first"
                + " in each phase of the period, and has " + sums.informativePairs() + ".";
    }

    public void learn(Pair pair) {
        if (pair.weight() == 0) {
            return;
        }
        sums.add(pair);
        long pairs = sums.informativePairs();
        if (pairs < size) {
            return;
        }
        // Relations found on few pairs are the least exact, so they are found again each time the pairs double.
        if (refreshedAt == 0 || dependence.isBrokenBy(pair) || (rank() < size && pairs == 2 * refreshedAt)) {
            refresh();
            return;
        }
        double leverage = updateByRankOne(pair);
        boolean due = pairs % (16 + size / 4) == 0 || !(leverage >= 0 && leverage <= HIGH_LEVERAGE);
        if (due && hasDrifted()) {
            refresh();
        }
    }

    private double updateByRankOne(Pair pair) {
        double[] previous = pair.previous();
        double[] current = pair.current();
        apply(previous, error);
        Rows.combine(gain, previous, inverse);
        double leverage = pair.weight() * Rows.dot(previous, gain);
        // Half of c goes on each side, which keeps G and E exactly symmetric.
        double root = Math.sqrt(pair.weight() / (1 + leverage));
        for (int i = 0; i < size; i++) {
            gain[i] *= root;
            error[i] = root * (current[i] - error[i]);
        }
        Rows.addOuter(inverse, -1, gain, gain);
        Rows.addOuter(bySource, 1, gain, error);
        Rows.addOuter(residuals, 1, error, error);
        imageIsCurrent = false;
        return leverage;
    }

    /** Whether G Sxx fails to give back the last gain, in units of each series' own spread. */
    private boolean hasDrifted() {
        double[][] xx = sums.xx();
        double[] back = image;
        Rows.combine(error, gain, xx);
        Rows.combine(back, error, inverse);
        double miss = 0;
        double length = 0;
        double condition = 0;
        for (int i = 0; i < size; i++) {
            miss += xx[i][i] * (back[i] - gain[i]) * (back[i] - gain[i]);
            length += xx[i][i] * gain[i] * gain[i];
            condition += xx[i][i] * inverse[i][i];
        }
        return !(Math.sqrt(miss) <= DRIFT * condition * Math.sqrt(length));
    }

    private void refresh() {
        LeastNorm solver = new LeastNorm(algebra, size);
        solver.factorise(sums.xx());
        solver.invert(inverse);
        Rows.copy(sums.xy(), bySource);
        solver.solve(bySource);
        if (residuals.length > 0) {
            algebra.multiply(Rows.transposed(sums.xy()), bySource, residuals);
            double[][] yy = sums.yy();
            for (int i = 0; i < size; i++) {
                Rows.scale(residuals[i], -1, i, size);
                Rows.add(residuals[i], 1, yy[i], i, size);
            }
            Rows.mirror(residuals);
        }
        dependence.set(solver.relations(), sums.xx());
        refreshedAt = sums.informativePairs();
        imageIsCurrent = false;
    }

    /** Whether there have been as many informative pairs as series. Only then is there an A. */
    public boolean exists() {
        return refreshedAt > 0;
    }

    /** Writes A times a deviation into another array. */
    public void apply(double[] deviation, double[] result) {
        if (!imageIsCurrent || !Arrays.equals(deviation, applied)) {
            System.arraycopy(deviation, 0, applied, 0, size);
            Rows.combine(image, deviation, bySource);
            imageIsCurrent = true;
        }
        System.arraycopy(image, 0, result, 0, size);
    }

    public FullSums sums() {
        return sums;
    }

    /** Aᵀ: a row for each source and a column for each target. */
    public double[][] bySource() {
        return bySource;
    }

    /** G = Sxx⁺. */
    public double[][] inverse() {
        return inverse;
    }

    /** E = Syy − A Syxᵀ. */
    public double[][] residuals() {
        return residuals;
    }

    /** The rank of Sxx. */
    public int rank() {
        return size - dependence.count();
    }

    /** Whether a series has ever left its trend. */
    public boolean varies(int series) {
        return inverse[series][series] != 0;
    }

    /** Names the series that follow from others, and so make the solution ambiguous. */
    public List<String> warnings() {
        return dependence.warnings(sums.xx());
    }

    public void exchange(State state) throws IOException {
        sums.exchange(state);
        refreshedAt = state.value(refreshedAt);
        if (exists()) {
            state.array(inverse);
            state.array(bySource);
            state.array(residuals);
            dependence.exchange(state);
        }
    }
}
