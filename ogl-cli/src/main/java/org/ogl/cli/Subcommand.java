package org.ogl.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code ogl}. It returns its exit status, and throws {@code OglException} on bad input. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Ogl parent;

    final Terminal terminal() {
        return Objects.requireNonNull(parent).terminal();
    }
}
