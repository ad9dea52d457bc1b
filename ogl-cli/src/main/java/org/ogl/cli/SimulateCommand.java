package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "simulate")
final class SimulateCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("simulate is not built yet");
    }
}
