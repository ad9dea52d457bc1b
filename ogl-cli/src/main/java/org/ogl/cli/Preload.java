package org.ogl.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.apache.commons.codec.digest.DigestUtils;
import org.ogl.EstimatorProvider;

/**
 * Searches the jars for estimators and uses the libraries that are slow to start, while the command's flags are parsed
 * and another core is idle.
 */
final class Preload extends Thread {
    Preload() {
        super("preload");
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            ServiceLoader.load(EstimatorProvider.class).stream().forEach(ServiceLoader.Provider::type);
            DigestUtils.getSha256Digest();
            ObjectMapper json = new ObjectMapper();
            json.readTree(json.writeValueAsString(Map.of("", List.of(1.0, "")))).toPrettyString();
        } catch (JsonProcessingException | ServiceConfigurationError | LinkageError e) {
            // The command will meet the same fault, if it matters.
        }
    }
}
