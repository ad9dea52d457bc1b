package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Eliminates the self weights from the feature edges' equations, and recovers them afterwards. Their block of the Gram
 * matrix is diagonal, so each is its cross sum, less what the other weights explain of it, over its sum of squares.
 */
final class SelfWeights {
    /** 1 / Σ U[i,f]² at [f][i], or 0 for a constant series. */
    final double[][] inverse;

    private final OneLagSums sums;
    private final OneLagShape shape;
    private final double[] products = new double[OneLagShape.GROUP + 1];
    private final double[] explained;

    SelfWeights(OneLagSums sums) {
        this.sums = sums;
        shape = sums.shape;
        inverse = new double[shape.features][shape.nodes];
        explained = new double[shape.nodes];
    }

    /** 1 / a sum of squares, or 0 for a constant series. */
    static double inverse(double square) {
        return square > ReducedLasso.NEGLIGIBLE ? 1 / square : 0;
    }

    /** Writes the feature edges' block of H, their cross sums and their scales, from the present sums. */
    void eliminate(double[][] gram, double[] cross, double[] scale) {
        for (int p = 0; p < shape.featureEdges; p++) {
            Arrays.fill(gram[p], 0, shape.featureEdges, 0);
            cross[p] = sums.featureCross[p];
            scale[p] = 0;
        }
        for (int f = 0; f < shape.features; f++) {
            double[] squares = sums.own[f][f];
            double[] inverses = inverse[f];
            for (int i = 0; i < squares.length; i++) {
                inverses[i] = inverse(squares[i]);
            }
            int[] others = shape.others[f];
            int[] featureEdge = shape.featureEdge[f];
            for (int place = 0; place < shape.features - 1; place++) {
                int g = others[place];
                for (int first = 0; first <= place; first += OneLagShape.GROUP) {
                    multiply(f, g, first);
                    double[] row = gram[featureEdge[g]];
                    double[] totals = sums.featureTotal[g];
                    for (int other = 0; other < OneLagShape.GROUP; other++) {
                        if (first + other <= place) {
                            int h = others[first + other];
                            row[featureEdge[h]] += totals[h] - products[other];
                            gram[featureEdge[h]][featureEdge[g]] = row[featureEdge[h]];
                        }
                    }
                }
                cross[featureEdge[g]] -= products[OneLagShape.GROUP];
                scale[featureEdge[g]] += sums.featureTotal[g][g];
            }
        }
    }

    /**
     * What feature f's self weights share between the feature edge from g and a group of others, and then the cross
     * sum.
     */
    private void multiply(int f, int g, int first) {
        double[][] own = sums.own[f];
        int[] others = shape.others[f];
        double[] left = own[g];
        double[] inverses = inverse[f];
        double[] a = own[others[first]];
        double[] b = own[others[first + 1]];
        double[] c = own[others[first + 2]];
        double[] d = own[others[first + 3]];
        double[] cross = sums.ownCross[f];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        double sumCross = 0;
        for (int i = 0; i < left.length; i++) {
            double ratio = left[i] * inverses[i];
            sumA += ratio * a[i];
            sumB += ratio * b[i];
            sumC += ratio * c[i];
            sumD += ratio * d[i];
            sumCross += ratio * cross[i];
        }
        products[0] = sumA;
        products[1] = sumB;
        products[2] = sumC;
        products[3] = sumD;
        products[4] = sumCross;
    }

    /**
     * Writes the self weights that go with a vector over a problem's unknowns.
     *
     * @param share 1 for a point, 0 for a direction, which the cross sums do not enter
     */
    void recover(OneLagLasso problem, double[] vector, double share, double[] weights) {
        double back = shape.sides() - 1;
        for (int f = 0; f < shape.features; f++) {
            double[] withSelf = problem.withSelf[f];
            for (int k = shape.featureEdges; k < problem.size; k++) {
                double part = vector[k] * withSelf[k];
                explained[problem.target[k]] += part;
                explained[problem.source[k]] += back * part;
            }
            for (int first = 0; first < shape.others[f].length; first += OneLagShape.GROUP) {
                explainFeatureEdges(f, first, vector);
            }
            double[] cross = sums.ownCross[f];
            double[] inverses = inverse[f];
            int start = f * shape.nodes;
            for (int i = 0; i < cross.length; i++) {
                weights[start + i] = (share * cross[i] - explained[i]) * inverses[i];
                explained[i] = 0;
            }
        }
    }

    /** 0 for the padding of {@link OneLagShape#others}. */
    private double featureEdge(double[] vector, int to, int from) {
        return to == from ? 0 : vector[shape.featureEdge[to][from]];
    }

    private void explainFeatureEdges(int f, int first, double[] vector) {
        int[] others = shape.others[f];
        double[] a = sums.own[f][others[first]];
        double[] b = sums.own[f][others[first + 1]];
        double[] c = sums.own[f][others[first + 2]];
        double[] d = sums.own[f][others[first + 3]];
        double edgeA = featureEdge(vector, f, others[first]);
        double edgeB = featureEdge(vector, f, others[first + 1]);
        double edgeC = featureEdge(vector, f, others[first + 2]);
        double edgeD = featureEdge(vector, f, others[first + 3]);
        for (int i = 0; i < a.length; i++) {
            explained[i] += (edgeA * a[i] + edgeB * b[i]) + (edgeC * c[i] + edgeD * d[i]);
        }
    }
}
