package org.ogl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.OglException;
import org.ogl.experiments.internal.study.StudyReader;
import org.ogl.io.Series;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The data flags, and large files, through a command. */
class DataOptionsTest {
    @TempDir
    Path folder;

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    private List<Integer> counts() throws IOException {
        JsonNode summary = summary();
        return Stream.of("nodes", "features", "samples", "missing", "period")
                .map(key -> summary.get(key).asInt())
                .toList();
    }

    @Test
    void everyFlagReachesTheReader() throws IOException {
        StringBuilder text = new StringBuilder("1!2!3!4!5!6\nA!B!C!D!E!F\n");
        for (int month = 0; month < 60; month++) {
            for (String node : List.of("p", "q", "r", "s")) {
                YearMonth time = YearMonth.of(2001, 1).plusMonths(month);
                String value = node.equals("r") || month == 20 ? "-99" : month % 7 + ",5";
                text.append(String.join(
                        "!", node, "1/" + time.getMonthValue() + "/" + time.getYear(), value, "1", "2", "?x\n"));
            }
        }
        Path data = Files.writeString(folder.resolve("a.txt"), text);
        Path list = Files.writeString(folder.resolve("nodes.txt"), "p\nq\nr\ns\nt\n");
        String flags =
                "--skip 1 --separator ! --decimal comma --encoding latin1 --time b --time-format dmy --step month"
                        + " --node a --columns C --ignore F --missing -99 --missing x --only p,q,r,t --min-coverage 0.5"
                        + " --since 2002 --until 2005-06 --period 3 --duplicates mean --estimator seasonal-mean";
        Cli fit = Cli.run(Stream.concat(
                        Stream.of("fit", data, "--node-list", list, "--out", folder.resolve("out")),
                        Stream.of(flags.split(" ")))
                .toArray());
        assertEquals(0, fit.status(), fit.err());
        assertEquals(List.of(2, 1, 42, 2, 3), counts());
        assertTrue(fit.err().contains("42 monthly steps from 2002-01 to 2005-06; period 3, as given"), fit.err());
        assertTrue(fit.err().contains("below the --min-coverage: r, t"), fit.err());

        Path study = Files.writeString(folder.resolve("study.yaml"), """
                sources:
                - {file: a.txt, skip: 1, separator: "!", decimal: comma, encoding: latin1, time: b, time-format: dmy,
                   step: month, node: a, columns: C, ignore: F, missing: [-99, x], only: [p, q, r, t], period: 3,
                   min-coverage: 0.5, since: 2002, until: 2005-06, duplicates: mean, node-list: nodes.txt}
                """);
        Series series = StudyReader.read(study).sources().get(0).series().orElseThrow();
        assertTrue(fit.err().contains(series.description()), series.description());
        assertEquals(2, series.missing());
    }

    @Test
    void everyDataFlagIsAKeyOfAStudy() {
        for (OptionSpec flag : CommandSpec.forAnnotatedObject(new DataOptions()).options()) {
            String study = "sources: [{file: absent.csv, " + flag.longestName().substring(2) + ": 1}]";
            String refusal = assertThrows(OglException.class, () -> StudyReader.parse(study, "study", folder))
                    .getMessage();
            assertFalse(refusal.contains("unknown key"), refusal);
        }
    }

    /** Short numbers take more room in memory than in the file. */
    private void fitsInAHeap(int megabytes, int nodes, String heap) throws IOException, InterruptedException {
        Path data = folder.resolve("large.csv");
        Random random = new Random(1);
        int steps = 0;
        try (Writer out = Files.newBufferedWriter(data)) {
            out.write("time,node,a,b,c,d,e\n");
            for (long size = 0; size < megabytes * 1_000_000L; steps++) {
                for (int node = 0; node < nodes; node++) {
                    String row = random.ints(5, -999, 999)
                            .mapToObj(tenths -> "," + tenths / 10.0)
                            .collect(Collectors.joining("", steps + ",n" + node, "\n"));
                    out.write(row);
                    size += row.length();
                }
            }
        }
        Process fit = Cli.process(
                        List.of(heap),
                        "fit",
                        data,
                        "--estimator",
                        "ks-lasso:lambda=1000,eta=0",
                        "--out",
                        folder.resolve("out"))
                .redirectErrorStream(true)
                .start();
        String said = new String(fit.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, fit.waitFor(), said);
        assertEquals(List.of(nodes, 5, steps, 0, 1), counts());
    }

    @Test
    void rowsAreNotKeptInMemory() throws IOException, InterruptedException {
        fitsInAHeap(5, 20, "-Xmx51m");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 20, 1000})
    void aHundredMegabytesFitInHalfAGigabyte(int nodes) throws IOException, InterruptedException {
        fitsInAHeap(100, nodes, "-Xmx512m");
    }
}
