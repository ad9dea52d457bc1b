package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.internal.algebra.Rows;

/**
 * The H of a {@link Problem} that holds every allowed edge, with its meetings as an N × N block for each node. A product
 * then skips the many edges at 0, and a row of data can be added.
 */
final class CompleteGram {
    private final Problem problem;
    /** The unknown of the edge into [node] from [origin]; the problem's spare place where there is none. */
    final int[][] unknown;

    private final double[][][] blocks;
    private final double[] row;

    CompleteGram(Problem problem) {
        this.problem = problem;
        int nodes = problem.shape.nodes;
        unknown = new int[nodes][nodes];
        blocks = new double[nodes][nodes][nodes];
        row = new double[nodes];
    }

    void load() {
        for (int node = 0; node < unknown.length; node++) {
            Arrays.fill(unknown[node], problem.size);
            for (double[] entries : blocks[node]) {
                Arrays.fill(entries, 0);
            }
        }
        for (int k = problem.links; k < problem.size; k++) {
            unknown[problem.target[k]][problem.source[k]] = k;
            if (!problem.shape.directed) {
                unknown[problem.source[k]][problem.target[k]] = k;
            }
        }
        Meetings meetings = problem.meetings;
        for (int m = 0; m < meetings.size; m++) {
            int one = problem.origin[meetings.arc[m]];
            int node = problem.target[meetings.arc[m] >> 1] + problem.source[meetings.arc[m] >> 1] - one;
            int two = problem.target[meetings.earlier[m]] + problem.source[meetings.earlier[m]] - node;
            blocks[node][one][two] = meetings.entry[m];
            blocks[node][two][one] = meetings.entry[m];
        }
    }

    /** Writes H times a vector; the image needs the spare place too. */
    void multiply(double[] vector, double[] image) {
        problem.multiplyApartFromMeetings(vector, image);
        for (int k = problem.links; k < problem.size; k++) {
            if (vector[k] != 0) {
                addColumn(problem.target[k], problem.source[k], vector[k], image);
                if (!problem.shape.directed) {
                    addColumn(problem.source[k], problem.target[k], vector[k], image);
                }
            }
        }
    }

    private void addColumn(int node, int origin, double value, double[] image) {
        double[] entries = blocks[node][origin];
        int[] places = unknown[node];
        for (int j = 0; j < entries.length; j++) {
            image[places[j]] += value * entries[j];
        }
    }

    /** Adds weight · z zᵀ, where z is 0 in the spare place and on every edge that does not enter the node. */
    void add(int node, double[] z, double weight) {
        int[] places = unknown[node];
        Arrays.setAll(row, j -> z[places[j]]);
        for (int j = 0; j < row.length; j++) {
            Rows.add(blocks[node][j], weight * row[j], row, 0, row.length);
            problem.diagonal[places[j]] += blocks[node][j][j];
            blocks[node][j][j] = 0;
        }
        for (int p = 0; p < problem.links; p++) {
            if (z[p] != 0) {
                Rows.add(problem.linkColumns[p], weight * z[p], z, 0, problem.size);
            }
        }
    }
}
