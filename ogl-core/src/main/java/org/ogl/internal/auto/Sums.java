package org.ogl.internal.auto;

import java.io.IOException;
import java.util.List;
import org.ogl.internal.State;

/** The sums of products of past pairs, and what is known of their noise. */
interface Sums {
    void add(Batch batch);

    /** Sxx between two series. */
    double xx(int a, int b);

    /** Syx between two series of one node or of one feature. */
    double yx(int target, int source);

    /** New regressions of every series on all, as far as these sums allow any. */
    List<Ridge> ridges();

    /** Weighs the series by the residuals of the last solution. The equations hold until the next {@link #add}. */
    Equations weigh(Coefficients last, Tally tally, Priors priors);

    /** Adds to each unknown cell the error that the known cells' errors predict there. */
    void refineGaps(double[] expected, double[] deviation, boolean[] known);

    void exchange(State state) throws IOException;
}
