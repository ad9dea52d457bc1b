package org.ogl.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ogl.OglException;
import org.ogl.io.internal.AtomicFile;

/**
 * The accepted costs.
 *
 * @param ratios each workload's update as a multiple of the calibration kernel, in each of several JVMs
 */
record Baseline(int version, String machine, Map<String, List<Double>> ratios) {
    static final int VERSION = 1;
    static final String ACCEPT = "mvn -Pbench verify -Dbench=\"gate --accept\"";

    static Baseline read(Path file) {
        try {
            Baseline baseline = Suite.JSON.readValue(file.toFile(), Baseline.class);
            if (baseline == null || baseline.version != VERSION || baseline.ratios == null) {
                throw new IOException("it is not a baseline of version " + VERSION);
            }
            return baseline;
        } catch (IOException e) {
            throw new OglException("cannot read " + file + ": " + e.getMessage() + "; write one with " + ACCEPT, e);
        }
    }

    void write(Path file) throws IOException {
        AtomicFile.writeString(file, Suite.JSON.writeValueAsString(this) + "\n");
    }
}
