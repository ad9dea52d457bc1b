package org.ogl.fit;

import java.nio.file.Path;
import java.util.List;
import org.ogl.Edge;
import org.ogl.Graph;
import org.ogl.GraphModel;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.Model;
import org.ogl.Trend;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.CsvWriter;

/** Writes a model as CSV and GraphML. Each file is replaced atomically. */
public final class ModelFiles {
    static final String COEFFICIENTS = "coefficients.csv";

    private static final String NODE_GRAPH = "node-graph.csv";
    private static final String GRAPHML = "node-graph.graphml";
    private static final String FEATURE_GRAPH = "feature-graph.csv";
    private static final String SELF = "self.csv";
    private static final String TREND = "trend.csv";

    static final List<String> NAMES = List.of(NODE_GRAPH, GRAPHML, FEATURE_GRAPH, SELF, TREND, COEFFICIENTS);

    private ModelFiles() {}

    /**
     * Writes those that the model has of {@code node-graph.csv}, {@code node-graph.graphml}, {@code feature-graph.csv},
     * {@code self.csv} and {@code trend.csv}.
     */
    public static void write(Model model, Path folder) {
        if (model instanceof GraphModel graphs) {
            writeGraph(graphs.nodeGraph(), folder.resolve(NODE_GRAPH));
            AtomicFile.writeText(folder.resolve(GRAPHML), out -> GraphMl.write(graphs.nodeGraph(), out));
        }
        if (model instanceof KsModel ks) {
            writeGraph(ks.featureGraph(), folder.resolve(FEATURE_GRAPH));
            CsvWriter.write(folder.resolve(SELF), csv -> {
                csv.header("node", "feature", "weight");
                double[] weights = ks.selfWeights();
                Cells.forEach(
                        ks.layout(),
                        (node, feature, i) ->
                                csv.text(node).text(feature).number(weights[i]).endRow());
            });
        }
        model.trend().ifPresent(trend -> writeTrend(trend, model.layout(), folder.resolve(TREND)));
    }

    /** Writes {@code coefficients.csv}: A as NF lines of NF numbers, with index f·N + n. */
    public static void writeCoefficients(LinearModel model, Path folder) {
        double[][] rows = model.coefficients();
        CsvWriter.write(folder.resolve(COEFFICIENTS), csv -> {
            for (double[] row : rows) {
                for (double value : row) {
                    csv.number(value);
                }
                csv.endRow();
            }
        });
    }

    private static void writeGraph(Graph graph, Path file) {
        CsvWriter.write(file, csv -> {
            csv.header("source", "target", "weight", "directed", "pairs", "se");
            for (Edge edge : graph.edges()) {
                csv.text(edge.source()).text(edge.target()).number(edge.weight());
                csv.plain(Boolean.toString(graph.directed()));
                edge.pairs().ifPresentOrElse(csv::integer, csv::empty);
                csv.number(edge.standardError().orElse(Double.NaN)).endRow();
            }
        });
    }

    private static void writeTrend(Trend trend, Layout layout, Path file) {
        CsvWriter.write(file, csv -> {
            csv.header("phase", "node", "feature", "mean");
            for (int m = 0; m < trend.period(); m++) {
                int phase = m;
                double[] means = trend.means(phase);
                Cells.forEach(
                        layout,
                        (node, feature, i) -> csv.integer(phase)
                                .text(node)
                                .text(feature)
                                .number(means[i])
                                .endRow());
            }
        });
    }
}
