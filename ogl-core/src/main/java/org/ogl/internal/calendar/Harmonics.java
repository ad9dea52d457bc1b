package org.ogl.internal.calendar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ogl.Layout;
import org.ogl.Trend;
import org.ogl.internal.Heap;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.state.State;

/**
 * Recursive least squares of every regressor and series on the {@link CalendarTerms} d. With P = (DᵀD + prior)⁻¹ a pair
 * weighs w = 1 / (1 + dᵀP d), and moves a column's coefficients by w P d times its residual.
 *
 * <p>Columns share their P in a few cohorts, and a gap counts as a residual of 0. A column that has missed over half of
 * its cohort's rows, as one that opens late has, goes on in a new cohort, until it has seen nine tenths of
 * the first one's rows.
 */
final class Harmonics extends Seasons {
    private static final int MOST_COHORTS = 24;
    private static final double CAUGHT_UP = 0.9;
    /** A pair that weighs less only sets the means. */
    private static final double LEAST_WEIGHT = 1e-3;

    private final CalendarTerms calendar;
    private final double[] terms;
    /** By term and column; the columns are the regressors, and then the series. */
    private final double[][] coefficients;

    private final double[] fitted;
    private final double[] observed;
    private final double[] observedInCohort;
    private final long[] cohortOf;
    private final List<double[][]> inverses = new ArrayList<>();
    private final double[] cohortRows = new double[MOST_COHORTS];
    private final double[] regressorMeans;
    private final double[] means;
    private boolean settled;

    Harmonics(Layout layout, int regressors, CalendarTerms calendar) {
        super(layout);
        int columns = regressors + layout.size();
        this.calendar = calendar;
        terms = new double[calendar.count()];
        // The coefficients, and their copy while they are saved.
        Heap.require(16.0 * columns * terms.length, "a trend of these cycles", layout, "name one whole period");
        coefficients = new double[terms.length][columns];
        fitted = new double[columns];
        observed = new double[columns];
        observedInCohort = new double[columns];
        cohortOf = new long[columns];
        regressorMeans = new double[regressors];
        means = new double[layout.size()];
        addCohort();
    }

    private void addCohort() {
        double[][] inverse = new double[terms.length][terms.length];
        for (int k = 0; k < terms.length; k++) {
            inverse[k][k] = calendar.priorVariance(k);
        }
        inverses.add(inverse);
    }

    @Override
    public void moveTo(long row, double[] regressors) {
        calendar.write(row, regressors, terms);
        Rows.combine(fitted, terms, coefficients);
        System.arraycopy(fitted, 0, regressorMeans, 0, regressorMeans.length);
        System.arraycopy(fitted, regressorMeans.length, means, 0, means.length);
    }

    @Override
    public boolean isSettled() {
        return settled;
    }

    @Override
    public boolean hasRegressorMean(int regressor) {
        return observed[regressor] > 0;
    }

    @Override
    public boolean hasMean(int series) {
        return observed[regressorMeans.length + series] > 0;
    }

    @Override
    public boolean couldDeviate(int series) {
        return observed[regressorMeans.length + series] > 1;
    }

    @Override
    public double[] means() {
        return means;
    }

    @Override
    double[] regressorMeans() {
        return regressorMeans;
    }

    @Override
    double overall(int series) {
        return Double.NaN;
    }

    @Override
    public double add(double[] regressors, double[] sample, boolean complete, double decay) {
        double[] values = Arrays.copyOf(regressors, regressors.length + sample.length);
        System.arraycopy(sample, 0, values, regressors.length, sample.length);
        regroup(values);
        double[][] gains = new double[inverses.size()][];
        double weight = 0;
        for (int cohort = 0; cohort < gains.length; cohort++) {
            if (cohort == 0 || hasColumns(cohort)) {
                gains[cohort] = new double[terms.length];
                weight = Math.max(weight, update(inverses.get(cohort), decay, gains[cohort]));
                cohortRows[cohort]++;
            }
        }
        // Most columns are in the first cohort, and move together.
        double[] residuals = new double[values.length];
        for (int c = 0; c < values.length; c++) {
            if (!Double.isNaN(values[c])) {
                if (observed[c]++ == 0) {
                    coefficients[0][c] = values[c];
                } else if (cohortOf[c] == 0) {
                    residuals[c] = values[c] - fitted[c];
                } else {
                    move(c, values[c] - fitted[c], gains[(int) cohortOf[c]]);
                }
                observedInCohort[c]++;
            }
        }
        Rows.addOuter(coefficients, 1, gains[0], residuals);
        settled = settled || Arrays.stream(observed).allMatch(count -> count > 0);
        return weight < LEAST_WEIGHT ? 0 : weight;
    }

