package org.ogl.internal.lasso;

import java.util.Arrays;

/** The edges of a {@link Problem} that enter one node, each in a slot, and their block of its Gram matrix. */
final class Star {
    int degree;
    int[] unknown = new int[0];
    int[] source = new int[0];
    /** A slot's Gram entry with each of the node's self weights, at slot·F + f. */
    double[] withSelf = new double[0];
    /** The block, with rows {@link #capacity} apart. */
    double[] gram = new double[0];

    int capacity() {
        return unknown.length;
    }

    /** Makes room for more slots, and returns the bytes that this took. */
    double grow(int features) {
        int old = capacity();
        int capacity = old + old / 2 + 4;
        double[] larger = new double[capacity * capacity];
        for (int row = 0; row < degree; row++) {
            System.arraycopy(gram, row * old, larger, row * capacity, degree);
        }
        double bytes = (double) Double.BYTES * (larger.length - gram.length);
        gram = larger;
        unknown = Arrays.copyOf(unknown, capacity);
        source = Arrays.copyOf(source, capacity);
        withSelf = Arrays.copyOf(withSelf, capacity * features);
        return bytes;
    }

    /** The slot of the edge from a node, or −1. */
    int slotOf(int from) {
        for (int slot = 0; slot < degree; slot++) {
            if (source[slot] == from) {
                return slot;
            }
        }
        return -1;
    }

    /** Adds the block times x to the image. */
    void addProduct(double[] x, double[] image) {
        for (int slot = 0; slot < degree; slot++) {
            double value = x[unknown[slot]];
            if (value != 0) {
                int row = slot * capacity();
                for (int other = 0; other < degree; other++) {
                    image[unknown[other]] += value * gram[row + other];
                }
            }
        }
    }
}
