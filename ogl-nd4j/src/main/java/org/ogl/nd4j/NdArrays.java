package org.ogl.nd4j;

import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ogl.Graph;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.internal.Checks;

/**
 * Converts between ND4J's arrays and OGL's. It reads any numeric type, order or view, and writes new arrays of doubles
 * whatever ND4J's default type is.
 */
public final class NdArrays {
    private NdArrays() {}

    /**
     * The layout of a series, with numbered nodes and features.
     *
     * @param series an array of shape [T, N, F]
     * @return N nodes and F features
     * @throws OglException if the array does not have three dimensions
     */
    public static Layout layout(INDArray series) {
        if (series.rank() != 3 || Math.max(series.size(1), series.size(2)) > Integer.MAX_VALUE) {
            throw wrongShape("a series", "[T, N, F]", series);
        }
        return Layout.of((int) series.size(1), (int) series.size(2));
    }

    /**
     * Reads one sample.
     *
     * @param sample an array of shape [N, F]
     * @param layout the nodes and features that it must have
     * @return its values at index f·N + n
     * @throws OglException if the shape is wrong or the values are not numbers
     */
    public static double[] sample(INDArray sample, Layout layout) {
        long[] shape = {layout.nodeCount(), layout.featureCount()};
        if (!Arrays.equals(sample.shape(), shape)) {
            throw wrongShape("a sample", "[N, F] = " + Arrays.toString(shape), sample);
        }
        return read(sample, new long[2], layout);
    }

    /**
     * Reads a series.
     *
     * @param series an array of shape [T, N, F]
     * @param layout the nodes and features that it must have
     * @return T samples, each with index f·N + n
     * @throws OglException if the shape is wrong or the values are not numbers
     */
    public static double[][] samples(INDArray series, Layout layout) {
        if (series.rank() != 3
                || series.size(0) > Integer.MAX_VALUE
                || series.size(1) != layout.nodeCount()
                || series.size(2) != layout.featureCount()) {
            throw wrongShape("a series", "[T, N, F] with " + layout, series);
        }
        double[][] samples = new double[(int) series.size(0)][];
        Arrays.setAll(samples, step -> read(series, new long[] {step, 0, 0}, layout));
        return samples;
    }

    /** Reads the matrix that the last two places of an index run over. */
    private static double[] read(INDArray array, long[] index, Layout layout) {
        if (!array.dataType().isNumerical()) {
            throw new OglException("the array must hold numbers, but its type is " + array.dataType());
        }
        double[] sample = new double[layout.size()];
        for (int i = 0; i < sample.length; i++) {
            index[index.length - 2] = i % layout.nodeCount();
            index[index.length - 1] = i / layout.nodeCount();
            double value = array.getDouble(index);
            // ND4J reads the widest unsigned type as signed.
            sample[i] = value < 0 && array.dataType() == DataType.UINT64 ? value + 0x1p64 : value;
        }
        return sample;
    }

    private static OglException wrongShape(String what, String expected, INDArray array) {
        return new OglException(what + " must have shape " + expected + ", not " + Arrays.toString(array.shape()));
    }

    /**
     * Writes a sample, or anything else with a value for each series, such as a forecast or the self weights.
     *
     * @param sample N·F values at index f·N + n
     * @param layout its nodes and features
     * @return an array of shape [N, F]
     * @throws OglException if the length is wrong
     */
    public static INDArray of(double[] sample, Layout layout) {
        return of(List.of(sample), layout).reshape('c', layout.nodeCount(), layout.featureCount());
    }

    /**
     * Writes a series.
     *
     * @param samples T arrays of N·F values at index f·N + n
     * @param layout their nodes and features
     * @return an array of shape [T, N, F]
     * @throws OglException if there is no sample or a length is wrong
     */
    public static INDArray of(List<double[]> samples, Layout layout) {
        double[][] rows = new double[Checks.atLeast("the number of samples", samples.size(), 1)][layout.size()];
        int step = 0;
        for (double[] sample : samples) {
            Checks.length("sample " + step, sample, layout);
            Arrays.setAll(
                    rows[step++], i -> sample[layout.index(i / layout.featureCount(), i % layout.featureCount())]);
        }
        return Nd4j.createFromArray(rows).reshape('c', rows.length, layout.nodeCount(), layout.featureCount());
    }

    /**
     * Writes a model's matrix A.
     *
     * @param model any model with coefficients
     * @return an array of shape [NF, NF], indexed [target, source] by f·N + n
     * @throws OglException if the heap cannot hold it
     */
    public static INDArray coefficients(LinearModel model) {
        return Nd4j.createFromArray(model.coefficients());
    }

    /**
     * Writes a graph's weights.
     *
     * @param graph a node graph or a feature graph
     * @return a square array, indexed [target, source]
     */
    public static INDArray adjacency(Graph graph) {
        return Nd4j.createFromArray(graph.matrix());
    }
}
