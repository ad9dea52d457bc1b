package org.ogl.io;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.Estimators;
import org.ogl.Layout;
import org.ogl.OglException;
import org.ogl.fixtures.Fixtures;
import org.ogl.fixtures.MadeUpUshcn;

/** Seeded damage to sound input ends in a result or in a refusal. {@code -Dogl.fuzz=N} sets the rounds of each kind. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("ogl.fuzz", 300);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "\n",
            "\r",
            "\0",
            "-",
            ".",
            ":",
            "/",
            "#",
            "=",
            "'",
            "T",
            "Z",
            "Q",
            "W",
            "e",
            "0",
            "13",
            "99",
            "NA",
            "1e400",
            "20210",
            "99999999999999999",
            "+02:00",
            " 24:00",
            " pm",
            "Jan",
            "time",
            "year",
            "month",
            "node",
            "value",
            "variable",
            "lat",
            "id",
            "(",
            ")",
            "%",
            "\u00ff",
            "\u00c3",
            "true",
            "none");

    @TempDir
    Path folder;

    private static String pick(List<String> texts, Random random) {
        return texts.get(random.nextInt(texts.size()));
    }

    /** Half of the changes fall near the start, where the headers are. */
    private static String damage(String sound, Random random) {
        String text = sound;
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 130));
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 40));
            String piece = pick(PIECES, random);
            text = switch (random.nextInt(8)) {
                case 0 -> text.substring(0, at) + text.substring(end);
                case 1 -> text.substring(0, end) + text.substring(at);
                case 2 -> text.substring(0, end);
                case 3 -> text.replace(text.substring(at, end), piece);
                case 4 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                case 5 -> text.substring(0, at) + piece + text.substring(end);
                default -> text.substring(0, at) + piece + text.substring(at);
            };
        }
        return text;
    }

    private static void fuzz(Function<Random, String> input, Consumer<String> reader) {
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = input.apply(new Random(seed * 0x9e3779b97f4a7c15L));
            try {
                reader.accept(text);
            } catch (OglException e) {
                assertFalse(
                        e.getMessage().matches("(?s).{0,9}|.*(Exception|: null\\b).*"),
                        "seed " + seed + ": " + e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ":\n" + text.substring(0, Math.min(600, text.length())), e);
            }
        }
        assertTrue(refused > 0 && refused < ROUNDS, "refused " + refused + " of " + ROUNDS);
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private Path write(String name, String bytes) {
        try {
            return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void use(Series series) {
        series.timeline().step(series.timeline().label(series.length()));
        assertTrue(Arrays.stream(series.sample(series.length() - 1)).noneMatch(Double::isInfinite));
    }

    private static List<String> tables() {
        Stream<String> saved = SavedAgainTest.ways().map(way -> way.getPayload().apply(Clean.TEXT));
        return Stream.concat(LayoutsTest.layouts().map(Named::getPayload), saved)
                .map(text -> text.lines().limit(20).collect(Collectors.joining("\n")))
                .map(text -> latin(text.getBytes(StandardCharsets.UTF_8)))
                .toList();
    }

    @Test
    void layouts() {
        List<String> tables = tables();
        fuzz(random -> damage(pick(tables, random), random), text -> use(SeriesFiles.read(write("a.csv", text))));
    }

    @Test
    void streams() {
        List<String> tables = tables();
        fuzz(random -> damage(pick(tables, random), random), text -> {
            SeriesStream stream = SeriesStream.open(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)),
                    ReadOptions.defaults(),
                    report -> {});
            long last = -1;
            for (Optional<SeriesStream.Step> step;
                    (step = stream.next()).isPresent();
                    last = step.get().index()) {
                assertTrue(step.get().index() > last && !stream.description().isEmpty());
            }
        });
    }

    @Test
    void dates() {
        List<String> patterns = List.of(
                "2010-0#",
                "0#/02/10",
                "#.1.2010 1#:30",
                "2021-10-31T0#:00:00+02:00",
                "201#Q1",
                "2010-W0#",
                "# Jan 2010",
                "2010010#",
                "160971840#",
                "4420#.5",
                "#",
                "-#00000000000000");
        fuzz(
                random -> {
                    String pattern =
                            random.nextBoolean() ? pick(patterns, random) : damage(pick(patterns, random), random);
                    return IntStream.rangeClosed(1, 1 + random.nextInt(8))
                            .mapToObj(step -> pattern.replace("#", Integer.toString(step)))
                            .map(time -> (random.nextInt(8) == 0 ? damage(time, random) : time) + ",a,1\n")
                            .collect(Collectors.joining("", "time,node,x\n", ""));
                },
                text -> use(SeriesFiles.read(write("a.csv", text))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"f8.npy", "f2-version2.npy", "sheets.xlsx"})
    void binaryFiles(String name) {
        String sound = latin(Fixtures.bytes("inputs/binary/" + name));
        ReadOptions options = name.endsWith("npy")
                ? ReadOptions.defaults()
                : ReadOptions.builder().sheet("Hours").build();
        fuzz(random -> damage(sound, random), bytes -> use(SeriesFiles.read(write(name, bytes), options)));
    }

    @Test
    void ushcn() throws IOException {
        String name = "USH00040693.raw.tmin";
        byte[] station = new MadeUpUshcn(1, 2000, 2003, 1).text("USH00040693", "tmin");
        fuzz(
                random -> damage(latin(station), random),
                text -> use(SeriesFiles.read(write(name, text).getParent())));
        byte[] packed = MadeUpUshcn.archive(Map.of("release/" + name, station));
        List<String> archives =
                List.of(latin(packed), latin(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes()));
        fuzz(
                random -> damage(pick(archives, random), random),
                bytes -> use(SeriesFiles.read(write("a.tar.gz", bytes))));
    }

    @Test
    void positions() {
        fuzz(
                random -> damage("node,lat,lon\na,52.1,-4.5\nb,54.3 N,6.6 W\n", random),
                text -> Positions.read(write("a.csv", text)));
    }

    @Test
    void estimatorSpecs() {
        Estimators estimators = Estimators.load();
        List<String> values = List.of(
                "0", "1", "-1", "0.5", "20", "1e-300", "1e300", "2147483647", "NaN", "true", "homotopy", "fista", "f");
        fuzz(
                random -> {
                    var provider = estimators
                            .providers()
                            .get(random.nextInt(estimators.providers().size()));
                    String options = provider.options().stream()
                            .filter(option -> random.nextInt(4) == 0)
                            .map(option -> option.name() + "=" + pick(values, random))
                            .collect(Collectors.joining(","));
                    String spec = provider.name() + (options.isEmpty() ? "" : ":" + options);
                    return random.nextBoolean() ? spec : damage(spec, random);
                },
                spec -> {
                    var estimator = estimators.create(spec, Layout.of(2, 2), 1);
                    Random noise = new Random(1);
                    for (int step = 0; step < 25; step++) {
                        estimator.update(noise.doubles(4).toArray());
                    }
                    estimator
                            .forecast()
                            .ifPresent(forecast ->
                                    assertTrue(Arrays.stream(forecast).allMatch(Double::isFinite), spec));
                });
    }
}
