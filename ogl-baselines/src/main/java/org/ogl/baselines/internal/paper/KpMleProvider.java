package org.ogl.baselines.internal.paper;

/** Registers {@code kp-mle}. */
public final class KpMleProvider extends KpProvider {
    public KpMleProvider() {
        super(
                KpMethod.LIKELIHOOD,
                "A Kronecker product by maximum likelihood, with Kronecker noise (Chen, Xiao and Yang)");
    }
}
