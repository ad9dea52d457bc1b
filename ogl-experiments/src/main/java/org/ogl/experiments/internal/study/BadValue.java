package org.ogl.experiments.internal.study;

import org.ogl.OglException;

/** The refusal of one key's value, so that a study file can name that key's line. */
final class BadValue extends OglException {
    private static final long serialVersionUID = 1L;

    private final String key;

    BadValue(String key, String message) {
        super(message);
        this.key = key;
    }

    String key() {
        return key;
    }
}
