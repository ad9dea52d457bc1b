package org.ogl.nd4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nd4j.linalg.indexing.NDArrayIndex.all;
import static org.nd4j.linalg.indexing.NDArrayIndex.interval;
import static org.nd4j.linalg.indexing.NDArrayIndex.point;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ogl.Estimators;
import org.ogl.Graph;
import org.ogl.Layout;
import org.ogl.OglException;

class NdArraysTest {
    private static final Layout LAYOUT = Layout.of(3, 2);
    private static final double[][] SAMPLES = {{1, 3, 5, 2, 4, 6}, {7, 9, 11, 8, 10, 12}};

    private static INDArray series() {
        return Nd4j.createFromArray(new double[][][] {{{1, 2}, {3, 4}, {5, 6}}, {{7, 8}, {9, 10}, {11, 12}}});
    }

    @ParameterizedTest
    @EnumSource(
            value = DataType.class,
            names = {
                "DOUBLE",
                "FLOAT",
                "HALF",
                "BFLOAT16",
                "LONG",
                "INT",
                "SHORT",
                "BYTE",
                "UBYTE",
                "UINT16",
                "UINT32",
                "UINT64"
            })
    void readsEveryNumericTypeInBothOrders(DataType type) {
        for (char order : new char[] {'c', 'f'}) {
            INDArray series = series().castTo(type).dup(order);
            assertArrayEquals(SAMPLES, NdArrays.samples(series, LAYOUT));
            assertArrayEquals(SAMPLES[1], NdArrays.sample(series.get(point(1), all(), all()), LAYOUT));
        }
    }

    @ParameterizedTest
    @CsvSource({"UBYTE,200", "UINT16,60000", "UINT32,4e9", "UINT64,1e19", "BYTE,-100", "LONG,-1e15"})
    void readsTheWholeRangeOfIntegers(DataType type, double value) {
        INDArray sample = Nd4j.createFromArray(new double[][] {{value}}).castTo(type);
        assertArrayEquals(new double[] {value}, NdArrays.sample(sample, Layout.of(1, 1)));
    }

    @Test
    void readsViews() {
        INDArray wide = Nd4j.zeros(DataType.DOUBLE, 5, 7, 4);
        INDArray strided = wide.get(interval(1, 2, 5), interval(1, 2, 7), interval(2, 4));
        strided.assign(series());
        assertArrayEquals(SAMPLES, NdArrays.samples(strided, LAYOUT));
        INDArray permuted = Nd4j.createFromArray(SAMPLES).reshape(2, 2, 3).permute(0, 2, 1);
        assertArrayEquals(SAMPLES, NdArrays.samples(permuted, LAYOUT));
        assertEquals(LAYOUT, NdArrays.layout(permuted));
    }

    @Test
    void writesDoublesByNodeAndFeature() {
        assertEquals(series(), NdArrays.of(List.of(SAMPLES), LAYOUT));
        INDArray sample = NdArrays.of(new double[] {0.1, 0.2, 0.3, 0.4, 0.5, Double.NaN}, LAYOUT);
        assertEquals(DataType.DOUBLE, sample.dataType());
        assertArrayEquals(new double[][] {{0.1, 0.4}, {0.2, 0.5}, {0.3, Double.NaN}}, sample.toDoubleMatrix());
        Graph arc = Graph.builder(List.of("a", "b"), true).add(0, 1, 0.1).build();
        assertArrayEquals(
                new double[][] {{0, 0}, {0.1, 0}}, NdArrays.adjacency(arc).toDoubleMatrix());
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "3,1"})
    void keepsDimensionsOfSizeOne(int nodes, int features) {
        Layout layout = Layout.of(nodes, features);
        double[] sample = new Random(1).doubles(layout.size()).toArray();
        assertArrayEquals(sample, NdArrays.sample(NdArrays.of(sample, layout), layout));
        assertArrayEquals(sample, NdArrays.samples(NdArrays.of(List.of(sample), layout), layout)[0]);
    }

    @Test
    void refusesWrongShapesAndTypes() {
        refused("[N, F] = [3, 2], not [2, 3]", () -> NdArrays.sample(Nd4j.zeros(2, 3), LAYOUT));
        refused("not [6]", () -> NdArrays.sample(Nd4j.zeros(6), LAYOUT));
        refused("N=3, F=2, not [4, 2, 2]", () -> NdArrays.samples(Nd4j.zeros(4, 2, 2), LAYOUT));
        refused("not [4, 3, 3]", () -> NdArrays.samples(Nd4j.zeros(4, 3, 3), LAYOUT));
        refused("not [3, 2]", () -> NdArrays.samples(Nd4j.zeros(3, 2), LAYOUT));
        refused("[T, N, F], not [3, 2]", () -> NdArrays.layout(Nd4j.zeros(3, 2)));
        refused("[T, N, F], not []", () -> NdArrays.layout(Nd4j.empty()));
        refused("BOOL", () -> NdArrays.sample(Nd4j.zeros(DataType.BOOL, 3, 2), LAYOUT));
        refused("sample 1 has 2 values", () -> NdArrays.of(List.of(SAMPLES[0], new double[2]), LAYOUT));
        refused("number of samples", () -> NdArrays.of(List.of(), LAYOUT));
    }

    @Test
    void aRefusedSeriesLeavesTheEstimatorAsItWas() {
        NdEstimator estimator = NdEstimator.of(Estimators.load().create("last-value", LAYOUT, 1), LAYOUT);
        INDArray bad = series().putScalar(new long[] {1, 2, 0}, Double.POSITIVE_INFINITY);
        refused("step 1 of the series: the sample's value for n2:f0", () -> estimator.updateAll(bad));
        assertTrue(estimator.forecast().isEmpty() && estimator.forecasts(2).isEmpty());

        INDArray series = series();
        estimator.updateAll(series);
        assertEquals(series(), series);
        assertEquals(
                NdArrays.of(List.of(SAMPLES[1], SAMPLES[1]), LAYOUT),
                estimator.forecasts(2).orElseThrow());
        assertTrue(estimator.coefficients().isEmpty());
    }

    private static void refused(String words, Executable call) {
        String message = assertThrows(OglException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
