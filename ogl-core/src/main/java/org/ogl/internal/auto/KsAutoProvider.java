package org.ogl.internal.auto;

import java.util.List;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.KsAuto;
import org.ogl.Option;
import org.ogl.Setup;
import org.ogl.internal.season.Dynamics;

/** Registers {@code ks-auto}. */
public final class KsAutoProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ks-auto";
    }

    @Override
    public String description() {
        return "OGL's own Kronecker-sum estimator: nothing to tune, and a standard error for each edge";
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option("half-life", "none", "after how many samples one counts half"),
                new Option("directed", "false", "whether each direction of an edge has its own weight"));
    }

    @Override
    public Estimator create(Setup setup) {
        KsAuto.Builder builder = KsAuto.builder().period(setup.period());
        setup.number("half-life").ifPresent(builder::halfLife);
        setup.flag("directed").ifPresent(builder::directed);
        return builder.build(setup.layout());
    }

    @Override
    public long samplesNeeded(Setup setup) {
        return 1L + Dynamics.usualStart(setup.period());
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        double size = setup.layout().size();
        return (JointSums.suits(setup.layout()) ? 20 : 2) * size * size;
    }
}
