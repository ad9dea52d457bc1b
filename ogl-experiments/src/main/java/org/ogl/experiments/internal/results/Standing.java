package org.ogl.experiments.internal.results;

/** Whether an estimator's scores can be set beside the others'. */
public enum Standing {
    /** Scored on the common steps, ranked and tested. */
    OK,
    /** Scored apart: it began after the others, or cannot see as far. */
    LATE,
    /** Not scored. */
    FAILED
}
