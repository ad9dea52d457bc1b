package org.ogl;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Checks that something is refused for the right reason. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String words, Executable action) {
        String message = assertThrows(OglException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }
}
