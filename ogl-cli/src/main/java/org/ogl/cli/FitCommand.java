package org.ogl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ogl.EstimatorSpec;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.Setup;
import org.ogl.experiments.EstimatorCatalog;
import org.ogl.fit.Fit;
import org.ogl.fit.FitFolder;
import org.ogl.internal.Spelling;
import org.ogl.io.Positions;
import org.ogl.io.ReadOptions;
import org.ogl.io.Series;
import org.ogl.io.internal.output.FileNames;
import org.ogl.report.FitReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Learn which nodes drive which from a file, and print the strongest edges.",
        footer = {"", "Example:", "  ogl fit climate.csv --positions stations.csv --out climate"})
final class FitCommand extends Subcommand {

    @Parameters(
            paramLabel = "DATA",
            description = "CSV, Parquet or .xlsx (long, tidy or wide), .gz, .npy or a USHCN folder; - for stdin.")
    private Path file = Path.of("");

    @Mixin
    private EstimatorOption estimator = new EstimatorOption();

    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Write the graphs, the model and report.html here.")
    private @Nullable Path out;

    @Mixin
    private ForceOption force = new ForceOption();

    @Option(names = "--dense", description = "Write coefficients.csv too: the whole matrix A, a file for each lag.")
    private boolean dense;

    @Option(names = "--residuals", description = "Write residuals.csv too: each observation beside its forecast.")
    private boolean residuals;

    @Option(names = "--path", description = "Write path.csv too: the edges of ks-lasso at every penalty.")
    private boolean path;

    @Option(names = "--positions", paramLabel = "FILE", description = "A CSV of node, latitude, longitude, for a map.")
    private @Nullable Path positions;

    @Option(names = "--resume", paramLabel = "MODEL", description = "Continue this model with later samples.")
    private @Nullable Path resume;

    @Mixin
    private ExternalEstimatorOptions external = new ExternalEstimatorOptions();

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        if (out == null && path) {
            throw new OglException("--path needs --out DIR, to say where to write path.csv");
        } else if (out == null) {
            print(fit(null));
            terminal().err().println("No file was written: --out DIR saves the graphs, the model and a report.");
            return 0;
        }
        // Locked first, so that a model in it cannot change after it has been read.
        try (FitFolder folder = FitFolder.open(force.destination(out, spec()), extras(), resumesModelIn(out))) {
            Fit fit = fit(folder);
            List<String> written = folder.commit(fit);
            print(fit);
            terminal().err().println("Wrote in " + out + ": " + String.join(", ", written));
        }
        return 0;
    }

    private void print(Fit fit) {
        terminal().out().print(FitReport.text(fit));
        terminal().out().flush();
    }

    private Set<FitFolder.Extra> extras() {
        Set<FitFolder.Extra> extras = EnumSet.of(FitFolder.Extra.PAGE);
        if (dense) {
            extras.add(FitFolder.Extra.COEFFICIENTS);
        }
        if (residuals) {
            extras.add(FitFolder.Extra.RESIDUALS);
        }
        if (path) {
            extras.add(FitFolder.Extra.PATH);
        }
        return extras;
    }

    private boolean resumesModelIn(Path folder) throws IOException {
        Path model = folder.resolve(FileNames.MODEL);
        return resume != null
                && Files.exists(resume)
                && Files.exists(model)
                && Files.isSameFile(resume, Files.isDirectory(resume) ? folder : model);
    }

    /** Reads and learns the data, and makes the page if there is a folder. */
    private Fit fit(@Nullable FitFolder folder) {
        if (resume != null && !external.isEmpty()) {
            throw new OglException(
                    "--resume goes on with one of OGL's own estimators; a plug-in or program saves no model");
        }
        EstimatorCatalog catalog = external.isEmpty() ? null : external.catalog();
        EstimatorSpec spec = catalog == null ? estimator.spec() : estimator.spec(catalog);
        Positions given = positions == null ? null : Positions.read(positions);
        Fit fit = null;
        ReadOptions.Builder options = data.builder();
        if (resume != null) {
            fit = estimator.resume(host(), resume, data);
            structure.requireSame(fit.setup(), resume);
            options.continuing(fit.layout())
                    .timeline(fit.timeline())
                    .cycles(fit.setup().cycles());
        }
        Series series = data.read(file, options, terminal());
        if (fit == null) {
            Setup setup = structure.addTo(series.setup(spec));
            fit = catalog == null ? Fit.start(setup, series.timeline()) : catalog.startFit(setup, series);
        }
        learn(fit, series, folder);
        String title = DataOptions.title(file);
        Positions places = places(fit, series, given);
        host().fitted(fit, title, places);
        if (folder != null) {
            if (dense && !(fit.model().orElse(null) instanceof LinearModel)) {
                terminal()
                        .warn("--dense writes nothing, since "
                                + fit.setup().spec().name() + " has no coefficients");
            }
            Fit learnt = fit;
            folder.addPage(() -> FitReport.html(learnt, title, places));
        }
        return fit;
    }

    private void learn(Fit fit, Series series, @Nullable FitFolder folder) {
        try (Progress progress = new Progress(terminal())) {
            long[] done = {0};
            Fit.Listener listener = (step, sample, forecast) -> progress.report("Fitting", ++done[0], series.length());
            if (folder == null) {
                fit.learn(series, listener);
            } else {
                folder.learn(fit, series, listener);
            }
        }
        fit.requireReady();
        fit.warnings().stream()
                .filter(warning -> !series.warnings().contains(warning))
                .forEach(terminal()::warn);
    }

    private Positions places(Fit fit, Series series, @Nullable Positions given) {
        if (given == null) {
            return series.positions().orElseGet(() -> Positions.of(Map.of()));
        }
        List<String> unplaced = FitReport.unplaced(fit, given);
        if (!unplaced.isEmpty()) {
            terminal()
                    .warn(positions + " has no position for " + Spelling.some(unplaced)
                            + (unplaced.size() == fit.layout().nodeCount()
                                    ? "; it names " + Spelling.some(given.nodes())
                                    : ""));
        }
        return given;
    }
}