    private boolean hasColumns(int cohort) {
        for (long own : cohortOf) {
            if (own == cohort) {
                return true;
            }
        }
        return false;
    }

    private void move(int column, double residual, double[] gain) {
        for (int k = 0; k < gain.length; k++) {
            coefficients[k][column] += residual * gain[k];
        }
    }

    private void regroup(double[] values) {
        int before = inverses.size();
        for (int c = 0; c < values.length; c++) {
            if (!Double.isNaN(values[c]) && 2 * observedInCohort[c] + 2 < cohortRows[(int) cohortOf[c]]) {
                if (inverses.size() == before && before < MOST_COHORTS) {
                    addCohort();
                }
                cohortOf[c] = inverses.size() - 1L;
                observedInCohort[c] = 0;
            } else if (observedInCohort[c] > CAUGHT_UP * cohortRows[0]) {
                cohortOf[c] = 0;
            }
        }
    }

    /** Forgets, but no term's variance grows past its prior's; then writes the gain, and returns the weight. */
    private double update(double[][] inverse, double decay, double[] gain) {
        if (decay < 1) {
            Arrays.setAll(gain, k -> Math.sqrt(Math.min(1 / decay, calendar.priorVariance(k) / inverse[k][k])));
            for (int k = 0; k < gain.length; k++) {
                for (int l = 0; l < gain.length; l++) {
                    inverse[k][l] *= gain[k] * gain[l];
                }
            }
        }
        Rows.combine(gain, terms, inverse);
        double weight = 1 / (1 + Math.max(Rows.dot(gain, terms), 0));
        Rows.scale(gain, Math.sqrt(weight), 0, gain.length);
        Rows.addOuter(inverse, -1, gain, gain);
        Rows.scale(gain, Math.sqrt(weight), 0, gain.length);
        return weight;
    }

    /** The shortest cycle's phases, as the coming rows will have them. */
    @Override
    public Trend trend(long row, double[] regressors) {
        double[][] phases = new double[calendar.period()][];
        for (long step = row; step < row + phases.length; step++) {
            calendar.write(step, regressors, terms);
            expectDrivers();
            double[] all = new double[fitted.length];
            Rows.addAll(all, terms, coefficients, 0, terms.length, regressorMeans.length, all.length);
            phases[(int) (step % phases.length)] = IntStream.range(0, means.length)
                    .mapToDouble(a -> hasMean(a) ? all[regressorMeans.length + a] : Double.NaN)
                    .toArray();
        }
        calendar.write(row, regressors, terms);
        return Trend.of(phases);
    }

    /**
     * Puts in place of the drivers what the other terms predict of them: −P_dd⁻¹ P_dc d_c, by the inverse of a
     * partitioned matrix.
     */
    private void expectDrivers() {
        int count = calendar.drivers();
        int first = terms.length - count;
        double[][] block = new double[count][];
        double[] expected = new double[count];
        for (int k = 0; k < count; k++) {
            double[] row = inverses.get(0)[first + k];
            block[k] = Arrays.copyOfRange(row, first, terms.length);
            expected[k] = -Rows.dot(row, terms, 0, first);
        }
        new JavaAlgebra().cholesky(block, count);
        Rows.solve(block, count, expected);
        System.arraycopy(expected, 0, terms, first, count);
    }

    @Override
    public void exchange(State state) throws IOException {
        double[][] byColumn = Rows.transposed(coefficients);
        state.array("coefficients", byColumn);
        for (int c = 0; c < byColumn.length; c++) {
            for (int k = 0; k < terms.length; k++) {
                coefficients[k][c] = byColumn[c][k];
            }
        }
        state.array("observed", observed);
        state.array("observed-in-cohort", observedInCohort);
        state.array("cohort-of", cohortOf);
        state.array("cohort-rows", cohortRows);
        long cohorts = state.count("cohorts", inverses.size());
        state.require(
                cohorts <= MOST_COHORTS && Arrays.stream(cohortOf).allMatch(cohort -> cohort >= 0 && cohort < cohorts),
                "cohorts");
        for (int cohort = 0; cohort < cohorts; cohort++) {
            if (cohort == inverses.size()) {
                addCohort();
            }
            state.symmetric("inverse-" + cohort, inverses.get(cohort));
        }
        settled = Arrays.stream(observed).allMatch(count -> count > 0);
    }
}
