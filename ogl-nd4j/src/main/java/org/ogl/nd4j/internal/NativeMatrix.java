package org.ogl.nd4j.internal;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/** A row-major matrix outside the heap. It is freed on closing, so JavaCPP's heap-sized budget does not apply. */
final class NativeMatrix implements AutoCloseable {
    private final DoublePointer data;
    private final int rows;
    private final int columns;

    /** A matrix whose values are not set. */
    NativeMatrix(int rows, int columns) {
        long bytes = (long) Double.BYTES * rows * columns;
        Pointer memory = Pointer.malloc(bytes);
        if (memory == null) {
            throw new OutOfMemoryError("no " + bytes + " bytes for native algebra; -Dogl.native=off does without");
        }
        data = new DoublePointer(memory);
        this.rows = rows;
        this.columns = columns;
    }

    /** A copy of a leading block. */
    static NativeMatrix of(double[][] matrix, int rows, int columns) {
        NativeMatrix copy = new NativeMatrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            copy.at(i, 0).put(matrix[i], 0, columns);
        }
        return copy;
    }

    /** The pointer, moved to a cell. */
    DoublePointer at(int row, int column) {
        return data.position((long) row * columns + column);
    }

    DoublePointer start() {
        return at(0, 0);
    }

    void copyTo(double[][] matrix) {
        for (int i = 0; i < rows; i++) {
            at(i, 0).get(matrix[i], 0, columns);
        }
    }

    double[][] toRows() {
        double[][] matrix = new double[rows][columns];
        copyTo(matrix);
        return matrix;
    }

    @Override
    public void close() {
        Pointer.free(start());
    }
}
