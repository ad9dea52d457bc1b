package org.ogl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that adds estimators written in Java. */
class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "A jar of estimators, or of their libraries; repeatable.")
    private List<Path> plugins = new ArrayList<>();

    final List<Path> plugins() {
        return plugins;
    }
}
