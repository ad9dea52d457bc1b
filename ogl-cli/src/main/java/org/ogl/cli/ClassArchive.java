package org.ogl.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/**
 * The archive of parsed classes (class-data sharing) that shortens the JVM's start. A launcher names its place, in a
 * folder of the user's alone, and hands it to the JVM if it is there. The JVM passes over one that is damaged, or was
 * made for another Java or other jars. A command that ran without it has it made, by a process that nobody waits
 * for.
 */
final class ClassArchive {
    private static final String PLACE = "ogl.classes";

    /** Ends the name of an archive's note, which says what the last attempt was for, whether it failed or not. */
    private static final String NOTE = ".tried";

    private static final Duration RETRY = Duration.ofDays(1);
    private static final int KEPT = 4;
    private static final int ROWS = 200;
    private static final int NODES = 9;

    private ClassArchive() {}

    /** Starts making the archive, if this JVM lacked it and that has not been tried of late. */
    static void renew() {
        String place = System.getProperty(PLACE);
        if (place == null
                || (new File(place).exists()
                        && System.getProperty("java.vm.info", "").contains("sharing"))) {
            return;
        }
        try {
            Path archive = Path.of(place);
            if (Files.isWritable(archive.resolveSibling(".")) && !wasTried(archive)) {
                java(archive, ClassArchive.class.getName(), place);
            }
        } catch (IOException | InvalidPathException e) {
            // The command has done its work, and the next one only starts more slowly.
        }
    }

    /**
     * Makes an archive, unless another process is making one.
     *
     * @param args its place; or {@code rehearse} and a folder to do so in
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 1) {
            rehearse(Path.of(args[1]));
            return;
        }
        Path archive = Path.of(args[0]);
        Path scratch = archive.resolveSibling("ogl-draft");
        try (FileChannel lock = FileChannel.open(archive.resolveSibling("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null || wasTried(archive)) {
                return;
            }
            FileUtils.deleteQuietly(scratch.toFile());
            try {
                make(archive, Files.createDirectory(scratch));
            } finally {
                FileUtils.deleteQuietly(scratch.toFile());
                Files.writeString(note(archive), purpose());
                dropOldest(archive.resolveSibling(".").toFile());
            }
        }
    }

    private static void make(Path archive, Path scratch) throws IOException, InterruptedException {
        Path classes = scratch.resolve("classes");
        Path draft = scratch.resolve("archive");
        String[] list = {"-XX:DumpLoadedClassList=" + classes, ClassArchive.class.getName(), "rehearse", scratch + ""};
        String[] dump = {"-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + draft};
        if (java(archive, list).waitFor() != 0) {
            return;
        }
        // Archiving a lambda links the types that it names, and picocli's are too old to be archived once linked.
        // So would a reference to one of their methods in Ogl or ForceOption.
        Files.write(
                classes,
                Files.readAllLines(classes).stream()
                        .filter(line -> !(line.startsWith("@lambda-proxy") && line.contains("picocli/")))
                        .toList());
        if (java(archive, dump).waitFor() == 0) {
            // Windows would not let a later archive replace one that is read-only.
            draft.toFile().setWritable(true);
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Starts this Java on these jars beside the archive: silent, at a low priority, and without the user's options. */
    private static Process java(Path archive, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        if (File.separatorChar == '/' && new File("/usr/bin/nice").canExecute()) {
            command.add("/usr/bin/nice");
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(archive.resolveSibling(".").toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().keySet().removeAll(Set.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    private static Path note(Path archive) {
        return Path.of(archive + NOTE);
    }

    private static boolean wasTried(Path archive) throws IOException {
        long age = System.currentTimeMillis() - note(archive).toFile().lastModified();
        return age < RETRY.toMillis() && Files.readString(note(archive)).equals(purpose());
    }

    /** What the JVM holds an archive to. */
    private static String purpose() {
        StringBuilder text =
                new StringBuilder(System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + "\n");
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File jar = new File(entry);
            text.append(entry + " " + jar.length() + " " + jar.lastModified() + "\n");
        }
        return text.toString();
    }

    private static void dropOldest(File folder) {
        Arrays.stream(Objects.requireNonNull(folder.listFiles((parent, name) -> name.endsWith(".jsa" + NOTE))))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(KEPT)
                .forEach(note -> {
                    FileUtils.deleteQuietly(new File(FilenameUtils.removeExtension(note.getPath())));
                    FileUtils.deleteQuietly(note);
                });
    }

    /** Runs the usual commands, so that their classes are loaded. */
    private static void rehearse(Path scratch) throws IOException {
        String out = scratch.resolve("fit").toString();
        new Preload().start();
        Ogl.standardTerminal();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal silent = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, Optional::empty);
        LocalDateTime start = LocalDateTime.of(2000, 1, 1, 0, 0);
        for (IntFunction<Object> times :
                List.<IntFunction<Object>>of(YearMonth.from(start)::plusMonths, start::plusHours)) {
            Path data = Files.write(scratch.resolve("data.csv"), madeUpRows(times));
            Ogl.run(silent, "fit", data.toString(), "--out", out);
        }
        Ogl.run(silent, "forecast", out, "--steps=30");
        Ogl.run(silent, "respond", out, "--shock=n0:x");
        Ogl.run(silent, "spillover", out);
        Ogl.run(silent, "--help");
    }

    /** Readings with a cycle, a shared shock, a gap and wild values, in which each node follows the one before. */
    private static List<String> madeUpRows(IntFunction<Object> times) {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>(List.of("time,node,x,y"));
        double[] last = new double[NODES + 1];
        for (int step = 0; step < ROWS; step++) {
            double shared = random.nextGaussian();
            for (int node = NODES - 1; node >= 0; node--) {
                last[node + 1] = 0.6 * last[node] + shared + random.nextGaussian();
                double x = last[node + 1] + 3 * Math.sin(step * Math.PI / 6) + (step % 70 == 60 + node ? 1000 : 0);
                rows.add(times.apply(step) + ",n" + node + "," + x + ","
                        + (step == ROWS / 2 ? "" : Math.exp(last[node + 1] / 3)));
            }
        }
        return rows;
    }
}
