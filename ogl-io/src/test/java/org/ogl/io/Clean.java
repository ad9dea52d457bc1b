package org.ogl.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.ogl.Layout;
import org.ogl.OglException;
import org.ogl.fixtures.Fixtures;

/** The readings of inputs/clean.csv, to save again in other ways. */
final class Clean {
    static final String TEXT = text("clean.csv");
    static final List<String> NODES = List.of("Århus", "Bergen", "Cádiz", "Dover");
    static final List<String> FEATURES = List.of("low", "high", "rain");
    static final int STEPS = 96;
    static final List<Line> LINES =
            IntStream.range(0, STEPS * NODES.size()).mapToObj(Line::new).toList();

    private static final List<String[]> CELLS =
            TEXT.lines().skip(1).map(line -> line.split(",", -1)).toList();

    private Clean() {}

    /** One row of the file. */
    record Line(int index) {
        int step() {
            return index / NODES.size();
        }

        int place() {
            return index % NODES.size();
        }

        LocalDate date() {
            return LocalDate.of(2010, 1, 1).plusMonths(step());
        }

        String date(String pattern) {
            return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date().atStartOfDay());
        }

        String time() {
            return CELLS.get(index)[0];
        }

        String node() {
            return NODES.get(place());
        }

        String value(int feature) {
            return CELLS.get(index)[2 + feature];
        }

        String values() {
            return value(0) + "," + value(1) + "," + value(2);
        }

        /** All but the time. */
        String rest() {
            return node() + "," + values();
        }

        String all() {
            return time() + "," + rest();
        }
    }

    static String text(String input) {
        return new String(Fixtures.bytes("inputs/" + input), StandardCharsets.UTF_8);
    }

    static String csv(String header, Function<Line, String> row) {
        return LINES.stream()
                .map(row)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** With another time for each step. */
    static String timed(IntFunction<Object> time) {
        return csv("time,station,low,high,rain", line -> time.apply(line.step()) + "," + line.rest());
    }

    /** With one line, counted from 1, changed. */
    static String edited(int number, UnaryOperator<String> change) {
        List<String> lines = new ArrayList<>(TEXT.lines().toList());
        lines.set(number - 1, change.apply(lines.get(number - 1)));
        return String.join("\n", lines) + "\n";
    }

    /** The samples, worked out without any reader. */
    static double[][] samples() {
        double[][] samples = new double[STEPS][NODES.size() * FEATURES.size()];
        for (Line line : LINES) {
            for (int f = 0; f < FEATURES.size(); f++) {
                samples[line.step()][f * NODES.size() + line.place()] = Double.parseDouble(line.value(f)) + 0.0;
            }
        }
        return samples;
    }

    static double[][] samples(Series series) {
        return IntStream.range(0, series.length()).mapToObj(series::sample).toArray(double[][]::new);
    }

    static void assertValues(Series series) {
        assertArrayEquals(samples(), samples(series), series.description());
    }

    static void assertSame(Series series) {
        assertEquals(Layout.of(NODES, FEATURES), series.layout(), series.description());
        assertEquals(
                Timeline.of("2010-01", "month").label(96), series.timeline().label(96));
        assertEquals(12, series.period());
        assertValues(series);
    }

    static Series read(Path folder, String text) throws IOException {
        return read(folder, text, ReadOptions.builder());
    }

    static Series read(Path folder, String text, ReadOptions.Builder options) throws IOException {
        return SeriesFiles.read(Files.writeString(folder.resolve("data.csv"), text), options.build());
    }

    static void assertRefused(Executable reading, String... words) {
        assertMentions(assertThrows(OglException.class, reading).getMessage(), words);
    }

    static void assertMentions(Object said, String... words) {
        for (String word : words) {
            assertTrue(said.toString().contains(word), () -> "no '" + word + "' in: " + said);
        }
    }
}
