package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "run")
final class RunCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("run is not built yet");
    }
}
