package org.ogl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ogl.fit.Fit;

/** Large inputs in small heaps. */
class FitScaleTest {
    @TempDir
    Path folder;

    private Process start(String heap, Object... args) throws IOException {
        return Cli.process(List.of("-Xmx" + heap, "-XX:TieredStopAtLevel=4"), args)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
    }

    private String finish(Process process) throws Exception {
        int status = process.waitFor();
        String err = Files.readString(folder.resolve("err.txt"));
        assertEquals(0, status, err);
        return err;
    }

    private Path simulate(int nodes, int length) {
        Cli.run(
                "simulate",
                "--model",
                "ks",
                "--nodes",
                nodes,
                "--features",
                5,
                "--length",
                length,
                "--noise",
                "white",
                "--out",
                folder);
        return folder.resolve("series.csv");
    }

    @Test
    @Tag("slow")
    void aHundredMegabytesFitInHalfAGigabyte() throws Exception {
        Path data = simulate(20, 52_000);
        assertTrue(Files.size(data) > 100_000_000);
        FitOutput.assertSays(
                finish(start("512m", "fit", data, "--period", 12, "--out", folder.resolve("fit"))), "Wrote in");
    }

    @Test
    @Tag("slow")
    void aThousandNodesFitAndForecastInThreeQuartersOfAGigabyte() throws Exception {
        finish(start("768m", "fit", simulate(1000, 400), "--period", 12, "--out", folder.resolve("fit")));
        finish(start("768m", "forecast", folder.resolve("fit"), "--steps", 12));
        assertTrue(Files.size(folder.resolve("fit/report.html")) < 6_000_000);
    }

    @Test
    @Tag("slow")
    void aMillionStepsStreamInThirtyTwoMegabytes() throws Exception {
        Path model = folder.resolve("model.ogl");
        Process process = start("32m", "stream", "--period", 12, "--model", model);
        Random random = new Random(1);
        try (Writer in = process.outputWriter(UTF_8)) {
            in.write("time,node,x,y\n");
            for (int row = 0; row < 3_000_000; row++) {
                in.write(row / 3 + ",n" + row % 3 + "," + random.nextInt(100) + "," + random.nextInt(100) + "\n");
            }
        }
        finish(process);
        assertEquals(1_000_000, Fit.load(model).samples());
        // The 8,192 kept rows take 426 kB.
        assertTrue(Files.size(model) < 600_000, Files.size(model) + " bytes");
    }
}
