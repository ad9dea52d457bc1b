package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.internal.algebra.Rows;

/**
 * Eliminates the self weights from the feature edges' equations, and recovers them afterwards. Their block of the Gram
 * matrix is diagonal, so each is its cross sum, less what the other weights explain of it, over its sum of squares.
 */
final class SelfWeights {
    /** 1 / Σ U[i,f]² at [f][i], or 0 for a constant series. */
    final double[][] inverse;

    private final OneLagSums sums;
    private final OneLagShape shape;
    /** What one feature's self weights share between two of its feature edges, by their places among the others. */
    private final double[][] products;
    /** The same between one of them and the cross sum. */
    private final double[] withCross;

    private final double[] weighted;
    private final double[] explained;

    SelfWeights(OneLagSums sums) {
        this.sums = sums;
        shape = sums.shape;
        inverse = new double[shape.features][shape.nodes];
        explained = new double[shape.nodes];
        weighted = new double[shape.nodes];
        withCross = new double[shape.others[0].length];
        products = new double[withCross.length][withCross.length];
    }

    /** 1 / a sum of squares, or 0 for a constant series. */
    static double inverse(double square) {
        return square > ReducedLasso.NEGLIGIBLE ? 1 / square : 0;
    }

    /**
     * Writes the feature edges' block of H, their cross sums and their scales, from the present sums. Two of them meet
     * in one feature's rows at most; where they meet in none, the block is left at 0.
     */
    void eliminate(double[][] gram, double[] cross, double[] scale) {
        for (int p = 0; p < shape.featureEdges; p++) {
            gram[p][p] = 0;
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
            for (int first = 0; first < others.length; first += OneLagShape.GROUP) {
                multiplyGroup(f, first);
            }
            int[] featureEdge = shape.featureEdge[f];
            for (int place = 0; place < shape.features - 1; place++) {
                if (place >= OneLagShape.GROUP) {
                    multiplyEarlierGroups(f, place);
                }
                int g = others[place];
                int edge = featureEdge[g];
                double[] row = gram[edge];
                double[] totals = sums.featureTotal[g];
                double[] shared = products[place];
                for (int earlier = 0; earlier < place; earlier++) {
                    int h = others[earlier];
                    double entry = totals[h] - shared[earlier];
                    row[featureEdge[h]] = entry;
                    gram[featureEdge[h]][edge] = entry;
                }
                row[edge] += totals[g] - shared[place];
                cross[edge] -= withCross[place];
                scale[edge] += totals[g];
            }
        }
    }

    /** Writes the products within one group of the feature edges into f, and those with the cross sum. */
    private void multiplyGroup(int f, int first) {
        double[] a = sums.own[f][shape.others[f][first]];
        double[] b = sums.own[f][shape.others[f][first + 1]];
        double[] c = sums.own[f][shape.others[f][first + 2]];
        double[] d = sums.own[f][shape.others[f][first + 3]];
        double[] y = sums.ownCross[f];
        double[] inverses = inverse[f];
        double aa = 0;
        double ba = 0;
        double bb = 0;
        double ca = 0;
        double cb = 0;
        double cc = 0;
        double da = 0;
        double db = 0;
        double dc = 0;
        double dd = 0;
        double ay = 0;
        double by = 0;
        double cy = 0;
        double dy = 0;
        for (int i = 0; i < a.length; i++) {
            double ratio = a[i] * inverses[i];
            aa += ratio * a[i];
            ay += ratio * y[i];
            ratio = b[i] * inverses[i];
            ba += ratio * a[i];
            bb += ratio * b[i];
            by += ratio * y[i];
            ratio = c[i] * inverses[i];
            ca += ratio * a[i];
            cb += ratio * b[i];
            cc += ratio * c[i];
            cy += ratio * y[i];
            ratio = d[i] * inverses[i];
            da += ratio * a[i];
            db += ratio * b[i];
            dc += ratio * c[i];
            dd += ratio * d[i];
            dy += ratio * y[i];
        }
        products[first][first] = aa;
        products[first + 1][first] = ba;
        products[first + 1][first + 1] = bb;
        products[first + 2][first] = ca;
        products[first + 2][first + 1] = cb;
        products[first + 2][first + 2] = cc;
        products[first + 3][first] = da;
        products[first + 3][first + 1] = db;
        products[first + 3][first + 2] = dc;
        products[first + 3][first + 3] = dd;
        withCross[first] = ay;
        withCross[first + 1] = by;
        withCross[first + 2] = cy;
        withCross[first + 3] = dy;
    }

    /** Writes the products of one feature edge into f with those of the groups before its own. */
    private void multiplyEarlierGroups(int f, int place) {
        double[][] own = sums.own[f];
        int[] others = shape.others[f];
        Arrays.fill(weighted, 0);
        Rows.addProducts(weighted, 1, own[others[place]], inverse[f]);
        for (int earlier = 0; earlier < place - place % OneLagShape.GROUP; earlier++) {
            products[place][earlier] = Rows.dot(weighted, own[others[earlier]]);
        }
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
