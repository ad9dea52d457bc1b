package org.ogl.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * A command's standard streams, so that tests can run it in their own JVM.
 *
 * @param out results
 * @param err progress, warnings and refusals
 * @param interactive whether a person is watching, so that a progress bar may redraw its line
 * @param readerLeft whether the results went to a pipe that was closed, as {@code head} closes it
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier readerLeft) {
    void warn(String warning) {
        err.println("warning: " + warning);
    }
}
