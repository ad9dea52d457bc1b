package org.ogl.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Saves or restores, so that one method lists an object's fields for both and the two cannot disagree:
 * {@code count = state.value(count); state.array(sums);}. Numbers are big-endian, and an array has its length first.
 */
public final class State {
    private static final int CHUNK = 1024;

    private final @Nullable DataInput in;
    private final @Nullable DataOutput out;
    private final int version;
    private final ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Double.BYTES);

    private State(@Nullable DataInput in, @Nullable DataOutput out, int version) {
        this.in = in;
        this.out = out;
        this.version = version;
    }

    public static State saving(DataOutput out, int version) {
        return new State(null, out, version);
    }

    public static State restoring(DataInput in, int version) {
        return new State(in, null, version);
    }

    public boolean isRestoring() {
        return in != null;
    }

    /** The version being read or written, for migrations. */
    public int version() {
        return version;
    }

    public long value(long value) throws IOException {
        if (out != null) {
            out.writeLong(value);
        }
        return in == null ? value : in.readLong();
    }

    public double value(double value) throws IOException {
        return Double.longBitsToDouble(value(Double.doubleToLongBits(value)));
    }

    public boolean value(boolean value) throws IOException {
        return bounded(value ? 1 : 0, 0, 1) == 1;
    }

    /** A count or an index, refused outside its bounds so that a damaged state cannot run wild. */
    public int bounded(int value, int least, int most) throws IOException {
        if (out != null) {
            out.writeInt(value);
        }
        int result = in == null ? value : in.readInt();
        if (result < least || result > most) {
            throw new IOException("the state holds " + result + " where " + least + " to " + most + " belongs");
        }
        return result;
    }

    public void array(double[] values) throws IOException {
        bounded(values.length, values.length, values.length);
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            if (out != null) {
                buffer.asDoubleBuffer().put(values, from, count);
                out.write(buffer.array(), 0, count * Double.BYTES);
            }
            if (in != null) {
                in.readFully(buffer.array(), 0, count * Double.BYTES);
                buffer.asDoubleBuffer().get(values, from, count);
            }
        }
    }

    public void array(double[][] rows) throws IOException {
        for (double[] row : rows) {
            array(row);
        }
    }

    public void array(long[] values) throws IOException {
        bounded(values.length, values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            values[i] = value(values[i]);
        }
    }

    public void array(boolean[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            values[i] = value(values[i]);
        }
    }
}
