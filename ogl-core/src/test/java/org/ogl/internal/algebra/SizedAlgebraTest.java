package org.ogl.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ogl.fixtures.Numbers.gaussian;
import static org.ogl.fixtures.Numbers.gram;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ogl.OglException;

class SizedAlgebraTest {
    private static final List<String> CALLS = new ArrayList<>();

    private final Logger logger = Logger.getLogger("org.ogl");
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** Stands in for the native library. */
    public static class Recorder implements DenseAlgebra {
        public Recorder() {
            CALLS.add("load");
        }

        @Override
        public void multiply(double[][] a, double[][] b, double[][] product) {
            CALLS.add("multiply");
        }

        @Override
        public int cholesky(double[][] matrix, int size) {
            CALLS.add("cholesky");
            return size;
        }

        @Override
        public void solve(double[][] factor, int size, double[][] right) {
            CALLS.add("solve");
        }

        @Override
        public Eigen eigen(double[][] symmetric) {
            CALLS.add("eigen");
            return new JavaAlgebra().eigen(symmetric);
        }

        @Override
        public Svd svd(double[][] matrix) {
            CALLS.add("svd");
            return new JavaAlgebra().svd(matrix);
        }
    }

    /** A library that is there but does not load. */
    public static final class Broken extends Recorder {
        public Broken() {
            throw new UnsatisfiedLinkError("no such binary");
        }
    }

    @BeforeEach
    void listen() {
        CALLS.clear();
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    }

    @AfterEach
    void stopListening() {
        logger.setFilter(null);
        System.clearProperty("ogl.native");
    }

    private URLClassLoader offering(Class<?> type) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(DenseAlgebra.class.getName()), type.getName());
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private static void useAll(DenseAlgebra algebra, int size) {
        double[][] matrix = gram(gaussian(9, size, 1));
        algebra.multiply(matrix, matrix, new double[size][size]);
        assertEquals(size, algebra.eigen(matrix).values().length);
        assertEquals(size, algebra.svd(matrix).values().length);
        assertEquals(size, algebra.cholesky(matrix, size));
        algebra.solve(matrix, size, new double[size][size]);
    }

    @Test
    void loadsOnceAndOnlyForLargeWork() throws IOException {
        try (URLClassLoader classes = offering(Recorder.class)) {
            DenseAlgebra algebra = new SizedAlgebra(new NativeLoader(classes), 4);
            useAll(algebra, 1);
            algebra.cholesky(new double[3][3], 3);
            algebra.multiply(new double[5][5], new double[5][2], new double[5][2]);
            algebra.solve(new double[5][5], 5, new double[5][2]);
            algebra.solve(new double[0][0], 0, new double[0][0]);
            algebra.multiply(new double[5][0], new double[0][0], new double[5][5]);
            algebra.svd(gaussian(1, 7, 1));
            assertEquals(List.of(), CALLS);
            useAll(algebra, 2);
            assertEquals(List.of("load", "eigen", "svd"), CALLS);
            CALLS.clear();
            useAll(algebra, 4);
            assertEquals(List.of("multiply", "eigen", "svd", "cholesky", "solve"), CALLS);
            assertEquals(List.of(), warnings);
        }
    }

    @Test
    void warnsOnceWhereTheLibraryDoesNotLoad() throws IOException {
        try (URLClassLoader classes = offering(Broken.class)) {
            useAll(new SizedAlgebra(new NativeLoader(classes), 2), 3);
        }
        assertEquals(List.of("load"), CALLS);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("(java.lang.UnsatisfiedLinkError: no such binary)"), warnings.get(0));
    }

    @Test
    void missesTheModuleOnlyWhereItWasDemanded() {
        useAll(new SizedAlgebra(new NativeLoader(getClass().getClassLoader()), 2), 3);
        assertEquals(List.of(), warnings);
        useAll(new SizedAlgebra(new NativeLoader(getClass().getClassLoader()), 1), 3);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("ogl-nd4j is not on the class path"));
    }

    @Test
    void readsTheSwitch() {
        assertInstanceOf(SizedAlgebra.class, DenseAlgebra.standard());
        System.setProperty("ogl.native", "on");
        assertInstanceOf(SizedAlgebra.class, DenseAlgebra.standard());
        System.setProperty("ogl.native", "off");
        assertInstanceOf(JavaAlgebra.class, DenseAlgebra.standard());
        System.setProperty("ogl.native", "offf");
        assertTrue(assertThrows(OglException.class, DenseAlgebra::standard)
                .getMessage()
                .contains("did you mean 'off'"));
    }
}
