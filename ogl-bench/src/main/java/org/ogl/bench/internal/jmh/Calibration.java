package org.ogl.bench.internal.jmh;

import java.util.Arrays;

/**
 * A fixed piece of work that tells how fast the machine is just now: vectorised rank-one updates and indexed sums. Like
 * an estimator, and unlike a chain of dependent operations, it keeps a core busy, so a neighbour that shares the core
 * slows both alike. It uses none of OGL's code, and changing it voids the stored baseline.
 */
final class Calibration {
    private static final int SIZE = 96;
    private static final int ROUNDS = 25;
    private static final int WARM_UP_CALLS = 200;
    private static final int CALLS = 5;

    private final double[][] matrix = new double[SIZE][SIZE];
    private final double[] vector = new double[SIZE];
    private final double[] image = new double[SIZE];
    private final double[] times = new double[2 * CALLS];
    private final int[] order = new int[SIZE];

    Calibration() {
        Arrays.setAll(vector, i -> i % 7 - 3.5);
        Arrays.setAll(order, i -> 37 * i % SIZE);
    }

    /** Runs it until it is compiled. */
    void warmUp() {
        for (int call = 0; call < WARM_UP_CALLS; call++) {
            time();
        }
    }

    /** Times it a few times before what is to be measured. */
    void before() {
        for (int call = 0; call < CALLS; call++) {
            times[call] = time();
        }
    }

    /** Times it a few times after that, and returns the median of both, in microseconds. */
    double after() {
        for (int call = CALLS; call < times.length; call++) {
            times[call] = time();
        }
        Arrays.sort(times);
        return (times[CALLS - 1] + times[CALLS]) / 2;
    }

    private double time() {
        long began = System.nanoTime();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < SIZE; i++) {
                fade(matrix[i], vector[i], i + 1);
            }
            for (int i = 0; i < SIZE; i++) {
                image[i] = dot(matrix[i]);
            }
        }
        return (System.nanoTime() - began) / 1e3;
    }

    private void fade(double[] row, double weight, int length) {
        for (int j = 0; j < length; j++) {
            row[j] = 0.5 * row[j] + weight * vector[j];
        }
    }

    private double dot(double[] row) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int j = 0; j < SIZE; j += 4) {
            s0 += row[order[j]] * vector[j];
            s1 += row[order[j + 1]] * vector[j + 1];
            s2 += row[order[j + 2]] * vector[j + 2];
            s3 += row[order[j + 3]] * vector[j + 3];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
