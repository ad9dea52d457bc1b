package org.ogl.experiments.internal.run;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.ogl.experiments.internal.codec.Bytes;
import org.ogl.experiments.internal.results.Trace;
import org.ogl.io.internal.AtomicFile;

/**
 * A folder of finished runs, a file each: a mark, the format's version, the key, the trace and its CRC-32C.
 *
 * <p>A file appears whole or not at all, so studies may share a folder and be killed at any moment. One that is damaged,
 * misplaced or of a newer format counts as absent.
 */
final class Cache {
    private static final long MARK = 0x4F474C2D52554E0AL; // "OGL-RUN\n"
    private static final int FORMAT = 1;

    private final Path folder;

    Cache(Path folder) {
        this.folder = folder;
    }

    private Path file(String key) {
        return folder.resolve(key.substring(0, 2)).resolve(key + ".run");
    }

    Optional<Trace> read(String key) {
        try {
            DataInputStream in = Bytes.reader(Files.readAllBytes(file(key)));
            if (in.readLong() != MARK
                    || in.readInt() != FORMAT
                    || !Bytes.readText(in).equals(key)) {
                return Optional.empty();
            }
            byte[] trace = Bytes.readBlock(in);
            return in.readInt() == checksum(trace) ? Optional.of(Trace.decode(trace)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void write(String key, Trace trace) {
        byte[] bytes = trace.encode();
        byte[] content = Bytes.of(out -> {
            out.writeLong(MARK);
            out.writeInt(FORMAT);
            Bytes.writeText(out, key);
            Bytes.writeBlock(out, bytes);
            out.writeInt(checksum(bytes));
        });
        AtomicFile.write(file(key), out -> out.write(content));
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
