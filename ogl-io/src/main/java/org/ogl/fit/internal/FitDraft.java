package org.ogl.fit.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.fit.Fit;
import org.ogl.fit.ModelFiles;
import org.ogl.io.Series;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.CsvWriter;
import org.ogl.io.internal.Failures;

/**
 * A fit's files on their way into a folder. They are written aside and moved in by {@link #commit}, so a failure before that leaves
 * an earlier fit whole, and files of that fit which the new one lacks are removed.
 */
public final class FitDraft implements AutoCloseable {
    private final Path folder;
    private final Path aside;

    private FitDraft(Path folder) {
        this.folder = folder;
        aside = folder.resolve(".unfinished-fit");
    }

    /** Makes the folder if need be; refuses one that cannot be written. */
    public static FitDraft open(Path folder) {
        AtomicFile.folder(folder);
        FitDraft files = new FitDraft(folder);
        files.close();
        return files;
    }

    /** Refuses a file that {@link #commit} would replace or remove, such as the data itself. */
    public void protect(Path file) {
        for (String name : FileNames.ALL) {
            try {
                if (Files.exists(folder.resolve(name)) && Files.isSameFile(file, folder.resolve(name))) {
                    throw new OglException("the fit's " + name + " would replace " + file + "; choose another folder");
                }
            } catch (IOException e) {
                throw Failures.of("cannot read", file, e);
            }
        }
    }

    /**
     * Has a fit learn a series, and adds {@code residuals.csv}: each observed cell that had a forecast.
     *
     * @param listener hears of each sample too
     */
    public void learnWithResiduals(Fit fit, Series series, Fit.Listener listener) {
        CsvWriter.write(aside.resolve(FileNames.RESIDUALS), csv -> {
            csv.header("time", "node", "feature", "forecast", "observed");
            fit.learn(series, (step, sample, forecast) -> {
                String time = fit.timeline().label(step);
                forecast.ifPresent(expected -> Cells.forEach(fit.layout(), (node, feature, i) -> {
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

    /** Adds {@code coefficients.csv}. */
    public void addCoefficients(LinearModel model) {
        ModelFiles.writeCoefficients(model, aside);
    }

    /** Adds {@code report.html}. */
    public void addReport(String html) {
        AtomicFile.writeString(aside.resolve(FileNames.REPORT), html);
    }

    /**
     * Adds the model's files and the summary, and moves everything in.
     *
     * @return the names of the files that were written
     * @throws OglException if it is too early for a model, or a file cannot be written
     */
    public List<String> commit(Fit fit) {
        fit.requireReady();
        fit.model().ifPresent(model -> ModelFiles.write(model, aside));
        Summary.write(fit, aside.resolve(FileNames.SUMMARY));
        fit.save(aside.resolve(FileNames.MODEL));
        // Without an earlier fit, a file that has one of these names is somebody else's.
        boolean refit =
                Files.exists(folder.resolve(FileNames.MODEL)) || Files.exists(folder.resolve(FileNames.SUMMARY));
        List<String> written = FileNames.ALL.stream()
                .filter(name -> Files.exists(aside.resolve(name)))
                .toList();
        for (String name : written) {
            if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new OglException("cannot write " + folder.resolve(name) + ": it is a folder");
            }
        }
        for (String name : FileNames.ALL) {
            Path file = folder.resolve(name);
            try {
                if (written.contains(name)) {
                    AtomicFile.replace(file, aside.resolve(name));
                } else if (refit && Files.isRegularFile(file)) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw Failures.of("cannot replace", file, e);
            }
        }
        return written;
    }

    /** Discards whatever was added and not committed. */
    @Override
    public void close() {
        if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.list(aside)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
                Files.delete(aside);
            } catch (IOException e) {
                throw Failures.of("cannot remove", aside, e);
            }
        }
    }
}
