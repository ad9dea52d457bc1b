package org.ogl.internal.lasso;

/** Minimises a {@link Problem} over its free unknowns, holding at 0 each edge that would change sign. */
interface Descent {
    /** Moves the problem's point to the minimum. */
    void descend(double penalty);

    /** Makes ready for {@link #slope} at a point that {@link #descend} did not reach. */
    void prepare();

    /** dx/dτ = −H⁻¹ sign over the free unknowns, in an array that the next call reuses. */
    double[] slope();
}
