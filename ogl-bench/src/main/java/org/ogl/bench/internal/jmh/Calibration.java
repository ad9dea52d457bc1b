package org.ogl.bench.internal.jmh;

import java.util.Arrays;

/**
 * A fixed piece of work that tells how fast the machine is just now. It mixes what estimators do: vectorised rank-one
 * updates, chained sums, and divisions. It uses none of OGL's code, and changing it voids the stored baseline.
 */
final class Calibration {
    private static final int SIZE = 96;
    private static final int ROUNDS = 40;
    private static final int WARM_UP_CALLS = 100;

    private final double[][] matrix = new double[SIZE][SIZE];
    private final double[] vector = new double[SIZE];

    Calibration() {
        Arrays.setAll(vector, i -> i % 7 - 3.5);
    }

    /** Runs it until it is compiled. */
    void warmUp() {
        for (int call = 0; call < WARM_UP_CALLS; call++) {
            time();
        }
    }

    /** Does the work once, and returns the microseconds that it took. */
    double time() {
        long began = System.nanoTime();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < SIZE; i++) {
                fade(matrix[i], vector[i]);
                vector[i] = i % 7 - 3.5 + 1 / (2 + Math.abs(dot(matrix[i], i)));
            }
        }
        return (System.nanoTime() - began) / 1e3;
    }

    private void fade(double[] row, double weight) {
        for (int j = 0; j < row.length; j++) {
            row[j] = 0.5 * row[j] + weight * vector[j];
        }
    }

    private double dot(double[] row, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += row[j] * vector[j];
        }
        return sum;
    }
}
