package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "paper")
final class PaperCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("paper is not built yet");
    }
}
