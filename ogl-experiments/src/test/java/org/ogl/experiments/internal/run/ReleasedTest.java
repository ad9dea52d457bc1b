package org.ogl.experiments.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.experiments.Studies;
import org.ogl.experiments.internal.codec.ModelCodec;
import org.ogl.experiments.internal.results.Results;
import org.ogl.experiments.internal.results.Tables;
import org.ogl.experiments.internal.results.Trace;
import org.ogl.experiments.internal.study.StudyReader;
import tech.tablesaw.api.Table;

/** What release 1.0.0 wrote, and every later one must open. Never write these files again. */
class ReleasedTest {
    private static final Path RELEASE = Studies.resource("released/1.0.0");

    @Test
    void itsStudyGivesItsScoresBesideItsCache(@TempDir Path cache) throws IOException {
        for (Path file : CacheTest.entries(RELEASE)) {
            Path copy = cache.resolve(RELEASE.resolve("cache").relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        Results results = new Runner().withCache(cache).run(StudyReader.read(RELEASE.resolve("study.yaml")));

        Table then = Table.read().csv(RELEASE.resolve("summary.csv").toFile());
        Table now = Tables.summary(results);
        assertEquals(then.columnNames(), now.columnNames().subList(0, then.columnCount()));
        for (int row = 0; row < then.rowCount(); row++) {
            assertEquals(then.getString(row, "label"), now.getString(row, "label"));
            for (String metric : List.of("rmsd", "prediction_error", "mse_ratio", "p_vs_best")) {
                assertEquals(
                        then.numberColumn(metric).getDouble(row),
                        now.numberColumn(metric).getDouble(row),
                        1e-8,
                        metric);
            }
        }
    }

    @Test
    void itsCacheOpens() throws IOException {
        Cache cache = new Cache(RELEASE.resolve("cache"));
        List<Path> files = CacheTest.entries(RELEASE);
        int models = 0;
        for (Path file : files) {
            Trace trace = cache.read(file.getFileName().toString().replace(".run", ""))
                    .orElseThrow();
            assertEquals(40, trace.column(Trace.SQUARED_ERROR).length);
            assertTrue(trace.column(Trace.SQUARED_ERROR)[39] > 0);
            if (trace.columns().containsKey("rmsd") && !Double.isNaN(trace.column("rmsd")[4])) {
                for (byte[] snapshot : trace.snapshots().values()) {
                    assertEquals(
                            0.01,
                            ((KsModel) ModelCodec.decode(snapshot, Layout.of(3, 2)))
                                    .penalty()
                                    .orElseThrow(),
                            1e-15);
                    models++;
                }
            }
        }
        assertEquals(List.of(9, 1), List.of(files.size(), models));
    }
}
