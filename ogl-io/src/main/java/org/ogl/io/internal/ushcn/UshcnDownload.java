package org.ogl.io.internal.ushcn;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ogl.OglException;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Sha256;
import org.ogl.io.internal.table.Input;

/** Fetches USHCN v2.5 into a cache. A file enters the cache only once it is whole and sound. */
public final class UshcnDownload {
    public static final URI NOAA = URI.create("https://www.ncei.noaa.gov/pub/data/ushcn/v2.5/");

    private static final String STATIONS = "ushcn-v2.5-stations.txt";

    /** The names of the adjusted data, newest first. */
    private static final List<String> SUFFIXES = List.of("FLs.52j", "FLs.52i");

    private static final int ATTEMPTS = 4;
    private static final long LARGEST_FILE = 500_000_000;

    /** How many time-outs a whole file may take, so that a trickle ends too. */
    private static final int TIMEOUTS_A_FILE = 60;

    private final URI base;
    private final Path folder;
    private final Duration timeout;
    private final Duration firstPause;

    /** Waits 30 s for an answer, and 1, 2 and 4 s between attempts. */
    public UshcnDownload(URI base, Path cache) {
        this(base, cache, Duration.ofSeconds(30), Duration.ofSeconds(1));
    }

    UshcnDownload(URI base, Path cache, Duration timeout, Duration firstPause) {
        if (!List.of("http", "https").contains(String.valueOf(base.getScheme())) || base.getHost() == null) {
            throw new OglException(
                    "the address of USHCN must begin with http:// or https://, not " + Failures.quote(base.toString()));
        }
        this.base = base.toString().endsWith("/") ? base : URI.create(base + "/");
        // Two addresses may serve two releases, which must not be mixed.
        this.folder = cache.resolve("ushcn-" + Sha256.of(this.base.toString()).substring(0, 12));
        this.timeout = timeout;
        this.firstPause = firstPause;
    }

    /** Fetches what the cache lacks, and returns the folder to read. */
    public Path fetch(Consumer<String> log) {
        AtomicFile.folder(folder);
        List<List<String>> wanted = new ArrayList<>(List.of(List.of(STATIONS)));
        for (String element : UshcnReader.ELEMENTS) {
            wanted.add(SUFFIXES.stream()
                    .map(suffix -> "ushcn." + element + ".latest." + suffix + ".tar.gz")
                    .toList());
        }
        wanted.removeIf(names -> names.stream().anyMatch(name -> Files.exists(folder.resolve(name))));
        for (List<String> names : wanted) {
            if (names.stream().noneMatch(name -> fetch(name, log))) {
                throw failure(names.get(0), "the server has no such file");
            }
        }
        log.accept("USHCN is in " + folder + "; delete that folder to fetch a newer release.");
        return folder;
    }

    /** False if the server has no such file. */
    private boolean fetch(String name, Consumer<String> log) {
        log.accept("Fetching " + base.resolve(name));
        for (int attempt = 1; ; attempt++) {
            try {
                return download(name);
            } catch (IOException e) {
                String reason = e instanceof UnknownHostException ? "the host is unknown" : Failures.reason(e);
                if (attempt == ATTEMPTS) {
                    throw failure(name, reason + ", after " + ATTEMPTS + " attempts");
                }
                log.accept("That failed (" + reason + "); trying again");
                pause(firstPause.toMillis() << (attempt - 1));
            }
        }
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OglException("the download was interrupted", e);
        }
    }

    private OglException failure(String name, String reason) {
        return new OglException("cannot fetch " + base.resolve(name) + ": " + reason
                + ". You can save NOAA's files in a folder yourself, and give it with --ushcn");
    }

    private boolean download(String name) throws IOException {
        // Unlike HttpClient, this times out a body that stalls.
        HttpURLConnection connection =
                (HttpURLConnection) base.resolve(name).toURL().openConnection();
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        Path draft = Files.createTempFile(folder, ".fetching-", ".tmp");
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                return false;
            } else if (status >= 500 || status == 429 || status == HttpURLConnection.HTTP_CLIENT_TIMEOUT) {
                throw new IOException("HTTP status " + status);
            } else if (status != HttpURLConnection.HTTP_OK) {
                throw failure(name, "HTTP status " + status);
            }
            try (InputStream in = connection.getInputStream();
                    OutputStream out = Files.newOutputStream(draft)) {
                copy(in, out, connection.getContentLengthLong(), name);
            }
            check(draft, name);
            AtomicFile.write(folder.resolve(name), out -> Files.copy(draft, out));
            return true;
        } finally {
            connection.disconnect();
            Files.deleteIfExists(draft);
        }
    }

    private void copy(InputStream in, OutputStream out, long promised, String name) throws IOException {
        long began = System.nanoTime();
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = in.read(buffer)) >= 0; ) {
            total += read;
            if (Math.max(total, promised) > LARGEST_FILE) {
                throw failure(name, "it is larger than the limit of " + LARGEST_FILE + " bytes");
            } else if (System.nanoTime() - began > TIMEOUTS_A_FILE * timeout.toNanos()) {
                throw new SocketTimeoutException("it comes too slowly");
            }
            out.write(buffer, 0, read);
        }
        if (total < promised) {
            throw new EOFException();
        }
    }

    /** A proxy's error page, or an archive that is cut short, must not stay in the cache. */
    private static void check(Path file, String name) throws IOException {
        try (Input input = Input.of(file);
                InputStream in = input.open()) {
            if (name.equals(STATIONS) ? in.read() != 'U' : input.kind() != Input.Kind.TAR) {
                throw new IOException("the server sent something else");
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (OglException e) {
            throw new IOException(String.valueOf(e.getMessage()).replace(file.toString(), "it"), e);
        }
    }
}
