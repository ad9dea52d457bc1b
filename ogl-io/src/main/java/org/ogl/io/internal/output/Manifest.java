package org.ogl.io.internal.output;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.ogl.io.internal.AtomicFile;

/** A folder's record of which kind of result wrote which files: {@code {"fit": {"self.csv": SHA-256, …}, …}}. */
final class Manifest {
    static final String NAME = ".ogl-files.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final ObjectNode kinds;

    private Manifest(ObjectNode kinds) {
        this.kinds = kinds;
    }

    /** One that is damaged vouches for nothing, like one that is absent. */
    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        try {
            JsonNode read = Files.exists(file) ? JSON.readTree(Files.readAllBytes(file)) : null;
            return new Manifest(read instanceof ObjectNode kinds ? kinds : JSON.createObjectNode());
        } catch (JacksonException damaged) {
            return new Manifest(JSON.createObjectNode());
        }
    }

    static String digest(Path file) throws IOException {
        return new DigestUtils(DigestUtils.getSha256Digest()).digestAsHex(file);
    }

    /** Each file's digest, by its name. A folder may come from anywhere, so names that lead out of it are dropped. */
    Map<String, String> files(ResultKind kind) {
        Map<String, String> files = new TreeMap<>();
        kinds.path(kind.key())
                .properties()
                .forEach(file -> files.put(file.getKey(), file.getValue().asText()));
        files.keySet().removeIf(name -> !name.matches("([^./\\\\:][^/\\\\:]*/)*[^./\\\\:][^/\\\\:]*"));
        return files;
    }

    Optional<ResultKind> writer(String name) {
        return Arrays.stream(ResultKind.values())
                .filter(kind -> kinds.path(kind.key()).has(name))
                .findFirst();
    }

    /** Writes this record into a folder, with these files as the whole result of that kind. */
    void write(Path folder, ResultKind kind, Map<String, String> files) {
        ObjectNode next = kinds.deepCopy();
        for (JsonNode other : next) {
            if (other instanceof ObjectNode names) {
                names.remove(files.keySet());
            }
        }
        files.forEach(next.putObject(kind.key())::put);
        AtomicFile.writeString(folder.resolve(NAME), next.toPrettyString() + "\n");
    }
}
