package org.ogl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.fit.ModelFiles;
import org.ogl.internal.Checks;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.CsvWriter;
import org.ogl.sim.Generator;
import org.ogl.sim.Noise;
import org.ogl.sim.Simulation;
import org.ogl.sim.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Writes a random series and the model that made it, in the formats of fit.",
        footer = {
            "",
            "Example:",
            "  ogl simulate --model ks --nodes 20 --features 5 --length 800 --out sim",
            "  ogl fit sim/series.csv --period 12"
        })
final class SimulateCommand extends Subcommand {
    private static final int LARGEST_DENSE = 2000;
    private static final String SERIES = "series.csv";
    /** What one truth has and another may lack. */
    private static final List<String> OPTIONAL_FILES =
            List.of("node-graph.csv", "node-graph.graphml", "feature-graph.csv", "self.csv", "coefficients.csv");

    @Option(
            names = "--model",
            required = true,
            paramLabel = "ks|kp",
            description = "A Kronecker sum of a node graph and a feature graph, or a dense Kronecker product.")
    private Structure structure = Structure.KS;

    @Option(names = "--nodes", required = true, paramLabel = "N", description = "How many nodes.")
    private int nodes;

    @Option(names = "--features", required = true, paramLabel = "F", description = "How many features at each.")
    private int features;

    @Option(names = "--length", required = true, paramLabel = "T", description = "How many times, numbered from 0.")
    private int length;

    @Option(
            names = "--period",
            paramLabel = "M",
            description = "The trend's period; 1 is a constant mean and 0 none (default: ${DEFAULT-VALUE}).")
    private int period = 12;

    @Option(names = "--edges", paramLabel = "E", description = "Edges between nodes, for ks (default: 0.35 N).")
    private @Nullable Integer edges;

    @Option(names = "--noise", paramLabel = "correlated|white", description = "Default: correlated.")
    private Noise noise = Noise.CORRELATED;

    @Option(names = "--student-t", paramLabel = "DF", description = "Heavy-tailed noise with these degrees of freedom.")
    private double degreesOfFreedom = Double.POSITIVE_INFINITY;

    @Option(names = "--missing-share", paramLabel = "P", description = "The chance that a cell is left empty.")
    private double missingShare;

    @Option(
            names = "--break-at",
            paramLabel = "T",
            description = "Draw a new node graph at this time; the truth written is the last.")
    private @Nullable Long breakAt;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Simulation simulation = simulation();
        Path folder = AtomicFile.folder(Objects.requireNonNull(out));
        boolean again = Files.exists(folder.resolve(SERIES)) && Files.exists(folder.resolve("trend.csv"));
        try (Progress progress = new Progress(terminal(), "simulate")) {
            CsvWriter.write(folder.resolve(SERIES), csv -> writeSeries(simulation, csv, progress));
        }
        if (again) {
            // Left beside the new series, they would pass for its truth.
            for (String name : OPTIONAL_FILES) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        LinearModel truth = simulation.truth(length - 1L);
        ModelFiles.write(truth, folder);
        if (simulation.layout().size() <= LARGEST_DENSE) {
            ModelFiles.writeCoefficients(truth, folder);
        } else {
            terminal().err().println("coefficients.csv is left out above " + LARGEST_DENSE + " series.");
        }
        terminal().out().println("Wrote " + length + " times of " + simulation + " and its truth to " + folder);
        terminal().out().println("The times are integers, so give fit and compare --period " + period);
        return 0;
    }

    private Simulation simulation() {
        Checks.atLeast("--length", length, 1);
        Simulation.Builder builder = Simulation.builder(structure, nodes, features)
                .period(period)
                .noise(noise)
                .degreesOfFreedom(degreesOfFreedom)
                .missingShare(missingShare)
                .seed(seed);
        if (edges != null && structure == Structure.KP) {
            terminal().warn("--edges has no effect on --model kp, whose factors are dense");
        } else if (edges != null) {
            builder.edges(edges);
        }
        if (breakAt != null) {
            if (breakAt >= length) {
                throw new OglException("--break-at " + breakAt + " is after the last time, " + (length - 1));
            }
            builder.breakAt(breakAt);
        }
        return builder.build();
    }

    private void writeSeries(Simulation simulation, CsvWriter csv, Progress progress) {
        Layout layout = simulation.layout();
        csv.text("time").text("node");
        layout.features().forEach(csv::text);
        csv.endRow();
        Generator series = simulation.start();
        for (int time = 0; time < length; time++) {
            double[] sample = series.next().sample();
            for (int node = 0; node < nodes; node++) {
                csv.integer(time).text(layout.nodes().get(node));
                for (int feature = 0; feature < features; feature++) {
                    csv.number(sample[layout.index(node, feature)]);
                }
                csv.endRow();
            }
            progress.report(time + 1L, length);
        }
    }
}
