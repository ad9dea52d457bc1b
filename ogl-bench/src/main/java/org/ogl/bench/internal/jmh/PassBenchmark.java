package org.ogl.bench.internal.jmh;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The limit of a {@code ks-lasso} update: one thread reads and writes its N²F(F+1)/4 + N² moments once. */
@State(Scope.Thread)
public class PassBenchmark {
    @Param("20")
    public int nodes;

    @Param("5")
    public int features;

    private double[] moments = {};

    @Setup
    public void allocate() {
        moments = new double[Math.toIntExact((long) nodes * nodes * (features * (features + 1) + 4) / 4)];
        Arrays.fill(moments, 1);
    }

    @Benchmark
    public double[] pass() {
        double[] values = moments;
        for (int i = 0; i < values.length; i++) {
            values[i] += 0.5;
        }
        return values;
    }
}
