package org.ogl.bench.internal.jmh;

import java.util.Random;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dense algebra on square matrices, copies included, by the library that the property {@code ogl.native} picks. */
@State(Scope.Thread)
public class AlgebraBenchmark {
    @Param("100")
    public int size;

    private final DenseAlgebra algebra = DenseAlgebra.standard();
    private double[][] general = {};
    private double[][] definite = {};
    private double[][] factor = {};
    private double[][] work = {};

    @Setup
    public void draw() {
        Random random = new Random(1);
        general = new double[size][];
        definite = new double[size][size];
        factor = new double[size][size];
        work = new double[size][size];
        for (int i = 0; i < size; i++) {
            general[i] = random.doubles(size, -1, 1).toArray();
            definite[i][i] += 1;
            Rows.addOuter(definite, 1, general[i], general[i]);
        }
        Rows.copy(definite, factor);
        algebra.cholesky(factor, size);
    }

    @Benchmark
    public double[][] multiply() {
        algebra.multiply(general, definite, work);
        return work;
    }

    @Benchmark
    public int cholesky() {
        Rows.copy(definite, work);
        return algebra.cholesky(work, size);
    }

    @Benchmark
    public double[][] solve() {
        Rows.copy(general, work);
        algebra.solve(factor, size, work);
        return work;
    }

    @Benchmark
    public DenseAlgebra.Eigen eigen() {
        return algebra.eigen(definite);
    }

    @Benchmark
    public DenseAlgebra.Svd svd() {
        return algebra.svd(general);
    }
}
