package org.ogl.internal.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.Rows;

/**
 * The normal equations of one series' changes on its {@link PastTerms}, from some origins. Most terms are the same for
 * every horizon, so their products are summed once, and each horizon takes out the few origins that it has no change
 * from. An origin weighs as much as it is late.
 */
final class OriginSums {
    private final AdjustedSeries data;
    private final int series;
    private final PastTerms terms;
    private final int[] origins;
    private final double[][] fixedTerms;
    private final double[][] fixedSums;

    OriginSums(AdjustedSeries data, int series, PastTerms terms, int[] candidates) {
        this.data = data;
        this.series = series;
        this.terms = terms;
        origins = data.origins(series, candidates, 0);
        fixedTerms = terms.fixedAt(origins);
        fixedSums = products(fixedTerms, lateness(origins));
    }

    private double[] lateness(int[] at) {
        double[] weights = new double[at.length];
        for (int o = 0; o < at.length; o++) {
            weights[o] = (at[o] + 1.0) / data.rows;
        }
        return weights;
    }

    /** The upper triangle of some columns' weighted products. */
    private static double[][] products(double[][] columns, double[] weights) {
        double[][] sums = new double[columns.length][];
        Arrays.setAll(sums, k -> products(columns, weights, k, k));
        return sums;
    }

    /** One column's weighted products with those from a first on. */
    private static double[] products(double[][] columns, double[] weights, int column, int first) {
        double[] weighted = new double[weights.length];
        Rows.addProducts(weighted, 1, weights, columns[column]);
        double[] sums = new double[columns.length];
        Rows.addDots(sums, 1, weighted, columns, first, 0, weighted.length);
        return sums;
    }

    /**
     * The Gram matrix's upper triangle with the cross sums as its last column, in units of the mean squared change over
     * the horizon.
     */
    double[][] equations(int horizon) {
        double[] changes = new double[origins.length];
        double[] weights = lateness(origins);
        int[] lost = new int[origins.length];
        int losses = 0;
        for (int o = 0; o < origins.length; o++) {
            if (data.hasChange(series, origins[o], horizon)) {
                changes[o] = data.change(series, origins[o], horizon);
            } else {
                weights[o] = 0;
                lost[losses++] = origins[o];
            }
        }
        double square = Rows.dot(changes, changes) / (origins.length - losses);
        double[][] sums = new double[terms.count()][terms.count() + 1];
        if (square > 0) {
            Rows.copy(fixedSumsWithout(Arrays.copyOf(lost, losses), weights), sums);
            double[][] columns = Arrays.copyOf(fixedTerms, terms.count() + 1);
            for (int k = fixedTerms.length; k < columns.length; k++) {
                columns[k] = k < terms.count() ? terms.at(k, origins, horizon) : changes;
                double[] products = products(Arrays.copyOf(columns, k + 1), weights, k, 0);
                for (int l = 0; l <= k && l < sums.length; l++) {
                    sums[l][k] = products[l];
                }
            }
            Arrays.stream(sums).forEach(row -> Rows.scale(row, 1 / square, 0, row.length));
        }
        return sums;
    }

    private double[][] fixedSumsWithout(int[] lost, double[] weights) {
        double[][] sums = products(terms.fixedAt(lost), lateness(lost));
        // Taking off most of a sum would leave its rounding.
        if (IntStream.range(0, sums.length).anyMatch(k -> 2 * sums[k][k] > fixedSums[k][k])) {
            return products(fixedTerms, weights);
        }
        for (int k = 0; k < sums.length; k++) {
            for (int l = k; l < sums.length; l++) {
                sums[k][l] = fixedSums[k][l] - sums[k][l];
            }
        }
        return sums;
    }
}
