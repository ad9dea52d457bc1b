package org.ogl.experiments.internal.subject;

import java.util.List;
import java.util.Optional;
import org.ogl.Model;
import org.ogl.Setup;

/**
 * An estimator under study, in this JVM or in another process. Whatever it returns has been checked, and whatever it
 * does wrong is a {@link Fault}. For one thread.
 */
public interface Subject extends AutoCloseable {
    /** Begins a new estimator, in place of any earlier one. */
    void start(Setup setup);

    /** Gives it a sample, and asks for that many forecasts; 0 asks for none. */
    Reply step(double[] sample, int forecasts);

    /** Its model. Dense coefficients may be left out unless they are asked for. */
    Optional<Model> model(boolean withCoefficients);

    default List<String> warnings() {
        return List.of();
    }

    /** Its state, if it offers to save one. */
    default Optional<byte[]> save() {
        return Optional.empty();
    }

    /** Reads a saved state into the estimator just begun. */
    default void restore(byte[] state) {
        throw new Fault("cannot restore a state");
    }

    /** Overwrites the arrays that the last step passed and got back, as a caller is free to. */
    default void spoilArrays() {}

    /** Ends every process that it started. */
    @Override
    default void close() {}
}
