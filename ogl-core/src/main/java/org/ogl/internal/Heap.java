package org.ogl.internal;

import java.util.Locale;
import org.ogl.Layout;
import org.ogl.OglException;

/** Refuses, before anything is allocated, what the heap cannot hold. */
public final class Heap {
    /** The rest is left to the collector, the data and the caller. */
    private static final double USABLE_SHARE = 0.8;

    private Heap() {}

    /** Whether that many bytes fit. Sizes are doubles, so that working them out cannot overflow. */
    public static boolean holds(double bytes) {
        return bytes <= USABLE_SHARE * (double) Runtime.getRuntime().maxMemory();
    }

    /**
     * Refuses a size that does not fit, saying what it needs.
     *
     * @param alternative what would work instead, as a clause such as "use ks-lasso"; may be empty
     */
    public static void require(double bytes, String what, Layout layout, String alternative) {
        if (!holds(bytes)) {
            long gigabytes = (long) Math.ceil(1.1 * bytes / USABLE_SHARE / (1 << 30));
            double heap = (double) Runtime.getRuntime().maxMemory();
            String usable = bytes < heap ? ", of which it may take " + describe(USABLE_SHARE * heap) : "";
            throw new OglException(what + " needs " + describe(bytes) + " at " + layout + ", but the heap holds "
                    + describe(heap) + usable + ". Raise it (JAVA_OPTS=-Xmx" + gigabytes
                    + "g), "
                    + (alternative.isEmpty() ? "or use fewer nodes" : "use fewer nodes, or " + alternative));
        }
    }

    /** A size in MB or GB. */
    public static String describe(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / 1e6))
                : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }
}
