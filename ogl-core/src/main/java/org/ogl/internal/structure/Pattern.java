package org.ogl.internal.structure;

import java.util.Arrays;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.online.Regressors;

/** P_k: the cells of B in which a parameter stands, each with a fixed coefficient. Immutable. */
public final class Pattern {
    private final int[] targets;
    private final int[] sources;
    private final double[] coefficients;
    /** Whether its cells run down a diagonal, each with the coefficient 1. */
    private final boolean run;

    /** Keeps the arrays: for each cell its series, its index among the {@link Regressors}, and its coefficient. */
    public Pattern(int[] targets, int[] sources, double[] coefficients) {
        this.targets = targets;
        this.sources = sources;
        this.coefficients = coefficients;
        int c = 0;
        while (c < targets.length
                && targets[c] == targets[0] + c
                && sources[c] == sources[0] + c
                && coefficients[c] == 1) {
            c++;
        }
        run = c == targets.length && c > 1;
    }

    /** Cells whose coefficients are all 1. */
    public static Pattern ones(int[] targets, int[] sources) {
        double[] ones = new double[targets.length];
        Arrays.fill(ones, 1);
        return new Pattern(targets, sources, ones);
    }

    public int cells() {
        return targets.length;
    }

    public int target(int cell) {
        return targets[cell];
    }

    public int source(int cell) {
        return sources[cell];
    }

    public double coefficient(int cell) {
        return coefficients[cell];
    }

    /** Σ |P|: what a unit of the parameter adds to B's ℓ1 norm. */
    public double cost() {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.abs(coefficient);
        }
        return sum;
    }

    public void apply(double weight, double[] regressors, double[] image) {
        for (int c = 0; c < targets.length; c++) {
            image[targets[c]] += weight * coefficients[c] * regressors[sources[c]];
        }
    }

    /** eᵀ P u. */
    public double score(double[] errors, double[] regressors) {
        double sum = 0;
        for (int c = 0; c < targets.length; c++) {
            sum += coefficients[c] * errors[targets[c]] * regressors[sources[c]];
        }
        return sum;
    }

    /** ⟨P, M⟩. */
    public double dot(CellMatrix matrix) {
        double sum = 0;
        for (int c = 0; c < targets.length; c++) {
            sum += coefficients[c] * matrix.row(targets[c], sources[c], sources[c] + 1)[sources[c]];
        }
        return sum;
    }

    /**
     * Σ P[a,b] Q[c,d] L[a,c] R[b,d]. With the weighting Ω and Szz it is an entry of the Gram matrix; with the noise's
     * covariance and Szz⁻¹, the covariance of two projections of least squares.
     */
    public double gram(Pattern other, double[][] betweenSeries, double[][] betweenRegressors) {
        double sum = 0;
        if (other.run) {
            int c = 0;
            for (; c + 3 < targets.length; c += 4) {
                sum += gramOfFour(c, other, betweenSeries, betweenRegressors);
            }
            for (; c < targets.length; c++) {
                sum += coefficients[c]
                        * Rows.dot(
                                betweenSeries[targets[c]],
                                other.targets[0],
                                betweenRegressors[sources[c]],
                                other.sources[0],
                                other.targets.length);
            }
            return sum;
        }
        for (int c = 0; c < targets.length; c++) {
            double[] left = betweenSeries[targets[c]];
            double[] right = betweenRegressors[sources[c]];
            double part = 0;
            for (int d = 0; d < other.targets.length; d++) {
                part += other.coefficients[d] * left[other.targets[d]] * right[other.sources[d]];
            }
            sum += coefficients[c] * part;
        }
        return sum;
    }

    /** Four cells' part of the {@link #gram} with a run, which is often too short to pay for a loop for each. */
    private double gramOfFour(int c, Pattern run, double[][] left, double[][] right) {
        double[] l0 = left[targets[c]];
        double[] l1 = left[targets[c + 1]];
        double[] l2 = left[targets[c + 2]];
        double[] l3 = left[targets[c + 3]];
        double[] r0 = right[sources[c]];
        double[] r1 = right[sources[c + 1]];
        double[] r2 = right[sources[c + 2]];
        double[] r3 = right[sources[c + 3]];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int shift = run.sources[0] - run.targets[0];
        for (int a = run.targets[0], end = a + run.targets.length; a < end; a++) {
            s0 += l0[a] * r0[a + shift];
            s1 += l1[a] * r1[a + shift];
            s2 += l2[a] * r2[a + shift];
            s3 += l3[a] * r3[a + shift];
        }
        return coefficients[c] * s0 + coefficients[c + 1] * s1 + coefficients[c + 2] * s2 + coefficients[c + 3] * s3;
    }

    /** The {@link #gram} with itself under a diagonal weighting. */
    public double curvature(double[] weights, double[][] betweenRegressors) {
        double sum = 0;
        for (int c = 0; c < targets.length; c++) {
            for (int d = 0; d < targets.length; d++) {
                if (targets[c] == targets[d]) {
                    sum += weights[targets[c]]
                            * coefficients[c]
                            * coefficients[d]
                            * betweenRegressors[sources[c]][sources[d]];
                }
            }
        }
        return sum;
    }
}
