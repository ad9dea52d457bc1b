package org.ogl.internal.gls;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.InverseFactor;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.Tridiagonal;
import org.ogl.internal.state.State;

/**
 * The weighting Ω: a multiple of Q = (C + γ I)⁻¹, for the correlation C of t residuals, put back in the data's units.
 *
 * <p>Q has seen the errors that it weighs, which shrinks them by the factor b = 1 / (1 − tr(QC) / t). With that undone,
 * a weight's variance is proportional to b² tr(QCQ) / tr(Q)². The ridge γ minimises this, so it is large for white
 * noise or little data. The multiple tr(Q) / (b² tr(QCQ)) makes the inverse curvature equal that variance.
 */
final class NoisePrecision {
    /** Real series have nearly noiseless combinations, and these must not decide the fit alone. */
    private static final double LEAST_RIDGE = 0.02;

    private static final double LARGEST_RIDGE = 1000;
    private static final double RIDGE_STEP = 1.3;
    /** A step of up to twice the plain one cannot overshoot to a worse fit. */
    private static final double LARGEST_CORRECTION = 2;
    /** A series much quieter than its feature's others is not trusted further than its pooled variance allows. */
    private static final double LEAST_DIAGONAL = 0.5;
    /** The ridge is dear, and moves slowly: it is chosen at one in so many weightings, or if the pairs have doubled. */
    private static final int RIDGE_INTERVAL = 6;

    private final DenseAlgebra algebra = new JavaAlgebra();
    private final double[][] matrix;
    private double ridge;
    private double dofCorrection = 1;
    private int age;

    NoisePrecision(int size) {
        matrix = new double[size][size];
    }

    double[][] matrix() {
        return matrix;
    }

    /** The factor b. */
    double dofCorrection() {
        return dofCorrection;
    }

    /** Takes Σ w r rᵀ of the residuals r, and overwrites it; so many of the pairs are new. */
    void estimate(double[][] residuals, SampleMoments sample, int fresh) {
        int size = matrix.length;
        double[] scales = new double[size];
        Arrays.setAll(scales, a -> residuals[a][a]);
        double[] precisions = sample.precisions(scales);
        Arrays.setAll(scales, a -> Math.sqrt(precisions[a]));
        rescale(residuals, scales, 1 / sample.degrees());
        for (int a = 0; a < size; a++) {
            // A filled cell lacks the noise of its own that a real one has.
            residuals[a][a] = sample.varies(a) ? Math.max(residuals[a][a] / sample.presence(a), LEAST_DIAGONAL) : 0;
        }
        int[] varying = IntStream.range(0, size).filter(sample::varies).toArray();
        if (varying.length == 0) {
            rescale(matrix, scales, 0);
            return;
        }
        double samples = sample.samples();
        age = 2 * fresh >= sample.degrees() ? 0 : age;
        if (age == 0 || ridge == 0) {
            ridge = bestRidge(block(residuals, varying), samples);
        }
        age = (age + 1) % RIDGE_INTERVAL;
        for (int a = 0; a < size; a++) {
            residuals[a][a] += ridge;
        }
        algebra.cholesky(residuals, size);
        new InverseFactor(residuals).writeTo(matrix);

        double trace = 0;
        double squares = 0;
        for (int a : varying) {
            trace += matrix[a][a];
            squares += Rows.dot(matrix[a], matrix[a]);
        }
        dofCorrection = Math.min(dofCorrection(varying.length - ridge * trace, samples), LARGEST_CORRECTION);
        rescale(
                matrix,
                scales,
                sample.smoothing() * trace / (dofCorrection * dofCorrection * (trace - ridge * squares)));
    }

    private static void rescale(double[][] square, double[] scales, double factor) {
        for (int a = 0; a < scales.length; a++) {
            double[] row = square[a];
            double scale = factor * scales[a];
            for (int b = 0; b < scales.length; b++) {
                row[b] *= scale * scales[b];
            }
        }
    }

    private static double[][] block(double[][] square, int[] indices) {
        double[][] block = new double[indices.length][indices.length];
        for (int k = 0; k < indices.length; k++) {
            double[] row = square[indices[k]];
            for (int l = 0; l < indices.length; l++) {
                block[k][l] = row[indices[l]];
            }
        }
        return block;
    }

    private static double dofCorrection(double fitted, double samples) {
        return samples / Math.max(samples - fitted, 0);
    }

    private static double bestRidge(double[][] correlation, double samples) {
        Tridiagonal spectrum = new Tridiagonal(correlation);
        double best = LARGEST_RIDGE;
        double least = Double.POSITIVE_INFINITY;
        for (double ridge = LARGEST_RIDGE; ridge >= LEAST_RIDGE; ridge /= RIDGE_STEP) {
            Tridiagonal.Traces traces = spectrum.traces(ridge);
            double trace = traces.inverse();
            double noise = trace - ridge * traces.squaredInverse();
            double dofCorrection = dofCorrection(correlation.length - ridge * trace, samples);
            double variance = dofCorrection * dofCorrection * noise / (trace * trace);
            if (dofCorrection <= LARGEST_CORRECTION && variance < least) {
                least = variance;
                best = ridge;
            }
        }
        return best;
    }

    /** The conditional mean of the unknown errors: −Ω_uu⁻¹ Ω_uk e_k. */
    void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        int[] gaps = new int[known.length];
        int count = 0;
        double[] errors = new double[known.length];
        for (int a = 0; a < known.length; a++) {
            errors[a] = deviation[a] - expected[a];
            gaps[count] = a;
            count += known[a] ? 0 : 1;
        }
        double[][] block = new double[count][count];
        double[] shifts = new double[count];
        for (int k = 0; k < count; k++) {
            double[] row = matrix[gaps[k]];
            shifts[k] = -Rows.dot(row, errors);
            for (int l = k; l < count; l++) {
                block[k][l] = row[gaps[l]];
            }
        }
        algebra.cholesky(block, count);
        Rows.solve(block, count, shifts);
        for (int k = 0; k < count; k++) {
            deviation[gaps[k]] += shifts[k];
        }
    }

    void exchange(State state) throws IOException {
        ridge = state.value("ridge", ridge);
        age = (int) (state.count("age", age) % RIDGE_INTERVAL);
        state.array("matrix", matrix);
    }
}
