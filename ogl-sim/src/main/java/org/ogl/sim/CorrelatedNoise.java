package org.ogl.sim;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Noise with variances from U(0, 1) along random orthogonal directions, plus a common shock that loads ±1 on each.
 *
 * <p>The rotation is a product of reflections. All of them make it uniform (Stewart, 1980); a large size takes the first
 * few, and so never holds a matrix.
 */
final class CorrelatedNoise {
    private static final int LARGEST_UNIFORM_ROTATION = 256;
    private static final int FEW_REFLECTIONS = 8;

    private final double[] deviations;
    private final double[] loadings;
    /** Unit normals; the one at k acts on the coordinates from k on. */
    private final double[][] mirrors;

    CorrelatedNoise(int size, RandomGenerator random) {
        deviations = new double[size];
        loadings = new double[size];
        for (int i = 0; i < size; i++) {
            deviations[i] = Math.sqrt(random.nextDouble());
            loadings[i] = random.nextBoolean() ? 1 : -1;
        }
        mirrors = new double[size <= LARGEST_UNIFORM_ROTATION ? size - 1 : FEW_REFLECTIONS][];
        for (int k = 0; k < mirrors.length; k++) {
            double[] mirror = Draws.direction(random, size - k);
            mirror[0] += Math.copySign(1, mirror[0]);
            Draws.normalise(mirror);
            mirrors[k] = mirror;
        }
    }

    /** Turns independent values of variance 1 into this noise, in place, taking one more for the shock. */
    void shape(double[] values, DoubleSupplier independent) {
        double shock = independent.getAsDouble();
        for (int i = 0; i < values.length; i++) {
            values[i] = deviations[i] * values[i] + loadings[i] * shock;
        }
        for (int k = mirrors.length - 1; k >= 0; k--) {
            double[] mirror = mirrors[k];
            double along = 0;
            for (int i = 0; i < mirror.length; i++) {
                along += mirror[i] * values[k + i];
            }
            for (int i = 0; i < mirror.length; i++) {
                values[k + i] -= 2 * along * mirror[i];
            }
        }
    }
}
