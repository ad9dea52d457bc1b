package org.ogl.baselines.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ogl.fixtures.ExactSums;

/** The four baselines by the textbook, on whole NF × NF matrices: each half step is one generalised least squares. */
final class PlainKp {
    private final int nodes;
    private final int features;
    private final RealMatrix xx;
    private final RealMatrix yx;
    private final RealMatrix yy;
    private RealMatrix left;
    private RealMatrix right;
    private RealMatrix nodeNoise;
    private RealMatrix featureNoise;

    /** Starts from identities. */
    PlainKp(ExactSums sums, int nodes, int features) {
        this.nodes = nodes;
        this.features = features;
        xx = MatrixUtils.createRealMatrix(sums.xx());
        yx = MatrixUtils.createRealMatrix(sums.yx());
        yy = MatrixUtils.createRealMatrix(sums.yy());
        left = MatrixUtils.createRealIdentityMatrix(nodes);
        right = MatrixUtils.createRealIdentityMatrix(features);
        nodeNoise = left;
        featureNoise = right;
    }

    RealMatrix ols() {
        return yx.multiply(MatrixUtils.inverse(xx));
    }

    RealMatrix product() {
        return kronecker(right, left);
    }

    void project() {
        RealMatrix ols = ols();
        RealMatrix rearranged = MatrixUtils.createRealMatrix(features * features, nodes * nodes);
        for (int i = 0; i < nodes * features; i++) {
            for (int j = 0; j < nodes * features; j++) {
                rearranged.setEntry(
                        i / nodes * features + j / nodes, i % nodes * nodes + j % nodes, ols.getEntry(i, j));
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(rearranged);
        right = square(svd.getU().getColumnVector(0).mapMultiply(svd.getNorm()));
        left = square(svd.getV().getColumnVector(0));
    }

    /** One round; returns the mean change of what it estimates. */
    double iterate(boolean withNoise, long pairs) {
        List<RealMatrix> old = List.of(left, right, nodeNoise, featureNoise);
        left = regress(units(nodes).stream().map(unit -> kronecker(right, unit)).toList());
        if (withNoise) {
            RealMatrix precision = MatrixUtils.inverse(featureNoise);
            nodeNoise = unitNorm(residualSums(units(nodes).stream()
                    .map(unit -> kronecker(precision, unit))
                    .toList()));
        }
        left = unitNorm(left);
        right = regress(
                units(features).stream().map(unit -> kronecker(unit, left)).toList());
        if (withNoise) {
            RealMatrix precision = MatrixUtils.inverse(nodeNoise);
            featureNoise = residualSums(units(features).stream()
                            .map(unit -> kronecker(unit, precision))
                            .toList())
                    .scalarMultiply(1.0 / pairs / nodes);
        }
        List<RealMatrix> fresh = List.of(left, right, nodeNoise, featureNoise);
        double change = 0;
        for (int k = 0; k < 4; k++) {
            change += old.get(k).subtract(fresh.get(k)).getFrobeniusNorm();
        }
        return change / (withNoise ? 4 : 2);
    }

    private RealMatrix regress(List<RealMatrix> basis) {
        RealMatrix precision = MatrixUtils.inverse(kronecker(featureNoise, nodeNoise));
        RealMatrix gram = MatrixUtils.createRealMatrix(basis.size(), basis.size());
        for (int k = 0; k < basis.size(); k++) {
            gram.setRowVector(
                    k, products(basis, precision.multiply(basis.get(k)).multiply(xx)));
        }
        return square(new LUDecomposition(gram).getSolver().solve(products(basis, precision.multiply(yx))));
    }

    private RealMatrix residualSums(List<RealMatrix> basis) {
        RealMatrix a = product();
        RealMatrix cross = a.multiply(yx.transpose());
        return square(products(
                basis,
                yy.subtract(cross)
                        .subtract(cross.transpose())
                        .add(a.multiply(xx).multiply(a.transpose()))));
    }

    private static RealVector products(List<RealMatrix> basis, RealMatrix matrix) {
        return MatrixUtils.createRealVector(basis.stream()
                .mapToDouble(b -> b.transpose().multiply(matrix).getTrace())
                .toArray());
    }

    private static RealMatrix unitNorm(RealMatrix matrix) {
        return matrix.scalarMultiply(1 / matrix.getFrobeniusNorm());
    }

    private static List<RealMatrix> units(int size) {
        List<RealMatrix> units = new ArrayList<>();
        for (int k = 0; k < size * size; k++) {
            units.add(MatrixUtils.createRealMatrix(size, size));
            units.get(k).setEntry(k / size, k % size, 1);
        }
        return units;
    }

    private static RealMatrix square(RealVector rows) {
        int size = (int) Math.round(Math.sqrt(rows.getDimension()));
        RealMatrix square = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            square.setRowVector(i, rows.getSubVector(i * size, size));
        }
        return square;
    }

    private RealMatrix kronecker(RealMatrix ofFeatures, RealMatrix ofNodes) {
        RealMatrix product = MatrixUtils.createRealMatrix(nodes * features, nodes * features);
        for (int f = 0; f < features; f++) {
            for (int g = 0; g < features; g++) {
                product.setSubMatrix(
                        ofNodes.scalarMultiply(ofFeatures.getEntry(f, g)).getData(), f * nodes, g * nodes);
            }
        }
        return product;
    }
}
