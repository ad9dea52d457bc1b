package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "stream")
final class StreamCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("stream is not built yet");
    }
}
