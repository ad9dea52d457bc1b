package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "fit")
final class FitCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("fit is not built yet");
    }
}
