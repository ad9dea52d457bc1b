package org.ogl.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ogl.io.Destination;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What a command that writes a folder may replace there. */
final class ForceOption {
    @Option(
            names = "--force",
            description =
                    "Replace files in --out that this command did not write, or that have changed; never an input.")
    private boolean force;

    /** Every path on the command line counts as an input, so no flag can be forgotten. A folder is never replaced. */
    Destination destination(Path folder, CommandSpec command) {
        List<Path> inputs = command.commandLine().getParseResult().matchedArgs().stream()
                .<Object>map(arg -> arg.getValue())
                .flatMap(value -> value instanceof List<?> values ? values.stream() : Stream.of(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .map(path -> DataOptions.isStdin(path) ? Path.of("/dev/stdin") : path)
                .toList();
        return new Destination(folder, force, inputs, List.of());
    }
}
