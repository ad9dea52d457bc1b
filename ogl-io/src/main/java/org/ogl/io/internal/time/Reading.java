package org.ogl.io.internal.time;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to read a column of times. It remembers recent texts, since each stands in many rows. */
public final class Reading {
    static final int REMEMBERED = 1 << 16;

    private final Map<String, Moment> known = new HashMap<>();
    private final TimeFormat format;
    private final int century;

    public Reading(TimeFormat format, int century) {
        this.format = format;
        this.century = century;
    }

    public TimeFormat format() {
        return format;
    }

    public @Nullable Moment read(String text) {
        Moment time = known.get(text);
        if (time == null) {
            time = format.read(text, century);
            if (time != null) {
                if (known.size() == REMEMBERED) {
                    known.clear();
                }
                known.put(text, time);
            }
        }
        return time;
    }
}
