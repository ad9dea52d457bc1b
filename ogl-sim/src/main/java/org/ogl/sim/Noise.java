package org.ogl.sim;

/** How a simulation's noise is shared between its series. */
public enum Noise {
    /** Variances from U(0, 1) along random orthogonal directions, plus one common shock of variance N·F. */
    CORRELATED,
    /** Independent in every cell, with variance 1. */
    WHITE
}
