package org.ogl.baselines.internal.paper;

import org.ogl.Layout;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * An NF × NF matrix rearranged so that each of its F² blocks of N × N is a row. A Kronecker product then has rank one
 * (Van Loan and Pitsianis, 1993), and a sum over either factor's indices runs along rows.
 */
final class Blocks {
    private final int nodes;
    private final int features;
    private final double[][] rows;
    private final double[] ofNodes;
    private final double[] ofFeatures;

    Blocks(Layout layout) {
        nodes = layout.nodeCount();
        features = layout.featureCount();
        ofNodes = new double[Math.multiplyExact(nodes, nodes)];
        ofFeatures = new double[Math.multiplyExact(features, features)];
        rows = new double[ofFeatures.length][ofNodes.length];
    }

    /** Takes a matrix, with zeros in the rows and columns of the nodes that are left out. */
    void load(double[][] matrix, int[] leftOut) {
        for (int i = 0; i < matrix.length; i++) {
            for (int g = 0; g < features; g++) {
                System.arraycopy(matrix[i], g * nodes, rows[i / nodes * features + g], i % nodes * nodes, nodes);
            }
        }
        for (int node : leftOut) {
            for (double[] block : rows) {
                for (int other = 0; other < nodes; other++) {
                    block[node * nodes + other] = 0;
                    block[other * nodes + node] = 0;
                }
            }
        }
    }

    /** result[i][j] = Σ weights[f][g] · matrix[(f,i)][(g,j)]. */
    void sumOverFeatures(double[][] weights, double[][] result) {
        flatten(weights, ofFeatures);
        Rows.combine(ofNodes, ofFeatures, rows);
        Rows.split(ofNodes, result);
    }

    /** result[f][g] = Σ weights[i][j] · matrix[(f,i)][(g,j)]. */
    void sumOverNodes(double[][] weights, double[][] result) {
        flatten(weights, ofNodes);
        for (int k = 0; k < rows.length; k++) {
            ofFeatures[k] = Rows.dot(rows[k], ofNodes);
        }
        Rows.split(ofFeatures, result);
    }

    /** Writes the factors of the nearest Kronecker product, the one for the nodes with norm 1. */
    void nearestProduct(DenseAlgebra algebra, double[][] nodeFactor, double[][] featureFactor) {
        if (features <= nodes) {
            Rows.split(leadingVector(algebra, rows), featureFactor);
            sumOverFeatures(featureFactor, nodeFactor);
            Factor.normalise(nodeFactor);
        } else {
            Rows.split(algebra.svd(rows).right()[0], nodeFactor);
        }
        sumOverNodes(nodeFactor, featureFactor);
    }

    /** The leading left singular vector. A wide matrix's Gram matrix gives it far sooner than a full SVD does. */
    private static double[] leadingVector(DenseAlgebra algebra, double[][] wide) {
        double[][] gram = new double[wide.length][wide.length];
        for (int i = 0; i < wide.length; i++) {
            for (int j = i; j < wide.length; j++) {
                gram[i][j] = Rows.dot(wide[i], wide[j]);
            }
        }
        Rows.mirror(gram);
        return algebra.eigen(gram).vectors()[0];
    }

    private static void flatten(double[][] square, double[] flat) {
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, flat, i * square.length, square.length);
        }
    }
}
