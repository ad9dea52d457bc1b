package org.ogl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An option that an estimator takes in its spec. Immutable. */
public final class Option {
    private final String name;
    private final String defaultValue;
    private final String description;

    /** Describes an option; {@link Setup} reads its value. */
    public Option(String name, String defaultValue, String description) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    /** The key, such as {@code half-life}. */
    public String name() {
        return name;
    }

    /** What holds when it is left out, as it would be typed where it can be. */
    public String defaultValue() {
        return defaultValue;
    }

    /** What it does, in a line. */
    public String description() {
        return description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option that
                && name.equals(that.name)
                && defaultValue.equals(that.defaultValue)
                && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, defaultValue, description);
    }

    @Override
    public String toString() {
        return name + "=" + defaultValue;
    }
}
