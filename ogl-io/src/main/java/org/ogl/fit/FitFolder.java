package org.ogl.fit;

import java.nio.file.Path;
import org.ogl.OglException;
import org.ogl.fit.internal.FitDraft;

/** Writes a fit's files into a folder, as {@code ogl fit --out} does, but without the page. */
public final class FitFolder {
    private FitFolder() {}

    /**
     * Writes what {@link ModelFiles#write} does, {@code summary.json} and {@code model.ogl}, making the folder if need
     * be. They are written aside and then moved in, so a failure to write leaves an earlier fit whole. Files of that
     * fit which the new one lacks are removed.
     *
     * @throws OglException if it is too early for a model, or a file cannot be written
     */
    public static void write(Fit fit, Path folder) {
        try (FitDraft draft = FitDraft.open(folder)) {
            draft.commit(fit);
        }
    }
}
