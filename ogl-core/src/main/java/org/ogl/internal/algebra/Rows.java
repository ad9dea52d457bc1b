package org.ogl.internal.algebra;

import java.util.Arrays;

/**
 * Loops over rows of matrices, none of which allocates unless it returns an array. All arrays of a loop share one
 * index, since C2 vectorises nothing else, and sums run in the order written, so results do not depend on the machine.
 */
public final class Rows {
    private static final int STRIP = 64;

    private Rows() {}

    public static double dot(double[] a, double[] b, int from, int to) {
        // Four sums, as C2 does not reorder one.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = from;
        for (; j + 3 < to; j += 4) {
            s0 += a[j] * b[j];
            s1 += a[j + 1] * b[j + 1];
            s2 += a[j + 2] * b[j + 2];
            s3 += a[j + 3] * b[j + 3];
        }
        for (; j < to; j++) {
            s0 += a[j] * b[j];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** The dot product of two stretches that start at different places. */
    public static double dot(double[] a, int startOfA, double[] b, int startOfB, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = 0;
        for (; j + 3 < length; j += 4) {
            s0 += a[startOfA + j] * b[startOfB + j];
            s1 += a[startOfA + j + 1] * b[startOfB + j + 1];
            s2 += a[startOfA + j + 2] * b[startOfB + j + 2];
            s3 += a[startOfA + j + 3] * b[startOfB + j + 3];
        }
        for (; j < length; j++) {
            s0 += a[startOfA + j] * b[startOfB + j];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /**
     * sums[k] += factor · the dot product of a row with rows[k] in the columns from ≤ j &lt; to, for each k from the first
     * on. Four at a time share the row's loads.
     */
    public static void addDots(
            double[] sums, double factor, double[] row, double[][] rows, int first, int from, int to) {
        int k = first;
        for (; k + 3 < rows.length; k += 4) {
            addFourDots(sums, factor, row, rows, k, from, to);
        }
        for (; k < rows.length; k++) {
            sums[k] += factor * dot(row, rows[k], from, to);
        }
    }

    /** Adds to each of four sums from the k-th on its row's dot product with another, in columns from ≤ j &lt; to. */
    private static void addFourDots(
            double[] sums, double factor, double[] row, double[][] rows, int k, int from, int to) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int j = from; j < to; j++) {
            s0 += row[j] * a[j];
            s1 += row[j] * b[j];
            s2 += row[j] * c[j];
            s3 += row[j] * d[j];
        }
        sums[k] += factor * s0;
        sums[k + 1] += factor * s1;
        sums[k + 2] += factor * s2;
        sums[k + 3] += factor * s3;
    }

    /** target *= factor. */
    public static void scale(double[] target, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] *= factor;
        }
    }

    /** target = factor · row. */
    public static void setScaled(double[] target, double factor, double[] row) {
        for (int j = 0; j < target.length; j++) {
            target[j] = factor * row[j];
        }
    }

