package org.ogl;

/** A refusal of bad input. Its message names the cause and the place, and is fit to show to a user as it is. */
public class OglException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses with a message for the user. */
    public OglException(String message) {
        super(message);
    }

    /** Refuses with a message for the user, keeping the failure behind it. */
    public OglException(String message, Throwable cause) {
        super(message, cause);
    }
}
