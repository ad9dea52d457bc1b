package org.ogl.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.ogl.fixtures.Numbers.assertClose;
import static org.ogl.fixtures.Numbers.gaussian;
import static org.ogl.fixtures.Numbers.gram;
import static org.ogl.fixtures.Numbers.product;
import static org.ogl.fixtures.Numbers.transpose;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.fixtures.Numbers;

class JavaAlgebraTest {
    private final DenseAlgebra algebra = new JavaAlgebra();

    @ParameterizedTest
    @CsvSource({"1,1,1", "3,4,2", "2,7,9", "19,23,5"})
    void multipliesWithThePlainRounding(int m, int k, int n) {
        double[][] result = gaussian(m, n, 3);
        algebra.multiply(gaussian(m, k, 1), gaussian(k, n, 2), result);
        assertArrayEquals(product(gaussian(m, k, 1), gaussian(k, n, 2)), result);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 8, 9, 16, 30})
    void factorisesAndSolvesTheLeadingUpperTriangleAlone(int size) {
        double[][] matrix = gram(gaussian(60, size + 1, size));
        RealMatrix block = MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, size - 1, 0, size - 1);
        RealMatrix expected = MatrixUtils.createRealMatrix(matrix);
        expected.setSubMatrix(new CholeskyDecomposition(block).getLT().getData(), 0, 0);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = 77;
                expected.setEntry(i, j, 77);
            }
        }
        assertEquals(size, algebra.cholesky(matrix, size));
        assertClose(expected.getData(), matrix, 1e-12);

        double[][] solution = gaussian(size, 3, 1);
        double[][] right = product(block.getData(), solution);
        double[] column = transpose(right)[0];
        algebra.solve(matrix, size, right);
        assertClose(solution, right, 1e-12);
        Rows.forward(matrix, size, column);
        Rows.backward(matrix, size, column);
        assertArrayEquals(transpose(solution)[0], column, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-40, 1, 1e40})
    void skipsDependentRowsInAnyUnits(double unit) {
        double[][] data = gaussian(50, 6, 1);
        for (double[] row : data) {
            row[1] = 0;
            row[3] = unit * (row[0] - row[2] + 1e-7 * row[3]);
            row[4] = unit * (row[0] + 1e-4 * row[4]);
        }
        double[][] factor = gram(data);
        assertEquals(4, algebra.cholesky(factor, 6));
        assertArrayEquals(new double[3], Arrays.copyOfRange(factor[3], 3, 6), 0);
        assertNotEquals(0, factor[4][4]);

        double[][] solution = {{1}, {0}, {2}, {0}, {3 / unit}, {4}};
        double[][] right = product(gram(data), solution);
        double[] column = transpose(right)[0];
        algebra.solve(factor, 6, right);
        Rows.forward(factor, 6, column);
        assertEquals(0, column[3]);
        Rows.backward(factor, 6, column);
        for (int i = 0; i < 6; i++) {
            assertEquals(solution[i][0], right[i][0], 1e-5 * solution[i][0]);
            assertEquals(solution[i][0], column[i], 1e-5 * solution[i][0]);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "9,4", "4,9", "12,12"})
    void decomposesLargestFirst(int m, int n) {
        double[][] matrix = gaussian(m, n, 5);
        double[] values = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix)).getSingularValues();
        DenseAlgebra.Svd svd = algebra.svd(matrix);
        assertArrayEquals(values, svd.values(), 1e-12);
        assertClose(gaussian(m, n, 5), rebuild(svd.values(), svd.left(), svd.right()), 1e-12);
        assertArrayEquals(gaussian(m, n, 5), matrix);

        double[][] square = gram(matrix);
        DenseAlgebra.Eigen eigen = algebra.eigen(square);
        assertArrayEquals(Arrays.copyOf(Arrays.stream(values).map(v -> v * v).toArray(), n), eigen.values(), 1e-11);
        assertClose(square, rebuild(eigen.values(), eigen.vectors(), eigen.vectors()), 1e-11);
    }

    private static double[][] rebuild(double[] values, double[][] left, double[][] right) {
        return product(
                product(
                        transpose(left),
                        MatrixUtils.createRealDiagonalMatrix(values).getData()),
                right);
    }

    @Test
    void leastNormIsThePseudoInverse() {
        double[][] data = gaussian(40, 7, 2);
        for (double[] row : data) {
            row[1] = 0;
            row[3] = 1000 * row[2] - 0.5 * row[0];
            row[4] *= 1000;
            row[6] = 2 * row[0];
        }
        LeastNorm solver = new LeastNorm(algebra, 7);
        solver.factorise(gram(gaussian(3, 7, 9)));
        assertEquals(4, solver.factorise(gram(data)));
        double[][] root = new SingularValueDecomposition(MatrixUtils.createRealMatrix(data))
                .getSolver()
                .getInverse()
                .getData();
        double[][] inverse = gaussian(7, 7, 3);
        solver.invert(inverse);
        assertClose(gram(transpose(root)), inverse, 1e-12);
        assertArrayEquals(transpose(inverse), inverse);

        List<LeastNorm.Relation> relations = solver.relations();
        assertEquals(
                List.of(1, 3, 6),
                relations.stream().map(LeastNorm.Relation::variable).toList());
        assertArrayEquals(new double[] {0, 1, 0, 0, 0, 0, 0}, relations.get(0).weights());
        assertArrayEquals(
                new double[] {0.5, 0, -1000, 1, 0, 0, 0}, relations.get(1).weights(), 1e-9);
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 0, 1},
                Arrays.copyOfRange(relations.get(2).weights(), 1, 7));
    }

    /** The last variable is the sum of the first two, and the second supplies a millionth of it. */
    @Test
    void aRelationHasTheSamePartsInAnyUnits() {
        for (double unit : new double[] {1e-9, 1e9}) {
            double[][] data = Numbers.gaussian(9, 4, 1);
            for (double[] row : data) {
                row[0] *= unit;
                row[1] *= 1e-6 * unit;
                row[2] *= unit;
                row[3] = row[0] + row[1];
            }
            LeastNorm solver = new LeastNorm(new JavaAlgebra(), 4);
            assertEquals(3, solver.factorise(Numbers.gram(data)));
            double[] weights = solver.relations().get(0).weights();
            assertArrayEquals(new double[] {-1, -1, 0, 1}, weights, 1e-6);
            assertEquals(0, weights[2]);
        }
    }
}
