package org.ogl.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.ogl.Edge;
import org.ogl.Graph;
import org.ogl.fit.Fit;
import org.ogl.io.internal.Failures;
import org.ogl.report.internal.fit.Findings;
import org.ogl.report.internal.fit.Past;

/** A fit's summary for a terminal. */
final class FitText {
    private static final int PRINTED_EDGES = 10;

    private FitText() {}

    static void print(Fit fit, PrintWriter text) {
        text.println(fit.setup().spec() + " on " + Findings.extent(fit) + "; period "
                + fit.setup().period() + ", " + Failures.count(fit.missing(), "cell") + " missing.");
        text.println(Findings.skill(new Past(fit)));
        Graph graph = fit.nodeGraph().orElse(null);
        if (graph == null || graph.edges().isEmpty()) {
            text.println(Findings.whyNoEdges(fit));
        } else {
            printEdges(graph, text);
        }
        text.flush();
    }

    private static void printEdges(Graph graph, PrintWriter text) {
        List<Edge> edges = graph.strongest(PRINTED_EDGES);
        int count = graph.edges().size();
        text.println(Failures.count(count, "edge") + (count > edges.size() ? "; the strongest:" : ":"));
        for (Edge edge : edges) {
            String error = edge.standardError().isPresent()
                    ? String.format(Locale.ROOT, " ± %.4f", edge.standardError().getAsDouble())
                    : "";
            String ends = edge.source() + (graph.directed() ? " -> " : " -- ") + edge.target();
            text.println(
                    String.format(Locale.ROOT, "  %+.4f%s  %s", edge.weight(), error, ends.replaceAll("\\p{Cc}", " ")));
        }
    }
}
