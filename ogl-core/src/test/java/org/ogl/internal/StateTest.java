package org.ogl.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StateTest {
    private static State reading(byte[] bytes) {
        return State.restoring(new DataInputStream(new ByteArrayInputStream(bytes)), 3);
    }

    /** The doubles fill more than two of the chunks that they are moved in. */
    @Test
    void numbersAreBigEndianAndAnArrayHasItsLengthFirst() throws IOException {
        double[] doubles = new Random(1).doubles(2500).toArray();
        ByteBuffer expected = ByteBuffer.allocate(20_040).putDouble(0.3).putInt(2500);
        Arrays.stream(doubles).forEach(expected::putDouble);
        expected.putInt(2).putLong(-5).putLong(6).putInt(1).putInt(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        State saving = State.saving(new DataOutputStream(bytes), 3);
        assertEquals(0.3, saving.value(0.3));
        saving.array(new double[][] {doubles});
        saving.array(new long[] {-5, 6});
        saving.array(new boolean[] {true, false});
        assertArrayEquals(expected.array(), bytes.toByteArray());

        State restoring = reading(expected.array());
        double[] read = new double[2500];
        long[] longs = new long[2];
        boolean[] flags = {false, true};
        assertEquals(0.3, restoring.value(9.0));
        restoring.array(read);
        restoring.array(longs);
        restoring.array(flags);
        assertArrayEquals(doubles, read);
        assertArrayEquals(new long[] {-5, 6}, longs);
        assertArrayEquals(new boolean[] {true, false}, flags);
        assertTrue(restoring.isRestoring());
        assertFalse(saving.isRestoring());
        assertEquals(3, restoring.version());
    }

    @Test
    void aCountOutsideItsBoundsIsRefused() throws IOException {
        byte[] two = {0, 0, 0, 2};
        assertEquals(2, reading(two).bounded(0, 2, 2));
        assertEquals(
                "the state holds 2 where 3 to 5 belongs",
                assertThrows(IOException.class, () -> reading(two).bounded(4, 3, 5))
                        .getMessage());
        assertThrows(IOException.class, () -> reading(two).value(true));
        assertThrows(IOException.class, () -> reading(two).array(new double[0]));
    }
}
