package org.ogl.io.internal.ushcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.OglException;
import org.ogl.fixtures.FileServer;
import org.ogl.fixtures.MadeUpUshcn;
import org.ogl.io.SeriesFiles;

/** Downloads from a server that the test starts on the loopback address. */
class UshcnDownloadTest {
    private static final Duration PATIENT = Duration.ofSeconds(60);

    @TempDir
    Path served;

    @TempDir
    Path cache;

    @BeforeEach
    void makeArchives() throws IOException {
        new MadeUpUshcn(2, 2000, 2002, 1).writeArchives(served);
    }

    private Path fetch(FileServer server, Duration timeout) {
        return new UshcnDownload(server.address(), cache, timeout, Duration.ZERO).fetch(line -> {});
    }

    private void assertFails(FileServer server, Duration timeout, String reason) throws IOException {
        String message =
                assertThrows(OglException.class, () -> fetch(server, timeout)).getMessage();
        assertTrue(message.contains(reason) && message.contains("--ushcn"), message);
        try (Stream<Path> files = Files.walk(cache)) {
            assertEquals(List.of(), files.filter(Files::isRegularFile).toList());
        }
    }

    @Test
    void fetchesOnce() throws IOException {
        try (FileServer server = FileServer.serve(served)) {
            assertEquals(
                    SeriesFiles.read(served).sha256(),
                    SeriesFiles.read(fetch(server, PATIENT)).sha256());
            fetch(server, PATIENT);
            assertEquals(5, server.requests());
        }
    }

    @Test
    void takesTheOlderSuffix() throws IOException {
        Files.move(
                served.resolve("ushcn.prcp.latest.FLs.52j.tar.gz"), served.resolve("ushcn.prcp.latest.FLs.52i.tar.gz"));
        try (FileServer server = FileServer.serve(served)) {
            assertEquals(
                    MadeUpUshcn.ELEMENTS,
                    SeriesFiles.read(fetch(server, PATIENT)).layout().features());
        }
    }

    @Test
    void triesAgainAfterAnErrorACutArchiveAndAWebPage() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        byte[] whole = Files.readAllBytes(served.resolve("ushcn.tmin.latest.FLs.52j.tar.gz"));
        try (FileServer server = new FileServer(exchange -> {
            int attempt = exchange.getRequestURI().getPath().contains("tmin") ? attempts.incrementAndGet() : 4;
            if (attempt == 4) {
                FileServer.send(exchange, served);
            } else {
                exchange.sendResponseHeaders(attempt == 1 ? 503 : 200, 0);
                exchange.getResponseBody()
                        .write(
                                attempt == 2
                                        ? Arrays.copyOf(whole, whole.length - 9)
                                        : "<html>".getBytes(StandardCharsets.UTF_8));
            }
        })) {
            assertEquals(
                    SeriesFiles.read(served).sha256(),
                    SeriesFiles.read(fetch(server, PATIENT)).sha256());
            assertEquals(4, attempts.get());
        }
    }

    @Test
    void givesUpOnABodyThatStalls() throws IOException {
        try (FileServer server = new FileServer(exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().flush();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        })) {
            assertFails(server, Duration.ofMillis(50), "timed out, after 4 attempts");
        }
    }

    @ParameterizedTest
    @CsvSource({"403, HTTP status 403", "404, no such file"})
    void doesNotRepeatWhatWasRefused(int status, String reason) throws IOException {
        try (FileServer server = new FileServer(exchange -> exchange.sendResponseHeaders(status, -1))) {
            assertFails(server, PATIENT, reason);
            assertEquals(1, server.requests());
        }
    }
}
