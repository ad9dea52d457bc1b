package org.ogl.cli;

import org.ogl.OglException;
import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new OglException("compare is not built yet");
    }
}
