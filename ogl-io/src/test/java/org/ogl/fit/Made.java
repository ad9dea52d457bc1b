package org.ogl.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ogl.EstimatorProvider;
import org.ogl.EstimatorSpec;
import org.ogl.Estimators;
import org.ogl.Layout;
import org.ogl.Setup;
import org.ogl.io.Series;
import org.ogl.io.Timeline;
import org.ogl.sim.Simulation;
import org.ogl.sim.Structure;

/** Small simulated series and fits of them. */
final class Made {
    static final Layout LAYOUT = Layout.of(List.of("Århus", "Bergen", "Cork", "Dover"), List.of("heat", "rain"));
    static final Timeline MONTHS = Timeline.of("2000-01", "month");

    private Made() {}

    static List<String> estimators() {
        return Estimators.load().providers().stream()
                .map(EstimatorProvider::name)
                .toList();
    }

    static double[][] samples(int length, double missingShare) {
        return Simulation.builder(Structure.KS, 4, 2)
                .edges(2)
                .missingShare(missingShare)
                .seed(5)
                .build()
                .samples(length);
    }

    static Series part(double[][] samples, int from, int to) {
        return Series.of(LAYOUT, 12, MONTHS.from(from), Arrays.copyOfRange(samples, from, to));
    }

    static Fit fit(double[][] samples, String spec) {
        return Fit.of(part(samples, 0, samples.length), spec);
    }

    static Fit empty(String spec) {
        return Fit.start(Setup.of(EstimatorSpec.parse(spec), LAYOUT, 12), MONTHS);
    }

    static byte[] bytes(Fit fit, Path folder) throws IOException {
        fit.save(folder.resolve("bytes.ogl"));
        return Files.readAllBytes(folder.resolve("bytes.ogl"));
    }
}
