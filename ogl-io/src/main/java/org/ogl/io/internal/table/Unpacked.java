package org.ogl.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.io.input.ProxyInputStream;
import org.ogl.OglException;
import org.ogl.internal.Heap;
import org.ogl.io.internal.Limits;

/** A stream that refuses to give more than the limits allow, as soon as it has. */
final class Unpacked extends ProxyInputStream {
    private final String name;
    private long count;

    Unpacked(InputStream unpacking, String name) {
        super(unpacking);
        this.name = name;
    }

    /** Refuses this many bytes from that many. */
    static void check(long unpacked, long packed, String name) {
        if (unpacked > Limits.UNPACKED
                || (unpacked > Limits.FREELY_UNPACKED && unpacked / Limits.PACKING_RATIO > packed)) {
            throw new OglException(
                    name + " unpacks past the limit of " + Limits.PACKING_RATIO + " times its size, or of "
                            + Heap.describe((double) Limits.UNPACKED) + "; if it is sound, give it as a plain file");
        }
    }

    @Override
    protected void afterRead(int bytes) {
        count += Math.max(0, bytes);
        check(count, in instanceof InputStreamStatistics packed ? packed.getCompressedCount() : count, name);
    }

    /** By reading, so that what is skipped counts. */
    @Override
    public long skip(long bytes) throws IOException {
        return Math.max(0, read(new byte[(int) Math.min(Math.max(0, bytes), 1 << 16)]));
    }
}
