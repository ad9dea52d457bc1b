package org.ogl.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ogl.Layout;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Samples;
import org.ogl.io.internal.Sha256;

/** Reads a series from a file. */
public final class SeriesFiles {
    private SeriesFiles() {}

    /** Reads a file, detecting its form. */
    public static Series read(Path path) {
        return read(path, ReadOptions.defaults());
    }

    /** Reads a plain long CSV. */
    public static Series read(Path path, ReadOptions options) {
        try {
            List<String[]> all = Files.readAllLines(path).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            List<String[]> rows = all.subList(1, all.size());
            Layout layout = Layout.of(
                    rows.stream().map(row -> row[1]).distinct().sorted().toList(),
                    List.of(all.get(0)).subList(2, all.get(0).length));
            String first = rows.get(0)[0];
            Timeline timeline = Timeline.of(first, first.contains(":") ? "hour" : first.contains("-") ? "month" : "1");
            int length = (int) timeline.step(rows.get(rows.size() - 1)[0]) + 1;
            Samples samples = new Samples(layout, length, length);
            for (String[] row : rows) {
                int step = (int) timeline.step(row[0]);
                for (int f = 0; f < layout.featureCount(); f++) {
                    String cell = row[f + 2];
                    samples.set(
                            step,
                            layout.index(layout.nodes().indexOf(row[1]), f),
                            cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell));
                }
            }
            int period = Objects.requireNonNullElse(options.request().period, timeline.period());
            return new Series(
                    layout, period, timeline, samples, new Series.Source(Sha256.of(path), "long CSV", List.of(), null));
        } catch (IOException e) {
            throw Failures.of("cannot read", path, e);
        }
    }
}
