package org.ogl;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Saves the whole state of an {@link Estimator} or a {@link Forecaster}, to go on as if it had never stopped. */
public interface Resumable {
    /** The version of what {@link #save} writes. Raise it when that changes, and keep reading the older ones. */
    default int stateVersion() {
        return 1;
    }

    /** Writes the state. The layout, period and options are the caller's to keep. */
    void save(DataOutput out) throws IOException;

    /**
     * Reads a state into an estimator that has seen no sample and was set up like the one that saved it. Discard the
     * estimator if this fails.
     *
     * @param version the {@link #stateVersion} that wrote the state
     */
    void restore(DataInput in, int version) throws IOException;
}
