package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("check is not built yet");
    }
}
