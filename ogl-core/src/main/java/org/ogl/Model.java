package org.ogl;

import java.util.Optional;

/**
 * What an estimator has learnt at one moment, as an immutable value. One with coefficients is a {@link LinearModel},
 * one with a node graph is a {@link GraphModel}, and a {@link KsModel} is both.
 */
public interface Model {
    /** The nodes and features that it describes. */
    Layout layout();

    /** The seasonal means, if it has any. */
    default Optional<Trend> trend() {
        return Optional.empty();
    }
}
