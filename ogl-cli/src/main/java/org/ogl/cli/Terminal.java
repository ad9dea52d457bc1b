package org.ogl.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * A command's standard streams, so that tests can run it in their own JVM.
 *
 * @param out results
 * @param err progress, warnings and refusals
 * @param interactive whether a person is watching, so that a progress bar may redraw its line
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    void warn(String warning) {
        err.println("warning: " + warning);
    }
}
