package org.ogl.nd4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ogl.KsWald;
import org.ogl.Layout;
import org.ogl.fixtures.Numbers;

/** Runs a fit in a JVM whose class path has no binaries, as on a host that ND4J does not serve. */
class MissingLibraryTest {
    @TempDir
    Path folder;

    public static void main(String[] arguments) {
        System.out.println(fit());
    }

    private static String fit() {
        KsWald learner = KsWald.builder().build(Layout.of(20, 5));
        Arrays.stream(Numbers.gaussian(150, 100, 1)).forEach(learner::update);
        return Arrays.toString(learner.forecast().orElseThrow());
    }

    @Test
    void theResultIsTheSameWithOneWarning() throws Exception {
        String errors = run("on");
        assertEquals(
                1,
                errors.lines()
                        .filter(line -> line.contains("Native algebra did not load"))
                        .count(),
                errors);
        assertFalse(errors.contains("\tat "), errors);
    }

    @Test
    void aSmallRunNeverTriesTheLibrary() throws Exception {
        String errors = run("auto");
        assertFalse(errors.contains("Native algebra"), errors);
    }

    private String run(String mode) throws Exception {
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*-(x86_64|arm64)\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dogl.native=" + mode,
                        "-Dorg.bytedeco.javacpp.cachedir=" + folder,
                        "-cp",
                        classes,
                        getClass().getName())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            assertTrue(child.waitFor(2, TimeUnit.MINUTES));
        } finally {
            child.destroyForcibly();
        }
        String errors = Files.readString(folder.resolve("err"));
        assertEquals(List.of(fit()), Files.readAllLines(folder.resolve("out")), errors);
        return errors;
    }
}
