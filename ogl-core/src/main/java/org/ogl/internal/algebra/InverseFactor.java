package org.ogl.internal.algebra;

import java.util.Arrays;

/**
 * The inverse of a matrix UᵀU, as WᵀW with the lower triangular W = U⁻ᵀ. A dependent unknown's row and column are 0.
 */
public final class InverseFactor {
    private static final int BLOCK = JavaAlgebra.BLOCK;

    private final double[][] rows;

    /** Takes a factor from {@link DenseAlgebra#cholesky}. */
    public InverseFactor(double[][] factor) {
        int size = factor.length;
        rows = new double[size][size];
        double[][] weights = new double[Math.min(BLOCK, size)][size];
        for (int top = 0; top < size; top += BLOCK) {
            int bottom = Math.min(top + BLOCK, size);
            for (int k = 0; k < bottom; k++) {
                for (int i = Math.max(top, k + 1); i < bottom; i++) {
                    weights[i - top][k] = -factor[k][i];
                }
            }
            for (int k = 0; k < top; k += BLOCK) {
                for (int i = top; i < bottom; i++) {
                    Rows.addAll(rows[i], weights[i - top], rows, k, k + BLOCK, 0, k + BLOCK);
                }
            }
            for (int i = top; i < bottom; i++) {
                Rows.addAll(rows[i], weights[i - top], rows, top, i, 0, i);
                rows[i][i] = 1;
                Rows.scale(rows[i], factor[i][i] == 0 ? 0 : 1 / factor[i][i], 0, i + 1);
            }
        }
    }

    /** A new array of the inverse's diagonal. */
    public double[] diagonal() {
        double[] diagonal = new double[rows.length];
        for (double[] row : rows) {
            Rows.addProducts(diagonal, 1, row, row);
        }
        return diagonal;
    }

    /** A new array of one of the inverse's columns. */
    public double[] column(int index) {
        double[] weights = new double[rows.length];
        double[] column = new double[rows.length];
        for (int k = index; k < rows.length; k++) {
            weights[k] = rows[k][index];
        }
        for (int k = index; k < rows.length; k += BLOCK) {
            int end = Math.min(k + BLOCK, rows.length);
            Rows.addAll(column, weights, rows, k, end, 0, end);
        }
        return column;
    }

    /** Writes the whole inverse. */
    public void writeTo(double[][] inverse) {
        int size = rows.length;
        SharedLoop.inBlocks(size, BLOCK, size / 6.0 * size, (top, bottom) -> {
            double[][] weights = new double[bottom - top][size];
            for (int k = top; k < size; k++) {
                for (int i = top; i < bottom; i++) {
                    weights[i - top][k] = rows[k][i];
                }
            }
            for (int i = top; i < bottom; i++) {
                Arrays.fill(inverse[i], 0, bottom, 0);
            }
            for (int k = top; k < size; k += BLOCK) {
                for (int i = top; i < bottom; i++) {
                    Rows.addAll(inverse[i], weights[i - top], rows, k, Math.min(k + BLOCK, size), 0, bottom);
                }
            }
            for (int j = 0; j < top; j++) {
                for (int i = top; i < bottom; i++) {
                    inverse[j][i] = inverse[i][j];
                }
            }
        });
    }
}
