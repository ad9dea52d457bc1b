package org.ogl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ogl.fixtures.Fixtures;
import org.ogl.fixtures.Jars;
import org.ogl.internal.Version;

/** What the launcher gives to Java. Where only its choices matter, Java is a script that prints its arguments. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    private static final String PLACE = "-Dogl.classes=";
    private static final String SERIAL = "-XX:+UseSerialGC";

    @TempDir
    private Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path archives;
    private Path jar;

    @BeforeEach
    void install() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my home"));
        archives = home.resolve(".cache/ogl-classes");
        jar = Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("ogl-cli.jar"), "one");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        assertTrue(Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                .toFile()
                .setExecutable(true));
        environment.putAll(Map.of(
                "PATH", System.getenv("PATH"),
                "HOME", home.toString(),
                "JAVA_HOME", folder.toString(),
                "OGL_CLASSPATH", folder + "/lib/*"));
    }

    /** Both stdout and stderr. */
    private String launch() throws Exception {
        return launch("--version");
    }

    private String launch(String command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                "bash", Fixtures.root().resolve("ogl-cli/src/dist/bin/ogl").toString(), command);
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), said);
        return said;
    }

    private Optional<Path> place() throws Exception {
        return launch().lines()
                .filter(word -> word.startsWith(PLACE))
                .map(word -> Path.of(word.substring(PLACE.length())))
                .findFirst();
    }

    @Test
    void anotherBuildWithTheSameSizeAndDateGetsAnotherArchive() throws Exception {
        Path archive = Files.createFile(place().orElseThrow());
        assertEquals(archives, archive.getParent());
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(archives)));
        assertTrue(launch().contains("-XX:SharedArchiveFile=" + archive));

        FileTime date = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(Files.writeString(jar, "two"), date);
        assertNotEquals(archive, place().orElseThrow());
        assertFalse(launch().contains("SharedArchiveFile"));
    }

    @ParameterizedTest
    @ValueSource(strings = {".", ".."})
    void thereIsNoneWhereOthersMayWrite(String shared) throws Exception {
        Files.createFile(place().orElseThrow());
        Files.setPosixFilePermissions(archives.resolve(shared), PosixFilePermissions.fromString("rwxrwx---"));
        assertFalse(launch().contains(".jsa"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HOME=", "HOME=/dev/null", "XDG_CACHE_HOME=here", "JAVA_OPTS=-Xshare:off"})
    void norWithoutAHomeOrAgainstTheUsersWish(String setting) throws Exception {
        String[] parts = setting.split("=", 2);
        environment.put(parts[0], parts[1]);
        assertEquals(Optional.empty(), place());
        assertTrue(launch().startsWith("@"));
        assertFalse(Files.exists(archives));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JAVA_OPTS=-Xmx1g -XX:+UseZGC",
                "JAVA_OPTS=@mine",
                "JAVA_OPTS=-XX:+AggressiveHeap",
                "JDK_JAVA_OPTIONS=-XX:VMOptionsFile=mine",
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                "_JAVA_OPTIONS=-XX:+UseParallelGC"
            })
    void itsCollectorGivesWayToTheUsers(String setting) throws Exception {
        assertTrue(launch().contains(SERIAL));
        String[] parts = setting.split("=", 2);
        environment.put(parts[0], parts[1]);
        assertFalse(launch().contains(SERIAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "compare", "paper"})
    void aStudyKeepsJavasOwnCollector(String command) throws Exception {
        assertFalse(launch(command).contains(SERIAL));
    }

    @Test
    @Timeout(300)
    void theFirstCommandHasItMadeAndAStaleOneIsPassedOverInSilence() throws Exception {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                jars.add(entry);
            } else if (new File(entry).isDirectory()) {
                jar = Jars.pack(Path.of(entry), folder.resolve("ogl-" + jars.size() + ".jar"));
                jars.add(jar.toString());
            }
        }
        Path loaded = folder.resolve("loaded.txt");
        environment.putAll(Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "OGL_CLASSPATH", String.join(File.pathSeparator, jars),
                "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=" + loaded));
        String version = "ogl " + Version.current() + "\n";
        String shared = "org.ogl.cli.FitCommand source: shared objects file";

        assertEquals(version, launch());
        while (notes().isEmpty()) {
            Thread.sleep(100);
        }
        assertEquals(version, launch());
        assertTrue(Files.readString(loaded).contains(shared));

        // With nowhere to put it, no further archive is made while the folder is being removed.
        environment.merge("JAVA_OPTS", " " + PLACE + folder.resolve("nowhere/x.jsa"), String::concat);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        assertEquals(version, launch());
        assertFalse(Files.readString(loaded).contains(shared));
    }

    private List<Path> notes() throws IOException {
        try (Stream<Path> files = Files.list(archives)) {
            return files.filter(file -> file.toString().endsWith(".tried")).toList();
        }
    }
}