    /** target += weight · row. */
    public static void add(double[] target, double weight, double[] row, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] += weight * row[j];
        }
    }

    /**
     * target += Σ weights[k] · rows[k] over first ≤ k &lt; end, in columns from ≤ j &lt; to. It rounds exactly as one
     * {@link #add} after another would.
     */
    public static void addAll(
            double[] target, double[] weights, double[][] rows, int first, int end, int from, int to) {
        int k = first;
        for (; k + 3 < end; k += 4) {
            addFour(target, 1, weights, rows, k, from, to);
        }
        for (; k < end; k++) {
            add(target, weights[k], rows[k], from, to);
        }
    }

    private static void addFour(
            double[] target, double sign, double[] weights, double[][] rows, int k, int from, int to) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double p = sign * weights[k];
        double q = sign * weights[k + 1];
        double r = sign * weights[k + 2];
        double s = sign * weights[k + 3];
        for (int j = from; j < to; j++) {
            target[j] = target[j] + p * a[j] + q * b[j] + r * c[j] + s * d[j];
        }
    }

    /** target = Σ weights[k] · rows[k]: the transposed matrix times a vector. */
    public static void combine(double[] target, double[] weights, double[][] rows) {
        Arrays.fill(target, 0);
        addAll(target, weights, rows, 0, rows.length, 0, target.length);
    }

    /** matrix += weight · left rightᵀ. */
    public static void addOuter(double[][] matrix, double weight, double[] left, double[] right) {
        for (int i = 0; i < matrix.length; i++) {
            add(matrix[i], weight * left[i], right, 0, right.length);
        }
    }

    /** Overwrites b with the solution of Uᵀ x = b, for a factor from {@link DenseAlgebra#cholesky}. */
    public static void forward(double[][] factor, int size, double[] b) {
        int i = 0;
        for (; i + 3 < size; i += 4) {
            for (int k = i; k < i + 4; k++) {
                b[k] = factor[k][k] == 0 ? 0 : b[k] / factor[k][k];
                for (int j = k + 1; j < i + 4; j++) {
                    b[j] -= b[k] * factor[k][j];
                }
            }
            addFour(b, -1, b, factor, i, i + 4, size);
        }
        for (; i < size; i++) {
            b[i] = factor[i][i] == 0 ? 0 : b[i] / factor[i][i];
            add(b, -b[i], factor[i], i + 1, size);
        }
    }

    /** Overwrites b with the solution of U x = b. */
    public static void backward(double[][] factor, int size, double[] b) {
        int i = size;
        for (; i >= 4; i -= 4) {
            addFourDots(b, -1, b, factor, i - 4, i, size);
            substitute(factor, i - 4, i, i, b);
        }
        substitute(factor, 0, i, size, b);
    }

    private static void substitute(double[][] factor, int first, int end, int columns, double[] b) {
        for (int i = end - 1; i >= first; i--) {
            b[i] = factor[i][i] == 0 ? 0 : (b[i] - dot(factor[i], b, i + 1, columns)) / factor[i][i];
        }
    }

    /** Overwrites b with the solution of UᵀU x = b. */
    public static void solve(double[][] factor, int size, double[] b) {
        forward(factor, size, b);
        backward(factor, size, b);
    }

    /** Copies the upper triangle onto the lower. */
    public static void mirror(double[][] matrix) {
        // A strip at a time, so that the columns being read stay in the cache.
        for (int first = 0; first < matrix.length; first += STRIP) {
            for (int i = first + 1; i < matrix.length; i++) {
                double[] row = matrix[i];
                for (int j = first, end = Math.min(first + STRIP, i); j < end; j++) {
                    row[j] = matrix[j][i];
                }
            }
        }
    }

    /** A new matrix. */
    public static double[][] copyOf(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    public static void copy(double[][] from, double[][] to) {
        for (int i = 0; i < from.length; i++) {
            System.arraycopy(from[i], 0, to[i], 0, from[i].length);
        }
    }

    /** Fills the rows with an array's values, one row after another. */
    public static void split(double[] values, double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(values, i * rows[i].length, rows[i], 0, rows[i].length);
        }
    }

    public static void identity(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            Arrays.fill(matrix[i], 0);
            matrix[i][i] = 1;
        }
    }

    /** A new matrix. */
    public static double[][] transposed(double[][] matrix) {
        double[][] result = new double[matrix[0].length][matrix.length];
        int i = 0;
        for (; i + 7 < matrix.length; i += 8) {
            transposeEight(matrix, i, result);
        }
        for (; i < matrix.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    /** Eight rows fill a cache line of each of the result's. */
    private static void transposeEight(double[][] matrix, int first, double[][] result) {
        double[] a = matrix[first];
        double[] b = matrix[first + 1];
        double[] c = matrix[first + 2];
        double[] d = matrix[first + 3];
        double[] e = matrix[first + 4];
        double[] f = matrix[first + 5];
        double[] g = matrix[first + 6];
        double[] h = matrix[first + 7];
        for (int j = 0; j < result.length; j++) {
            double[] row = result[j];
            row[first] = a[j];
            row[first + 1] = b[j];
            row[first + 2] = c[j];
            row[first + 3] = d[j];
            row[first + 4] = e[j];
            row[first + 5] = f[j];
            row[first + 6] = g[j];
            row[first + 7] = h[j];
        }
    }

    /** sum += factor · x ∘ y. */
    public static void addProducts(double[] sum, double factor, double[] x, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * x[i] * y[i];
        }
    }

    /** A new array of the values that are not NaN. */
    public static double[] observed(double[] values) {
        double[] seen = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                seen[count++] = value;
            }
        }
        return count == seen.length ? seen : Arrays.copyOf(seen, count);
    }
}
