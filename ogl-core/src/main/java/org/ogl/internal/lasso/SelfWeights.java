package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Eliminates the self weights from the links' equations, and recovers them afterwards. Their block of the Gram matrix is
 * diagonal, so each is its cross sum, less what the other weights explain of it, over its sum of squares.
 */
final class SelfWeights {
    /** 1 / Σ U[i,f]² at [f][i], or 0 for a constant series. */
    final double[][] inverse;

    private final Sums sums;
    private final Shape shape;
    private final double[] products = new double[Shape.GROUP + 1];
    private final double[] explained;

    SelfWeights(Sums sums) {
        this.sums = sums;
        shape = sums.shape;
        inverse = new double[shape.features][shape.nodes];
        explained = new double[shape.nodes];
    }

    /** 1 / a sum of squares, or 0 for a constant series. */
    static double inverse(double square) {
        return square > Problem.NEGLIGIBLE ? 1 / square : 0;
    }

    /** Writes the links' block of H, their cross sums and their scales, from the present sums. */
    void eliminate(double[][] gram, double[] cross, double[] scale) {
        for (int p = 0; p < shape.links; p++) {
            Arrays.fill(gram[p], 0, shape.links, 0);
            cross[p] = sums.linkCross[p];
            scale[p] = 0;
        }
        for (int f = 0; f < shape.features; f++) {
            double[] squares = sums.own[f][f];
            double[] inverses = inverse[f];
            for (int i = 0; i < squares.length; i++) {
                inverses[i] = inverse(squares[i]);
            }
            int[] others = shape.others[f];
            int[] link = shape.link[f];
            int count = shape.features - 1;
            for (int place = 0; place < count; place++) {
                int g = others[place];
                for (int first = 0; first <= place; first += Shape.GROUP) {
                    multiply(f, g, first);
                    double[] row = gram[link[g]];
                    double[] totals = sums.featureTotal[g];
                    for (int other = 0; other < Shape.GROUP; other++) {
                        if (first + other <= place) {
                            int h = others[first + other];
                            row[link[h]] += totals[h] - products[other];
                            gram[link[h]][link[g]] = row[link[h]];
                        }
                    }
                }
                cross[link[g]] -= products[Shape.GROUP];
                scale[link[g]] += sums.featureTotal[g][g];
            }
        }
    }

    /** What feature f's self weights share between the link from g and a group of others, and then the cross sum. */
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
     * Writes the self weights that go with a vector over a problem's unknowns, whose links the weights hold already.
     *
     * @param share 1 for a point, 0 for a direction, which the cross sums do not enter
     */
    void recover(Problem problem, double[] vector, double share, Weights weights) {
        double back = shape.sides() - 1;
        for (int f = 0; f < shape.features; f++) {
            double[] withSelf = problem.withSelf[f];
            for (int k = shape.links; k < problem.size; k++) {
                double part = vector[k] * withSelf[k];
                explained[problem.target[k]] += part;
                explained[problem.source[k]] += back * part;
            }
            for (int first = 0; first < shape.others[f].length; first += Shape.GROUP) {
                explainLinks(f, first, weights);
            }
            double[] cross = sums.ownCross[f];
            double[] inverses = inverse[f];
            int start = f * shape.nodes;
            for (int i = 0; i < cross.length; i++) {
                weights.self[start + i] = (share * cross[i] - explained[i]) * inverses[i];
                explained[i] = 0;
            }
        }
    }

    private void explainLinks(int f, int first, Weights weights) {
        int[] others = shape.others[f];
        double[] a = sums.own[f][others[first]];
        double[] b = sums.own[f][others[first + 1]];
        double[] c = sums.own[f][others[first + 2]];
        double[] d = sums.own[f][others[first + 3]];
        double linkA = weights.link(f, others[first]);
        double linkB = weights.link(f, others[first + 1]);
        double linkC = weights.link(f, others[first + 2]);
        double linkD = weights.link(f, others[first + 3]);
        for (int i = 0; i < a.length; i++) {
            explained[i] += (linkA * a[i] + linkB * b[i]) + (linkC * c[i] + linkD * d[i]);
        }
    }
}
