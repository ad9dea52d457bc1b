package org.ogl.internal.lasso;

/** The vector operations that the solvers share. */
final class Loops {
    private Loops() {}

    /** y += a·x, from one index up to another. */
    static void addScaled(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    static double dot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
