package org.ogl.baselines.internal.paper;

/** Registers {@code kp-lse}. */
public final class KpLseProvider extends KpProvider {
    public KpLseProvider() {
        super(KpMethod.LEAST_SQUARES, "A Kronecker product by alternating least squares (Chen, Xiao and Yang)");
    }
}
