package org.ogl.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.OglException;
import org.ogl.Trend;
import org.ogl.io.Destination;

class FitFolderTest {
    private static final String NETWORKX = """
            import json, sys, networkx
            g = networkx.read_graphml(sys.argv[1])
            print(json.dumps({"directed": g.is_directed(), "nodes": list(g), "edges": list(g.edges(data=True))}))
            """;

    @TempDir
    Path folder;

    private final double[][] samples = Made.samples(60, 0);

    private Map<String, String> content() throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                hashes.put(file.getFileName().toString(), DigestUtils.sha256Hex(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    @Test
    void aModelIsWrittenCellByCell() throws IOException {
        Layout layout = Layout.of(List.of("a,b", "=c"), List.of("x", "y"));
        Graph nodes =
                Graph.builder(layout.nodes(), true).add(1, 0, 0.25, 0.5, 9).build();
        Graph features = Graph.builder(layout.features(), false).add(1, 0, -1).build();
        KsModel model = KsModel.of(layout, new double[] {1, 2, 3, 4}, nodes, features)
                .withTrend(Trend.of(new double[][] {{5, 6, 7, Double.NaN}}));

        ModelFiles.write(model, folder);
        ModelFiles.writeCoefficients(model, folder);

        String header = "source,target,weight,directed,pairs,se,lag\n";
        assertEquals(header + "'=c,\"a,b\",0.25,true,9,0.5,1\n", read("node-graph.csv"));
        assertEquals(header + "x,y,-1.0,false,,,1\n", read("feature-graph.csv"));
        assertEquals(
                "node,feature,weight,lag\n\"a,b\",x,1.0,1\n\"a,b\",y,3.0,1\n'=c,x,2.0,1\n'=c,y,4.0,1\n",
                read("self.csv"));
        assertEquals(
                "phase,node,feature,mean\n0,\"a,b\",x,5.0\n0,\"a,b\",y,7.0\n0,'=c,x,6.0\n0,'=c,y,\n",
                read("trend.csv"));
        assertTrue(read("coefficients.csv").startsWith("1.0,0.25,-1.0,0.0\n0.0,2.0,0.0,-1.0\n"));
    }

    @Test
    void aPageThatFailsWhileTheTablesAreWrittenLeavesTheEarlierFit() throws IOException {
        FitFolder.write(Made.fit(samples, "last-value"), folder);
        Map<String, String> before = content();
        try (FitFolder out = FitFolder.open(
                new Destination(folder, false, List.of(), List.of()), Set.of(FitFolder.Extra.PAGE), false)) {
            out.addPage(() -> {
                throw new OglException("no page");
            });
            Fit fit = Made.fit(samples, "ks-auto");
            assertEquals(
                    "no page",
                    assertThrows(OglException.class, () -> out.commit(fit)).getMessage());
        }
        assertEquals(before, content());
    }

    @Test
    void aSavedModelGivesWayOnlyToItsOwnFit() throws IOException {
        Path model = folder.resolve("model.ogl");
        FitFolder.write(Made.fit(samples, "last-value"), folder);
        Fit later = Fit.load(folder);
        later.update(samples[0]);
        later.save(model);
        later.update(samples[1]);

        assertThrows(OglException.class, () -> FitFolder.write(Made.fit(samples, "last-value"), folder));
        FitFolder.write(later, folder);
        assertEquals(62, Fit.load(folder).samples());

        Files.writeString(model, "mine");
        assertThrows(OglException.class, () -> later.save(model));
        assertThrows(OglException.class, () -> FitFolder.write(later, folder));
        assertEquals("mine", read("model.ogl"));
        FitFolder.overwrite(later, folder);
        assertEquals(62, Fit.load(folder).samples());
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void filesOfAnEarlierFitGoAndOthersStay() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Fit first = Made.empty("ks-lasso");
        try (FitFolder out = FitFolder.open(new Destination(folder, false), Set.of(FitFolder.Extra.RESIDUALS), false)) {
            out.learn(first, Made.part(samples, 0, 60), (step, sample, forecast) -> {});

            assertEquals(9, out.commit(first).size());
        }
        List<String> residuals = read("residuals.csv").lines().toList();
        double forecast = Fit.of(Made.part(samples, 0, 59), "ks-lasso")
                .forecasts(1, 0.5)
                .get(0)
                .mean()[7];
        String[] last = residuals.get(residuals.size() - 1).split(",");
        assertEquals(1 + (60 - 21) * 8, residuals.size());
        assertEquals(List.of("2004-12", "Dover", "rain"), List.of(last).subList(0, 3));
        assertEquals(List.of(forecast, samples[59][7]), List.of(Double.valueOf(last[3]), Double.valueOf(last[4])));

        FitFolder.write(Made.fit(samples, "last-value"), folder);

        assertEquals(
                List.of(".ogl-files.json", "model.ogl", "notes.txt", "summary.json"),
                List.copyOf(content().keySet()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateModelStaysPrivate() throws IOException {
        Fit fit = Made.fit(samples, "last-value");
        FitFolder.write(fit, folder);
        var ownerOnly = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(folder.resolve("model.ogl"), ownerOnly);
        FitFolder.write(fit, folder);
        assertEquals(ownerOnly, Files.getPosixFilePermissions(folder.resolve("model.ogl")));
    }

    @Test
    void aFitThatFailsLeavesTheEarlierOneWhole() throws IOException {
        FitFolder.write(Made.fit(samples, "ks-lasso"), folder);
        Map<String, String> before = content();
        assertThrows(OglException.class, () -> FitFolder.write(Made.empty("ks-lasso"), folder));
        assertEquals(before, content());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void networkXReadsTheNamesAndWeights(boolean directed) throws Exception {
        List<String> names = List.of("<b>&\"'", "=1+1", "two\nlines", "Århus 😀", "007", "bell\007");
        Layout layout = Layout.of(names, List.of("x"));
        Graph graph = Graph.builder(names, directed)
                .add(0, 3, 1)
                .add(2, 4, -1e-7 / 3, 0.5, 12)
                .build();
        ModelFiles.write(
                KsModel.of(
                        layout,
                        new double[6],
                        graph,
                        Graph.builder(List.of("x"), false).build()),
                folder);

        Process python = new ProcessBuilder(
                        python(),
                        "-c",
                        NETWORKX,
                        folder.resolve("node-graph.graphml").toString())
                .redirectErrorStream(true)
                .start();
        ObjectMapper mapper = new ObjectMapper();
        JsonNode read = mapper.readTree(python.getInputStream());

        assertEquals(directed, read.get("directed").asBoolean());
        assertEquals(
                mapper.valueToTree(names.stream()
                        .map(name -> name.replace("\007", "U+0007"))
                        .toList()),
                read.get("nodes"));
        assertEquals(
                mapper.valueToTree(List.of(
                        List.of(names.get(0), names.get(3), Map.of("weight", 1.0, "lag", 1)),
                        List.of(
                                names.get(2),
                                names.get(4),
                                Map.of("weight", -1e-7 / 3, "se", 0.5, "pairs", 12, "lag", 1)))),
                read.get("edges"));
    }

    private static String python() throws InterruptedException {
        for (String python : List.of("/usr/bin/python3", "python3")) {
            try {
                if (new ProcessBuilder(python, "-c", "import networkx").start().waitFor() == 0) {
                    return python;
                }
            } catch (IOException absent) {
                continue;
            }
        }
        System.err.println("Skipped: there is no Python with NetworkX.");
        return Assumptions.abort("there is no Python with NetworkX");
    }
}
