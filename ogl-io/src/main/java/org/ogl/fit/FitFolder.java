package org.ogl.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ogl.EdgeScore;
import org.ogl.LinearModel;
import org.ogl.Model;
import org.ogl.OglException;
import org.ogl.io.Destination;
import org.ogl.io.Series;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.CsvWriter;
import org.ogl.io.internal.output.CellOrder;
import org.ogl.io.internal.output.FileNames;
import org.ogl.io.internal.output.OutputFolder;
import org.ogl.io.internal.output.ResultKind;

/**
 * A fit's files in a folder, as {@code ogl fit --out} writes them. {@link #write} does it in one call. To have more
 * files, or to be refused before a long fit rather than after it, {@link #open} the folder, {@link #learn} and {@link
 * #commit}. Closing it without that leaves it as it was.
 */
public final class FitFolder implements AutoCloseable {
    private final OutputFolder out;
    private final Set<Extra> extras;
    private Optional<Supplier<String>> page = Optional.empty();

    /** A file that is written only on request. */
    public enum Extra {
        /** {@code report.html}, from {@link FitFolder#addPage}. */
        PAGE(FileNames.REPORT),
        /** {@code coefficients.csv} and those of further lags, if the model is linear. */
        COEFFICIENTS(FileNames.COEFFICIENTS),
        /** {@code residuals.csv}: each observed cell that had a forecast, from {@link FitFolder#learn}. */
        RESIDUALS(FileNames.RESIDUALS),
        /** {@code path.csv}: the node graph at each corner of {@link Fit#path}. */
        PATH(FileNames.PATH);

        private final String file;

        Extra(String file) {
            this.file = file;
        }
    }

    private FitFolder(OutputFolder out, Set<Extra> extras) {
        this.out = out;
        this.extras = extras;
    }

    /**
     * Writes what {@link ModelFiles#write} does, {@code edge-scores.csv}, {@code summary.json} and, if the fit can be saved, {@code model.ogl}, making the folder if need
     * be. They take the place of an earlier fit's files, which a failure leaves whole.
     *
     * @throws OglException if it is too early for a model, a file cannot be written, another writer has the folder, or
     *     a file would be replaced that no fit wrote there or that has changed since
     */
    public static void write(Fit fit, Path folder) {
        write(fit, folder, false);
    }

    /** The same, but it replaces any file in its way except the fit's input, as {@code --force} does. */
    public static void overwrite(Fit fit, Path folder) {
        write(fit, folder, true);
    }

    private static void write(Fit fit, Path folder, boolean force) {
        Destination destination = new Destination(
                folder, force, List.of(), fit.inputSha256().stream().toList());
        try (FitFolder out = open(destination, Set.of(), fit.continues(folder.resolve(FileNames.MODEL)))) {
            out.commit(fit);
        }
    }

    /**
     * Makes the folder if need be, and locks it.
     *
     * @param continuesModel whether the fit goes on from the model in that folder, whoever saved that last
     * @throws OglException if another writer has it, or a file in it may not be replaced
     */
    public static FitFolder open(Destination destination, Set<Extra> extras, boolean continuesModel) {
        String names = Stream.concat(
                        Stream.of(FileNames.SUMMARY, FileNames.MODEL),
                        extras.stream().map(extra -> extra.file))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", FileNames.OF_A_MODEL + "|", ""));
        Set<String> continued = continuesModel ? Set.of(FileNames.MODEL) : Set.of();
        return new FitFolder(OutputFolder.open(destination, ResultKind.FIT, names, continued), Set.copyOf(extras));
    }

    /** As {@link Fit#learn(Series, Fit.Listener)}, and writes the residuals if they were asked for. */
    public void learn(Fit fit, Series series, Fit.Listener listener) {
        expect(fit);
        if (!extras.contains(Extra.RESIDUALS)) {
            fit.learn(series, listener);
            return;
        }
        CsvWriter.write(out.draft().resolve(FileNames.RESIDUALS), csv -> {
            csv.header("time", "node", "feature", "forecast", "observed");
            fit.learn(series, (step, sample, forecast) -> {
                String time = fit.timeline().label(step);
                forecast.ifPresent(expected -> CellOrder.forEach(fit.layout(), (node, feature, i) -> {
                    if (!Double.isNaN(sample[i])) {
                        csv.plain(time)
                                .text(node)
                                .text(feature)
                                .number(expected[i])
                                .number(sample[i])
                                .endRow();
                    }
                }));
                listener.learnt(step, sample, forecast);
            });
        });
    }

    /** Refuses before the work what would be refused after it: the files whose names depend on the fit. */
    private void expect(Fit fit) {
        List<String> graphs = FileNames.graphs(fit.layout());
        List<String> names = new ArrayList<>(graphs.subList(1, graphs.size() - 1));
        if (!fit.layout().inputs().isEmpty()) {
            names.add(FileNames.INPUTS);
        }
        fit.setup().structure().ifPresent(subspace -> names.add(FileNames.PARAMETERS));
        for (int lag = 2; extras.contains(Extra.COEFFICIENTS) && lag <= fit.lags(); lag++) {
            names.add(FileNames.coefficients(lag));
        }
        if (extras.contains(Extra.PATH)) {
            fit.lasso();
        }
        out.expect(names);
    }

    /** Adds a page, such as that of {@code FitReport}. It is made at {@link #commit}, while other files are written. */
    public void addPage(Supplier<String> html) {
        page = Optional.of(html);
    }

    /**
     * Writes the fit, and puts all the files in place of an earlier fit's.
     *
     * @return their names
     * @throws OglException as {@link #write} does
     */
    public List<String> commit(Fit fit) {
        fit.requireReady();
        Optional<Model> model = fit.model();
        List<EdgeScore> scores = fit.edgeScores();
        // These are immutable, whereas the fit is for one thread.
        ForkJoinTask<?> tables =
                ForkJoinTask.adapt(() -> writeTables(model, scores)).fork();
        try {
            writeRest(fit);
        } finally {
            tables.quietlyJoin();
        }
        tables.join();
        return out.commit();
    }

    private void writeTables(Optional<Model> model, List<EdgeScore> scores) {
        model.ifPresent(found -> ModelFiles.write(found, out.draft()));
        if (!scores.isEmpty()) {
            EvidenceFiles.writeScores(scores, out.draft());
        }
    }

    private void writeRest(Fit fit) {
        page.ifPresent(html -> AtomicFile.writeString(out.draft().resolve(FileNames.REPORT), html.get()));
        if (extras.contains(Extra.COEFFICIENTS) && fit.model().orElse(null) instanceof LinearModel model) {
            ModelFiles.writeCoefficients(model, out.draft());
        }
        if (extras.contains(Extra.PATH)) {
            PathFile.write(fit, out.draft().resolve(FileNames.PATH));
        }
        SummaryFile.write(fit, out.draft().resolve(FileNames.SUMMARY));
        if (fit.canSave()) {
            fit.save(out.draft().resolve(FileNames.MODEL));
        }
    }

    @Override
    public void close() {
        out.close();
    }
}
