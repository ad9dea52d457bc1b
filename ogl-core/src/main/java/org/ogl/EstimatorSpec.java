package org.ogl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An estimator's name and options, written {@code name} or {@code name:key=value,key=value}. Immutable. */
public final class EstimatorSpec {
    private final String name;
    private final Map<String, String> options;

    private EstimatorSpec(String name, Map<String, String> options) {
        this.name = name;
        this.options = Collections.unmodifiableMap(options);
    }

    /** Reads a spec; refuses one that is malformed or gives a key twice. */
    public static EstimatorSpec parse(String text) {
        String[] halves = text.split(":", 2);
        String name = halves[0].strip();
        if (name.isEmpty() || name.contains("=") || name.contains(",")) {
            throw malformed(text, "it must start with a name");
        }
        Map<String, String> options = new LinkedHashMap<>();
        if (halves.length == 2) {
            for (String option : halves[1].split(",", -1)) {
                String[] sides = option.split("=", 2);
                if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                    throw malformed(text, "'" + option + "' is not key=value");
                }
                if (options.put(sides[0].strip(), sides[1].strip()) != null) {
                    throw malformed(text, "'" + sides[0].strip() + "' is given twice");
                }
            }
        }
        return new EstimatorSpec(name, options);
    }

    private static OglException malformed(String text, String cause) {
        return new OglException(
                "cannot read the estimator '" + text + "': " + cause + "; write name or name:key=value,key=value");
    }

    /** The estimator's name. */
    public String name() {
        return name;
    }

    /** The options that were given, in their order. */
    public Map<String, String> options() {
        return options;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EstimatorSpec that && name.equals(that.name) && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + options.hashCode();
    }

    @Override
    public String toString() {
        return options.isEmpty()
                ? name
                : options.entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining(",", name + ":", ""));
    }
}
