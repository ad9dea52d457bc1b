package org.ogl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ogl.LinearModel;
import org.ogl.experiments.internal.study.Simulated;
import org.ogl.experiments.internal.study.SourceFile;
import org.ogl.fit.ModelFiles;
import org.ogl.io.internal.AtomicFile;
import org.ogl.sim.Simulation;
import org.ogl.sim.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        customSynopsis =
                "ogl simulate --model=ks|kp --nodes=N --features=F --length=T --out=DIR%n                    [OPTIONS]",
        description = "Write a random series and the model that made it, in the formats of fit.",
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

    @Mixin
    private GeneratorOptions generator = new GeneratorOptions();

    @Option(
            names = "--period",
            paramLabel = "M",
            description = "The trend's period; 1 is a constant mean and 0 none (default: ${DEFAULT-VALUE}).")
    private int period = 12;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Simulated source = new Simulated("simulate", generator.settings(structure.name(), period));
        Simulation simulation = source.simulation(generator.seed());
        int length = source.length();
        if (structure == Structure.KP && generator.given().containsKey("edges")) {
            terminal().warn("--edges has no effect on --model kp, whose factors are dense");
        }
        Path folder = AtomicFile.folder(Objects.requireNonNull(out));
        boolean again = Files.exists(folder.resolve(SERIES)) && Files.exists(folder.resolve("trend.csv"));
        try (Progress progress = new Progress(terminal(), "Simulating")) {
            SourceFile.write(source, generator.seed(), folder.resolve(SERIES), rows -> progress.report(rows, length));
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
}
