package org.ogl.sim;

/** The form of a simulation's true coefficient matrix A. */
public enum Structure {
    /** A Kronecker sum of self weights, a sparse node graph and a full feature graph: an {@link org.ogl.KsModel}. */
    KS,
    /** A Kronecker product R ⊗ L of two dense factors, which has no graph. */
    KP
}
