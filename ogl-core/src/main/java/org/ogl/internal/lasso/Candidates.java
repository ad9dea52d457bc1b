package org.ogl.internal.lasso;

import java.util.Arrays;

/** Edges whose slack, the negative gradient of the squared error, was found near the penalty or beyond it. */
final class Candidates {
    int size;
    int[] target = new int[16];
    int[] source = new int[16];
    double[] slack = new double[16];

    void add(int to, int from, double value) {
        if (size == slack.length) {
            target = Arrays.copyOf(target, 2 * size);
            source = Arrays.copyOf(source, 2 * size);
            slack = Arrays.copyOf(slack, 2 * size);
        }
        target[size] = to;
        source[size] = from;
        slack[size++] = value;
    }

    void addAll(Candidates others) {
        for (int c = 0; c < others.size; c++) {
            add(others.target[c], others.source[c], others.slack[c]);
        }
    }
}
