package org.ogl.fit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ogl.EstimatorSpec;
import org.ogl.Layout;
import org.ogl.Setup;
import org.ogl.internal.Version;
import org.ogl.io.Timeline;

/** The part of a model file that any program can read: what was fitted to what. */
record ModelHeader(Setup setup, Timeline timeline, long samples) {
    private static final ObjectMapper JSON = new ObjectMapper();

    byte[] toBytes() throws IOException {
        ObjectNode json = JSON.createObjectNode();
        json.put("written_by", Version.current());
        json.put("estimator", setup.spec().toString());
        json.put("period", setup.period());
        json.put("samples", samples);
        json.put("timeline", timeline.toText());
        setup.layout().nodes().forEach(json.putArray("nodes")::add);
        setup.layout().features().forEach(json.putArray("features")::add);
        return JSON.writeValueAsBytes(json);
    }

    static ModelHeader parse(byte[] bytes) throws IOException {
        JsonNode json = JSON.readTree(bytes);
        long samples = json.path("samples").asLong(-1);
        if (samples < 0) {
            throw new IOException("its header does not count its samples");
        }
        Setup setup = Setup.of(
                EstimatorSpec.parse(json.path("estimator").asText()),
                Layout.of(names(json.path("nodes")), names(json.path("features"))),
                json.path("period").asInt(-1));
        return new ModelHeader(setup, Timeline.fromText(json.path("timeline").asText()), samples);
    }

    private static List<String> names(JsonNode array) {
        List<String> names = new ArrayList<>();
        array.forEach(name -> names.add(name.asText()));
        return names;
    }
}
