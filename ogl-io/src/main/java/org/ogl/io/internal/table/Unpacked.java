package org.ogl.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.ogl.OglException;
import org.ogl.internal.Heap;
import org.ogl.io.internal.Limits;

/** A stream that refuses to unpack more than its packed size makes likely. */
public final class Unpacked extends ProxyInputStream {
    private final String name;
    private final long limit;
    private long count;

    public Unpacked(InputStream unpacking, long packedSize, String name) {
        super(unpacking);
        this.name = name;
        this.limit = limit(packedSize);
    }

    public static long limit(long packedSize) {
        return Math.min(Limits.UNPACKED, Math.max(Limits.FREELY_UNPACKED, Limits.PACKING_RATIO * packedSize));
    }

    public static OglException refusal(String name, long limit) {
        return new OglException(name + " unpacks to more than " + Heap.describe((double) limit) + ", the limit for its"
                + " size (" + Limits.PACKING_RATIO + " times itself, and at most "
                + Heap.describe((double) Limits.UNPACKED) + "); if it is sound, unpack it first");
    }

    @Override
    protected void afterRead(int bytes) throws IOException {
        count += Math.max(0, bytes);
        if (count > limit) {
            throw refusal(name, limit);
        }
    }

    /** By reading, so that what is skipped counts. */
    @Override
    public long skip(long bytes) throws IOException {
        return Math.max(0, read(new byte[(int) Math.min(Math.max(0, bytes), 1 << 16)]));
    }
}
