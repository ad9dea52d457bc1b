package org.ogl.internal.auto;

import java.io.IOException;
import org.ogl.internal.State;

/** The sums of products of past pairs, and what is known of their noise. */
interface Sums {
    void add(Batch batch);

    /** Weighs the series by the residuals of the last solution. The equations hold until the next {@link #add}. */
    Equations weigh(Coefficients last, Tally tally, Priors priors);

    /** Adds to each unknown cell the error that the known cells' errors predict there. */
    void refineGaps(double[] expected, double[] deviation, boolean[] known);

    void exchange(State state) throws IOException;
}
