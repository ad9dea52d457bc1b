package org.ogl.report.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ogl.io.internal.Failures;

/** Files of an earlier report in the same folder, which would pass for the new one's. */
public final class Leftovers {
    private Leftovers() {}

    /** Removes the files in a folder whose whole name matches a regular expression. */
    public static void remove(Path folder, String names) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (String.valueOf(file.getFileName()).matches(names) && Files.isRegularFile(file)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw Failures.of("cannot remove an earlier report's files from", folder, e);
        }
    }
}
