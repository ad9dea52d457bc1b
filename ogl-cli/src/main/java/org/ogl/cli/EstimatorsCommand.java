package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "estimators")
final class EstimatorsCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("estimators is not built yet");
    }
}
