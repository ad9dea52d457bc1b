package org.ogl.internal.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ejml.ops.DConvertArrays;
import org.ogl.OglException;

/**
 * Dense algebra without native code. Eigenvalues and singular values are EJML's. Products and Cholesky run on
 * {@link Rows}, which is several times faster than EJML's flat arrays and goes on past a dependent row.
 */
public final class JavaAlgebra implements DenseAlgebra {
    /** That many rows are updated from that many others at a time, while both stay in the first-level cache. */
    static final int BLOCK = 8;

    @Override
    public void multiply(double[][] a, double[][] b, double[][] product) {
        double work = a.length == 0 ? 0 : (double) b.length * product[0].length;
        SharedLoop.inBlocks(a.length, BLOCK, work, (top, bottom) -> {
            for (int i = top; i < bottom; i++) {
                Arrays.fill(product[i], 0);
            }
            for (int k = 0; k < b.length; k += BLOCK) {
                for (int i = top; i < bottom; i++) {
                    Rows.addAll(product[i], a[i], b, k, Math.min(k + BLOCK, b.length), 0, product[i].length);
                }
            }
        });
    }

    @Override
    public int cholesky(double[][] matrix, int size) {
        double[][] weights = new double[Math.min(BLOCK, size)][size];
        double[] diagonal = new double[BLOCK];
        int rank = 0;
        for (int top = 0; top < size; top += BLOCK) {
            int bottom = Math.min(top + BLOCK, size);
            for (int i = top; i < bottom; i++) {
                diagonal[i - top] = matrix[i][i];
                negateColumn(matrix, i, 0, top, weights[i - top]);
            }
            for (int k = 0; k < top; k += BLOCK) {
                for (int i = top; i < bottom; i++) {
                    Rows.addAll(matrix[i], weights[i - top], matrix, k, k + BLOCK, i, size);
                }
            }
            for (int i = top; i < bottom; i++) {
                double[] row = matrix[i];
                negateColumn(matrix, i, top, i, weights[0]);
                Rows.addAll(row, weights[0], matrix, top, i, i, size);
                boolean independent = row[i] > DEPENDENT * Math.abs(diagonal[i - top]);
                Rows.scale(row, independent ? 1 / Math.sqrt(row[i]) : 0, i, size);
                rank += independent ? 1 : 0;
            }
        }
        return rank;
    }

    @Override
    public void solve(double[][] factor, int size, double[][] right) {
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            negateColumn(factor, i, 0, i, weights);
            substitute(right, i, weights, 0, i, factor[i][i]);
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                weights[k] = -factor[i][k];
            }
            substitute(right, i, weights, i + 1, size, factor[i][i]);
        }
    }

    private static void negateColumn(double[][] factor, int column, int first, int end, double[] weights) {
        for (int k = first; k < end; k++) {
            weights[k] = -factor[k][column];
        }
    }

    private static void substitute(double[][] right, int i, double[] weights, int first, int end, double pivot) {
        double[] row = right[i];
        Rows.addAll(row, weights, right, first, end, 0, row.length);
        Rows.scale(row, pivot == 0 ? 0 : 1 / pivot, 0, row.length);
    }

    @Override
    public Eigen eigen(double[][] symmetric) {
        int size = symmetric.length;
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(size, true, true);
        requireConverged(found.decompose(new DMatrixRMaj(symmetric)));
        double[] values = new double[size];
        double[][] vectors = new double[size][];
        for (int k = 0; k < size; k++) {
            values[k] = found.getEigenvalue(k).real;
            vectors[k] = Objects.requireNonNull(found.getEigenVector(k)).data;
        }
        int[] order = largestFirst(values, size);
        return new Eigen(pick(values, order), pick(vectors, order));
    }

    @Override
    public Svd svd(double[][] matrix) {
        SingularValueDecomposition_F64<DMatrixRMaj> found =
                DecompositionFactory_DDRM.svd(matrix.length, matrix[0].length, true, true, true);
        requireConverged(found.decompose(new DMatrixRMaj(matrix)));
        int[] order = largestFirst(found.getSingularValues(), found.numberOfSingularValues());
        return new Svd(
                pick(found.getSingularValues(), order),
                pick(DConvertArrays.convert(found.getU(null, true)), order),
                pick(DConvertArrays.convert(found.getV(null, true)), order));
    }

    private static void requireConverged(boolean converged) {
        if (!converged) {
            throw new OglException("a matrix decomposition did not converge; the sums behind it may not be finite");
        }
    }

    private static int[] largestFirst(double[] values, int count) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -values[k]))
                .mapToInt(k -> k)
                .toArray();
    }

    private static double[] pick(double[] values, int[] order) {
        return IntStream.of(order).mapToDouble(k -> values[k]).toArray();
    }

    private static double[][] pick(double[][] rows, int[] order) {
        return IntStream.of(order).mapToObj(k -> rows[k]).toArray(double[][]::new);
    }
}
