package org.ogl.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.ogl.io.Clean.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.fit.ModelFiles;
import org.ogl.fit.internal.TruthFolder;
import org.ogl.io.internal.read.NodeListFile;

/** The files that go with a series: positions, lists of nodes, and a simulation's truth. */
class SideFilesTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("side.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,latitude,longitude\n007,52.139,-4.57\nb,,\n",
                "007,52.139,-4.57\n",
                "Our sites\n\nLon;Name;Lat\r\n-4,57;007;52,139\r\n",
                "where\tnorth\teast\n007\t52.139° N\t4.57 W\n",
                ",station,elevation,lat,lon\n0,007,133,52.139,355.43\n"
            })
    void positionsGoByTheirHeaders(String text) throws IOException {
        Positions positions = Positions.read(file(text));
        assertEquals(List.of("007"), positions.nodes());
        assertEquals(52.139, positions.latitude("007"));
        assertEquals(-4.57, positions.longitude("007"), 1e-12);
    }

    @Test
    void aPositionOffTheGlobeIsRefused() {
        assertRefused(() -> Positions.read(file("node,lat,lon\na,1,2\nb,116.4,39.9\n")), "line 3", "-90 to 90");
        assertRefused(() -> Positions.read(file("node,lat,lon\na,1,2\na,1,3\n")), "line 3", "second position");
        assertRefused(() -> Positions.read(file("node,lat,lon\n")), "no position");
    }

    @Test
    void aListHasANodeALine() throws IOException {
        assertEquals(
                List.of("a, b", "c \"d\"", "007"),
                NodeListFile.read(file("\ufeffa, b\r\n\r\n\"c \"\"d\"\"\"\r\n 007 \r\n")));
        assertRefused(() -> NodeListFile.read(file("\n")), "one a line");
    }

    @Test
    void aTruthReadsBackFromItsGraphsOrItsCoefficients() throws IOException {
        Layout layout = Layout.of(List.of("=1+1", "a, b", "c"), List.of("x", "y"));
        KsModel model = KsModel.of(
                layout,
                new double[] {0.1, 0.2, 0, 0.4, 1.0 / 3, 0.6},
                Graph.builder(layout.nodes(), true)
                        .add(1, 0, 0.25)
                        .add(0, 2, -1e-9)
                        .build(),
                Graph.builder(layout.features(), false).build());
        assertRefused(() -> TruthFolder.read(folder, layout), "holds no truth");
        ModelFiles.writeCoefficients(model, folder);
        assertArrayEquals(model.coefficients(), TruthFolder.read(folder, layout).coefficients());
        assertArrayEquals(
                model.apply(model.selfWeights()),
                TruthFolder.read(folder, layout).apply(model.selfWeights()),
                1e-15);
        assertRefused(() -> TruthFolder.read(folder, Layout.of(2, 2)), "coefficients.csv, line 1", "4 lines of 4");
        ModelFiles.write(model, folder);
        assertArrayEquals(
                model.coefficients(),
                assertInstanceOf(KsModel.class, TruthFolder.read(folder, layout))
                        .coefficients());
        assertRefused(() -> TruthFolder.read(folder, Layout.of(3, 2)), "self.csv, line 2", "not in the data");
    }

    @Test
    void aTruthMayBeSavedAgainByASpreadsheet() throws IOException {
        Layout layout = Layout.of(2, 1);
        Files.writeString(folder.resolve("self.csv"), ",node,feature,weight\n0,n0,f0,0.5\n1,n1,f0,1.125\n");
        Files.writeString(folder.resolve("feature-graph.csv"), "source,target,weight,directed\n");
        Path graph = folder.resolve("node-graph.csv");
        Files.writeString(graph, "Our truth\n\nWeight;Target;Source;Directed\r\n-0,25;n1;n0;TRUE\r\n");
        assertArrayEquals(
                new double[][] {{0.5, 0}, {-0.25, 1.125}},
                TruthFolder.read(folder, layout).coefficients());
        Files.writeString(graph, "source;target;weight;directed\nn0;n1;1,125;true\n");
        assertRefused(() -> TruthFolder.read(folder, layout), "line 2", "decimals or thousands");
        Files.writeString(graph, "source,target,weight\nn0,n1,1\n");
        assertRefused(() -> TruthFolder.read(folder, layout), "node-graph.csv", "source,target,weight,directed");
    }
}
