package org.ogl.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class StudyTest {
    @Test
    void aFileGivesTablesAndFiles(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.yaml"),
                Studies.SMALL
                        + "runs: 3\nestimators: [last-value, seasonal-mean]\nmetrics: [mse_ratio]\nat: [30, last]");
        StudyResults results = Study.read(file)
                .withThreads(1)
                .withCache(folder.resolve("cache"))
                .run();

        Table summary = results.summary();
        Table unit = summary.where(summary.stringColumn("estimator").isEqualTo("seasonal-mean"));
        assertEquals(List.of(1.0), unit.doubleColumn("mse_ratio").asList());
        assertEquals(6, results.runs().rowCount());
        assertEquals(
                List.of("estimator", "t", "metric", "mean", "sd"),
                results.curves().columnNames());
        assertEquals(
                List.of(30L, 59L, 30L, 59L),
                results.checkpoints().longColumn("t").asList());

        results.write(folder.resolve("out"));
        assertEquals(3, Files.readAllLines(folder.resolve("out/summary.csv")).size());
        assertTrue(Files.readString(folder.resolve("out/provenance.json")).contains("\"spec\" : \"last-value\""));
    }

    @Test
    void whatWasLeftOutIsAmongTheWarnings(@TempDir Path folder) throws IOException {
        StringBuilder csv = new StringBuilder("time,node,x,remark\n");
        for (int row = 0; row < 24; row++) {
            csv.append(row / 2 + ",n" + row % 2 + "," + row * row % 7 + ",seen " + row + " times\n");
        }
        Files.writeString(folder.resolve("short.csv"), csv);
        Path file = Files.writeString(folder.resolve("study.yaml"), "sources: [short.csv]\nmetrics: [mse_ratio]");

        String warnings = String.join("\n", Study.read(file).run().warnings());

        assertTrue(warnings.contains("'remark'") && warnings.contains("ks-lasso was left out on short.csv"), warnings);
    }
}
