package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "forecast")
final class ForecastCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("forecast is not built yet");
    }
}
