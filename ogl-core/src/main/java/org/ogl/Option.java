package org.ogl;

/**
 * An option that an estimator takes in its spec.
 *
 * @param name the key, such as {@code half-life}
 * @param defaultValue what holds when it is left out, as it would be typed where it can be
 * @param description what it does, in a line
 */
public record Option(String name, String defaultValue, String description) {}
