package org.ogl.fit.internal;

import java.util.List;

/** The files in the folder of a fit or of a simulation's truth. */
public final class FileNames {
    public static final String NODE_GRAPH = "node-graph.csv";
    public static final String GRAPHML = "node-graph.graphml";
    public static final String FEATURE_GRAPH = "feature-graph.csv";
    public static final String SELF = "self.csv";
    public static final String TREND = "trend.csv";
    public static final String COEFFICIENTS = "coefficients.csv";
    public static final String MODEL = "model.ogl";
    static final String RESIDUALS = "residuals.csv";
    static final String REPORT = "report.html";
    static final String SUMMARY = "summary.json";

    /** In the order of replacing. The model comes last: until it is replaced, the same command can be run again. */
    static final List<String> ALL =
            List.of(NODE_GRAPH, GRAPHML, FEATURE_GRAPH, SELF, TREND, COEFFICIENTS, RESIDUALS, REPORT, SUMMARY, MODEL);

    private FileNames() {}
}
