package org.ogl.internal.wald;

import java.io.IOException;
import org.ogl.internal.State;
import org.ogl.internal.ols.Ols;
import org.ogl.internal.season.Overlap;

/**
 * One graph of the least-squares matrix's projection on the Kronecker sums: each edge is the mean of the cells that
 * share it. Cells of a series that never varied say nothing, and are left out of the mean.
 */
final class Projection {
    private final int vertices;
    private final int stride;
    private final int copies;
    private final int step;
    private final boolean[][] allowed;
    private final double[][] weights;
    private final int[][] cells;
    private boolean allAllowed = true;

    /** Vertex i of copy c is the series i·stride + c·step. */
    Projection(int vertices, int stride, int copies, int step) {
        this.vertices = vertices;
        this.stride = stride;
        this.copies = copies;
        this.step = step;
        allowed = new boolean[vertices][vertices];
        weights = new double[vertices][vertices];
        cells = new int[vertices][vertices];
    }

    /** Notes which edges have been observed enough to be non-zero. */
    void observe(Overlap overlap) {
        allAllowed = overlap.allowsAll();
        for (int i = 0; i < vertices && !allAllowed; i++) {
            for (int j = i + 1; j < vertices; j++) {
                allowed[i][j] = overlap.allows(i, j);
            }
        }
    }

    void project(Ols ols) {
        double[][] bySource = ols.bySource();
        for (int i = 0; i < vertices; i++) {
            for (int j = i + 1; j < vertices; j++) {
                double sum = 0;
                int count = 0;
                for (int copy = 0; copy < copies && (allAllowed || allowed[i][j]); copy++) {
                    int first = i * stride + copy * step;
                    int second = j * stride + copy * step;
                    sum += bySource[first][second] + bySource[second][first];
                    count += ols.varies(first) && ols.varies(second) ? 2 : 0;
                }
                cells[i][j] = count;
                set(i, j, count == 0 ? 0 : sum / count);
            }
        }
    }

    /** How many cells the edge i &lt; j is the mean of; 0 if it is held at zero. */
    int cells(int i, int j) {
        return cells[i][j];
    }

    double weight(int i, int j) {
        return weights[i][j];
    }

    void set(int i, int j, double weight) {
        weights[i][j] = weight;
        weights[j][i] = weight;
    }

    /** Adds this graph's part of A times a deviation. */
    void addImage(double[] deviation, double[] image) {
        for (int i = 0; i < vertices; i++) {
            for (int j = 0; j < vertices; j++) {
                double weight = weights[i][j];
                for (int copy = 0; copy < copies && weight != 0; copy++) {
                    image[i * stride + copy * step] += weight * deviation[j * stride + copy * step];
                }
            }
        }
    }

    void exchange(State state) throws IOException {
        allAllowed = state.value(allAllowed);
        for (int i = 0; i < vertices && !allAllowed; i++) {
            state.array(allowed[i]);
        }
    }
}
