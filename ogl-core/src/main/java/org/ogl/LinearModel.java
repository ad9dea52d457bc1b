package org.ogl;

import org.ogl.internal.Heap;

/** A model in which a sample's deviation from the trend is a matrix A times the deviation of the sample before. */
public interface LinearModel extends Model {
    /** A new array with A times a deviation; both have index f·N + n. */
    double[] apply(double[] deviation);

    /**
     * A, as NF new rows of NF numbers in the data's units.
     *
     * @throws OglException if the heap cannot hold them
     */
    default double[][] coefficients() {
        int size = layout().size();
        Heap.require(8.0 * size * size, "the dense coefficient matrix", layout(), "");
        double[][] rows = new double[size][size];
        double[] unit = new double[size];
        for (int column = 0; column < size; column++) {
            unit[column] = 1;
            double[] image = apply(unit);
            unit[column] = 0;
            for (int row = 0; row < size; row++) {
                rows[row][column] = image[row];
            }
        }
        return rows;
    }
}
