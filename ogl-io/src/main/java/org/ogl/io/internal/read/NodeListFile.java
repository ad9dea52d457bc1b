package org.ogl.io.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ogl.io.internal.Failures;

/** Reads a list of nodes, one a line. */
public final class NodeListFile {
    private NodeListFile() {}

    public static List<String> read(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw Failures.of("cannot read", file, e);
        }
    }
}
