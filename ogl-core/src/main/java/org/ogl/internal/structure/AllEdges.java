package org.ogl.internal.structure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;

/**
 * Sums for every edge of a graph whose levels lie side by side, as the nodes do. All edges into one level are taken in
 * a loop that the JIT compiler vectorises.
 *
 * @param copies how many times the levels repeat in a sample
 * @param offset where the graph's lag starts among the regressors
 */
record AllEdges(GraphTerm graph, int levels, int copies, int offset) {
    /** So many targets' arcs are turned round together, which keeps the writes to an undirected graph's sums close. */
    private static final int STRIP = 16;

    /** As {@link Term#project}. */
    void project(CellMatrix matrix, double[] sums) {
        double[][] arcs = new double[STRIP][levels];
        double[] piece = new double[levels];
        for (int top = 0; top < levels; top += STRIP) {
            int bottom = Math.min(top + STRIP, levels);
            for (int target = top; target < bottom; target++) {
                double[] into = arcs[target - top];
                Arrays.fill(into, 0);
                for (int base = 0; base < copies * levels; base += levels) {
                    double[] row = matrix.row(base + target, offset + base, offset + base + levels);
                    System.arraycopy(row, offset + base, piece, 0, levels);
                    Rows.add(into, 1, piece, 0, levels);
                }
                addInto(target, into, sums);
            }
            for (int source = top + 1; source < levels && !graph.directed(); source++) {
                int first = graph.firstEdge(source);
                for (int target = top; target < Math.min(bottom, source); target++) {
                    sums[first + target] += arcs[target - top][source];
                }
            }
        }
    }

    /** Adds a value for each source to the sums of a target's own edges. */
    private void addInto(int target, double[] values, double[] sums) {
        int first = graph.firstEdge(target);
        for (int source = 0; source < target; source++) {
            sums[first + source] += values[source];
        }
        for (int source = target + 1; source < sources(target); source++) {
            sums[first + source - 1] += values[source];
        }
    }

    private int sources(int target) {
        return graph.directed() ? levels : target;
    }

    /**
     * A pair's rows of regressors, then its rows of errors. An edge's score is the first at its source times the second
     * at its target, and the reverse too if it is undirected.
     */
    private double[][] parts(double[] errors, double[] regressors) {
        double[][] parts = new double[2 * copies][];
        for (int c = 0; c < copies; c++) {
            parts[c] = Arrays.copyOfRange(regressors, offset + c * levels, offset + (c + 1) * levels);
            parts[copies + c] = Arrays.copyOfRange(errors, c * levels, (c + 1) * levels);
        }
        return parts;
    }

    private void score(double[][] parts, int target, double[] factors, double[] scores) {
        int half = parts.length / 2;
        for (int c = 0; c < half; c++) {
            factors[c] = parts[half + c][target];
            factors[half + c] = parts[c][target];
        }
        double[] first = parts[0];
        double factor = factors[0];
        int sources = sources(target);
        for (int j = 0; j < sources; j++) {
            scores[j] = factor * first[j];
        }
        Rows.addAll(scores, factors, parts, 1, graph.directed() ? half : 2 * half, 0, sources);
    }

    /** A new array of eᵀ P u for every edge. */
    double[] scores(double[] errors, double[] regressors) {
        return scores(parts(errors, regressors));
    }

    private double[] scores(double[][] parts) {
        double[] sums = new double[graph.count()];
        double[] factors = new double[parts.length];
        double[] scores = new double[levels];
        for (int target = 0; target < levels; target++) {
            score(parts, target, factors, scores);
            addInto(target, scores, sums);
        }
        return sums;
    }

    /** As {@link GraphTerm#addScores}. */
    void addScores(double[][] errors, double[][] regressors, double @Nullable [] plainSums, double[] sums) {
        double[][][] parts = new double[errors.length][][];
        Arrays.setAll(parts, pair -> parts(errors[pair], regressors[pair]));
        double work = (double) parts.length * (copies + 2) * levels;
        SharedLoop.inBlocks(levels, STRIP, work, (top, bottom) -> addScores(parts, top, bottom, plainSums, sums));
    }

    private void addScores(double[][][] parts, int top, int bottom, double @Nullable [] plainSums, double[] sums) {
        double[][] scores = new double[4][levels];
        double[] ones = {1, 1, 1, 1};
        double[] squares = new double[levels];
        double[] plain = new double[levels];
        double[] factors = new double[2 * copies];
        for (int target = top; target < bottom; target++) {
            Arrays.fill(squares, 0);
            Arrays.fill(plain, 0);
            for (int pair = 0; pair < parts.length; pair += scores.length) {
                for (int k = 0; k < scores.length; k++) {
                    if (pair + k < parts.length) {
                        score(parts[pair + k], target, factors, scores[k]);
                    } else {
                        Arrays.fill(scores[k], 0);
                    }
                }
                addSquares(squares, scores[0], scores[1], scores[2], scores[3], sources(target));
                if (plainSums != null) {
                    Rows.addAll(plain, ones, scores, 0, scores.length, 0, sources(target));
                }
            }
            addInto(target, squares, sums);
            if (plainSums != null) {
                addInto(target, plain, plainSums);
            }
        }
    }

    private static void addSquares(double[] sums, double[] a, double[] b, double[] c, double[] d, int length) {
        for (int j = 0; j < length; j++) {
            sums[j] += a[j] * a[j] + b[j] * b[j] + c[j] * c[j] + d[j] * d[j];
        }
    }

    /**
     * The arc from j to i has Σ L[ci, di] R[cj, dj] over the copies c and d, and it meets its reverse in Σ L[ci, dj]
     * R[cj, di].
     */
    double[] curvatures(double[][] left, double[][] right) {
        double[][] parts = new double[2 * copies * copies][levels];
        for (int k = 0; k < copies * copies; k++) {
            int c = k / copies * levels;
            int d = k % copies * levels;
            for (int i = 0; i < levels; i++) {
                parts[k][i] = right[offset + c + i][offset + d + i];
                parts[copies * copies + k][i] = left[c + i][d + i];
            }
        }
        double[] sums = scores(parts);
        double[] met = new double[levels];
        for (int target = 0; target < levels && !graph.directed(); target++) {
            Arrays.fill(met, 0);
            for (int k = 0; k < copies * copies; k++) {
                double[] weights = left[k / copies * levels + target];
                double[] products = right[offset + k % copies * levels + target];
                int d = k % copies * levels;
                int c = offset + k / copies * levels;
                for (int j = 0; j < target; j++) {
                    met[j] += 2 * weights[d + j] * products[c + j];
                }
            }
            addInto(target, met, sums);
        }
        return sums;
    }
}
