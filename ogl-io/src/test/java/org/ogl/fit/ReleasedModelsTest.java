package org.ogl.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ogl.Forecast;
import org.ogl.fixtures.Fixtures;
import org.ogl.internal.Version;
import org.ogl.io.ReadOptions;
import org.ogl.io.Series;
import org.ogl.io.SeriesFiles;

/**
 * Every release's models must open, forecast as they did, and go on. With {@code -Dogl.release=true} it first writes
 * those of the present version.
 */
class ReleasedModelsTest {
    private static final Path RELEASED = Fixtures.root().resolve("ogl-io/src/test/resources/released");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Series past;
    private static Series future;

    @BeforeAll
    static void prepare(@TempDir Path folder) throws IOException {
        Path data = Fixtures.copy("inputs/fits-missing-cells.csv", folder);
        String cut = SeriesFiles.read(data).timeline().label(79);
        past = SeriesFiles.read(data, ReadOptions.builder().until(cut).build());
        future = SeriesFiles.read(
                data, ReadOptions.builder().since(past.timeline().label(80)).build());
        if (Boolean.getBoolean("ogl.release")) {
            for (String name : Made.estimators()) {
                Path file = RELEASED.resolve(Version.current()).resolve(name + ".ogl");
                Fit fit = Fit.of(past, name);
                fit.save(file);
                double[][] before = outlook(fit);
                fit.learn(future);
                JSON.writeValue(expectations(file).toFile(), new double[][][] {before, outlook(fit)});
            }
        }
    }

    private static double[][] outlook(Fit fit) {
        Forecast forecast = fit.forecasts(2, 0.95).get(1);
        return new double[][] {forecast.mean(), forecast.upper()};
    }

    private static Path expectations(Path model) {
        return Path.of(model.toString().replaceFirst("ogl$", "json"));
    }

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            return files.filter(file -> file.toString().endsWith(".ogl"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyEstimatorHasOne() throws IOException {
        List<String> stored =
                models().stream().map(file -> file.getFileName().toString()).toList();
        Made.estimators().forEach(name -> assertTrue(stored.contains(name + ".ogl"), name));
    }

    @ParameterizedTest
    @MethodSource("models")
    void opensAndGoesOn(Path file) throws IOException {
        double[][][] expected = JSON.readValue(expectations(file).toFile(), double[][][].class);

        Fit fit = Fit.load(file);
        double[][] before = outlook(fit);
        fit.learn(future);

        assertEquals(96, fit.samples());
        for (int k = 0; k < 2; k++) {
            assertArrayEquals(expected[0][k], before[k], 1e-6);
            assertArrayEquals(expected[1][k], outlook(fit)[k], 1e-6);
        }
    }
}
