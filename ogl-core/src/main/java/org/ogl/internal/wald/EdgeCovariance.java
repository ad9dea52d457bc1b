package org.ogl.internal.wald;

import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;

/**
 * The covariance of the sums of least-squares coefficients that make up the node edges. For edges {i,j} and {k,l} it is
 * C(i,j;k,l) + C(j,i;k,l) + C(i,j;l,k) + C(j,i;l,k), where C(a,c;b,d) = ⟨E<sub>ab</sub>, G<sub>cd</sub>⟩ and
 * E<sub>ab</sub> is the F × F block of E for nodes a and b.
 *
 * <p>As E<sub>ba</sub> is the transpose of E<sub>ab</sub>, one product of the blocks' symmetric parts and one of their
 * antisymmetric parts, for a ≤ b and c ≤ d, give four values of C. That takes N⁴F²/4 multiplications, along long rows.
 */
final class EdgeCovariance {
    private final int nodes;
    private final int features;
    /** G's parts: a row for each f ≤ g (or f &lt; g), and a column for each c ≤ d. */
    private final double[][] symmetric;

    private final double[][] antisymmetric;
    private final double[] symmetricBlock;
    private final double[] antisymmetricBlock;
    private final double[] symmetricProducts;
    private final double[] antisymmetricProducts;

    EdgeCovariance(Layout layout) {
        nodes = layout.nodeCount();
        features = layout.featureCount();
        int pairs = Math.toIntExact(nodes * (nodes + 1L) / 2);
        symmetricBlock = new double[Math.toIntExact(features * (features + 1L) / 2)];
        antisymmetricBlock = new double[symmetricBlock.length - features];
        symmetric = new double[symmetricBlock.length][pairs];
        antisymmetric = new double[antisymmetricBlock.length][pairs];
        symmetricProducts = new double[pairs];
        antisymmetricProducts = new double[pairs];
    }

    /**
     * Writes the upper triangle for the first {@code count} edges.
     *
     * @param place each edge's row, in both orders of its ends; {@code count} for the diagonal and for edges left out
     * @param covariance has at least {@code count + 1} rows and columns
     */
    void fill(double[][] residuals, double[][] inverse, int[][] place, int count, double[][] covariance) {
        tabulate(inverse);
        for (int i = 0; i <= count; i++) {
            Arrays.fill(covariance[i], 0, count + 1, 0);
        }
        for (int a = 0; a < nodes; a++) {
            for (int b = a; b < nodes; b++) {
                // Adding the transpose below supplies b > a, and would count a = b twice.
                split(residuals, a, b, a == b ? 0.25 : 0.5);
                Rows.combine(symmetricProducts, symmetricBlock, symmetric);
                Rows.combine(antisymmetricProducts, antisymmetricBlock, antisymmetric);
                scatter(place[a], place[b], covariance);
            }
        }
        for (int i = 0; i < count; i++) {
            double[] row = covariance[i];
            for (int j = i; j < count; j++) {
                row[j] += covariance[j][i];
            }
        }
    }

    private void tabulate(double[][] inverse) {
        int column = 0;
        for (int c = 0; c < nodes; c++) {
            for (int d = c; d < nodes; d++) {
                split(inverse, c, d, 1);
                for (int k = 0; k < symmetric.length; k++) {
                    symmetric[k][column] = symmetricBlock[k];
                }
                for (int k = 0; k < antisymmetric.length; k++) {
                    antisymmetric[k][column] = antisymmetricBlock[k];
                }
                column++;
            }
        }
    }

    /** Splits the block of nodes a and b, so that the parts of two blocks have twice the blocks' inner product. */
    private void split(double[][] matrix, int a, int b, double factor) {
        int k = 0;
        for (int f = 0; f < features; f++) {
            double[] rowOfA = matrix[f * nodes + a];
            double[] rowOfB = matrix[f * nodes + b];
            symmetricBlock[antisymmetricBlock.length + f] = factor * Math.sqrt(2) * rowOfA[f * nodes + b];
            for (int g = f + 1; g < features; g++) {
                symmetricBlock[k] = factor * (rowOfA[g * nodes + b] + rowOfB[g * nodes + a]);
                antisymmetricBlock[k++] = factor * (rowOfA[g * nodes + b] - rowOfB[g * nodes + a]);
            }
        }
    }

    private void scatter(int[] edgesOfA, int[] edgesOfB, double[][] covariance) {
        int column = 0;
        for (int c = 0; c < nodes; c++) {
            double[] row = covariance[edgesOfA[c]];
            int other = edgesOfB[c];
            row[other] += symmetricProducts[column++];
            for (int d = c + 1; d < nodes; d++) {
                double even = symmetricProducts[column];
                double odd = antisymmetricProducts[column++];
                row[edgesOfB[d]] += even + odd;
                covariance[edgesOfA[d]][other] += even - odd;
            }
        }
    }
}
