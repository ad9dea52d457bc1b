package org.ogl.sim;

import java.util.function.UnaryOperator;

/** ‖A‖₂ without the matrix: Lanczos iteration on AᵀA, then bisection for the tridiagonal's largest eigenvalue. */
final class SpectralNorm {
    private static final int MOST_STEPS = 200;
    private static final int HALVINGS = 64;
    private static final double BREAKDOWN = 1e-10;

    private SpectralNorm() {}

    /** The norm of a non-zero A, from the map x → AᵀAx, which must return a new array. */
    static double of(int size, UnaryOperator<double[]> gram) {
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS + 1];
        double[] before = new double[size];
        double[] vector = Draws.direction(Draws.NORM.from(0), size);
        double bound = 0;
        int steps = 0;
        do {
            double[] next = gram.apply(vector);
            for (int i = 0; i < size; i++) {
                diagonal[steps] += next[i] * vector[i];
            }
            for (int i = 0; i < size; i++) {
                next[i] -= diagonal[steps] * vector[i] + beside[steps] * before[i];
            }
            beside[steps + 1] = Draws.normalise(next);
            bound = Math.max(bound, beside[steps] + diagonal[steps] + beside[steps + 1]);
            before = vector;
            vector = next;
            steps++;
        } while (steps < MOST_STEPS && beside[steps] > BREAKDOWN * bound);

        double low = 0;
        double high = bound;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (low + high) / 2;
            if (exceedsAll(middle, diagonal, beside, steps)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.sqrt(high);
    }

    /** Whether value · I less the tridiagonal matrix is positive definite. */
    private static boolean exceedsAll(double value, double[] diagonal, double[] beside, int size) {
        double pivot = 1;
        for (int k = 0; k < size && pivot > 0; k++) {
            pivot = value - diagonal[k] - beside[k] * beside[k] / pivot;
        }
        return pivot > 0;
    }
}
