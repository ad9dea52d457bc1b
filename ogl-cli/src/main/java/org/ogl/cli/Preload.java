package org.ogl.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Uses the libraries that are slow to start, while the command's flags are parsed and another core is idle. Together
 * they take a tenth of a small fit's time.
 */
final class Preload extends Thread {
    private final boolean writesGraphs;

    Preload(String... args) {
        super("preload");
        setDaemon(true);
        writesGraphs = args.length > 0 && args[0].equals("fit");
    }

    @Override
    public void run() {
        try {
            ObjectMapper json = new ObjectMapper();
            DigestUtils.getSha256Digest();
            json.readTree(json.writeValueAsString(Map.of("", List.of(1.0, "")))).toPrettyString();
            if (writesGraphs) {
                TransformerFactory.newInstance()
                        .newTransformer()
                        .transform(new DOMSource(), new StreamResult(Writer.nullWriter()));
            }
        } catch (JsonProcessingException | TransformerException e) {
            // The command will meet the same fault, if it matters.
        }
    }
}
