package org.ogl.baselines.internal.paper;

/** Registers {@code kp-proj}. */
public final class KpProjProvider extends KpProvider {
    public KpProjProvider() {
        super(KpMethod.PROJECTION, "The Kronecker product nearest to least squares (Chen, Xiao and Yang)");
    }
}
