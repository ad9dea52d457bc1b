package org.ogl.internal.lasso;

import java.util.Arrays;

/**
 * Hands out arrays that were allocated together, each a whole number of vectors long with its header. They are then
 * likely to be aligned alike, which speeds up a loop over several by about a tenth.
 */
final class AlignedArrays {
    private static final int VECTOR = 4;
    private static final int HEADER = 2;

    private final double[][] arrays;
    private int taken;

    AlignedArrays(int count, int leastLength) {
        arrays = new double[count][((leastLength + HEADER + VECTOR - 1) & -VECTOR) - HEADER];
    }

    double[] take() {
        return arrays[taken++];
    }

    double[][] take(int count) {
        taken += count;
        return Arrays.copyOfRange(arrays, taken - count, taken);
    }
}
