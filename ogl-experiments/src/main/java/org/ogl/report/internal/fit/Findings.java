package org.ogl.report.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ogl.Edge;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.fit.Fit;
import org.ogl.internal.Version;
import org.ogl.report.internal.Numbers;
import org.ogl.report.internal.Page;
import org.ogl.report.internal.Section;

/** A fit in words, for the page and the terminal. */
public final class Findings {
    private Findings() {}

    /** What was fitted. */
    public static String extent(Fit fit) {
        return count(fit.layout().nodeCount(), "node") + " × "
                + count(fit.layout().featureCount(), "feature") + ", "
                + count(fit.samples(), "sample") + " from " + fit.timeline().label(0) + " to "
                + fit.timeline().label(fit.samples() - 1);
    }

    /** A number with its noun. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Why the node graph is empty or absent. */
    public static String whyNoEdges(Fit fit) {
        if (fit.nodeGraph().isEmpty()) {
            return "No edges: " + fit.setup().spec().name() + " learns no graph. " + Fit.defaultEstimator() + " does.";
        }
        if (fit.layout().nodeCount() == 1) {
            return "No edges: there is only one node.";
        }
        if (fit.model().orElse(null) instanceof KsModel model && model.penalty().isPresent()) {
            return "No edges: the penalty λ = " + Numbers.brief(model.penalty().getAsDouble())
                    + " outweighs them all. Try a smaller lambda with eta=0, or " + Fit.defaultEstimator()
                    + ", which needs neither.";
        }
        return "No edges: no node helps to forecast another by more than chance would. A longer series may show some.";
    }

    /** How the forecasts did against the seasonal mean's. */
    public static String skill(Past past) {
        double ratio = past.laterErrorRatio();
        if (Double.isNaN(ratio)) {
            return "There have been too few forecasts to judge them.";
        }
        String verdict = Math.abs(ratio - 1) < 0.005
                ? "about the same as"
                : ratio > 2
                        ? Numbers.brief(ratio) + " times"
                        : percent(Math.abs(ratio - 1)) + (ratio < 1 ? " below" : " above");
        return "Over the later half of the series, the squared error of one-step forecasts was " + verdict
                + " that of the seasonal mean.";
    }

    static String percent(double share) {
        return share > 0 && share < 0.001
                ? "under 0.1%"
                : String.format(Locale.ROOT, share > 0 && share < 0.1 ? "%.1f%%" : "%.0f%%", 100 * share);
    }

    static String name(Edge edge, Graph graph) {
        return edge.source() + (graph.directed() ? " → " : " – ") + edge.target();
    }

    public static void addSummary(Page page, Fit fit, Past past) {
        Map<String, String> tiles = new LinkedHashMap<>();
        tiles.put("nodes", Integer.toString(fit.layout().nodeCount()));
        fit.nodeGraph()
                .ifPresent(graph -> tiles.put(
                        "edges between them", Integer.toString(graph.edges().size())));
        tiles.put(
                "of values missing",
                percent(fit.missing() / ((double) fit.samples() * fit.layout().size())));
        if (!Double.isNaN(past.laterErrorRatio())) {
            tiles.put("× the seasonal mean's error", Numbers.brief(past.laterErrorRatio()));
        }
        Section section = page.section("In short").tiles(tiles);
        section.text("A node is a place or thing that is measured, such as a station, and a feature is what is measured"
                + " there. An edge joins two nodes when an unusual reading at one helps to forecast the other a step"
                + " later. That is prediction, not proof of cause: both may follow something that was not measured.");
        section.text(fit.nodeGraph()
                .filter(graph -> !graph.edges().isEmpty())
                .map(Findings::strongest)
                .orElseGet(() -> whyNoEdges(fit)));
        section.text(skill(past));
        List<String> warnings = fit.warnings();
        if (!warnings.isEmpty()) {
            Section cautions = page.section("Warnings");
            warnings.forEach(cautions::warning);
        }
    }

    private static String strongest(Graph graph) {
        Edge edge = graph.strongest(1).get(0);
        return "The strongest edge is " + name(edge, graph) + ": when " + edge.source()
                + " reads one unit above its usual level, " + edge.target() + " tends to read "
                + Numbers.brief(Math.abs(edge.weight())) + (edge.weight() > 0 ? " higher" : " lower")
                + " at the next step, all else being equal" + (graph.directed() ? "." : ", and the other way round.");
    }

    public static void addProvenance(Page page, Fit fit) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Estimator", fit.setup().spec().toString());
        if (fit.model().orElse(null) instanceof KsModel model) {
            model.penalty().ifPresent(lambda -> facts.put("Penalty λ", Numbers.brief(lambda)));
        }
        facts.put(
                "Steps",
                fit.timeline().spacing() + ", with period " + fit.setup().period());
        fit.inputSha256().ifPresent(hash -> facts.put("The input's SHA-256", hash));
        facts.put("OGL", Version.current());
        page.section("How this was made").facts(facts);
    }
}
