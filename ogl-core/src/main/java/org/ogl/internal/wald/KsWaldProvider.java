package org.ogl.internal.wald;

import java.util.List;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.KsWald;
import org.ogl.Option;
import org.ogl.Setup;
import org.ogl.internal.ols.Ols;

/** Registers {@code ks-wald}. */
public final class KsWaldProvider implements EstimatorProvider {
    @Override
    public String name() {
        return "ks-wald";
    }

    @Override
    public String description() {
        return "The paper's low-dimensional procedure: least squares, projected, with node edges chosen by Wald tests";
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option("level", "0.1", "the tests' significance level; a higher one keeps more edges"),
                new Option("test", "chi2", "the statistic's reference distribution: chi2 or f"),
                new Option("search", "bisection", "how the number of zero edges is found: bisection or sequential"),
                new Option("variance", "plain", "the noise estimate: plain, or corrected for the weights fitted"));
    }

    @Override
    public Estimator create(Setup setup) {
        KsWald.Builder builder = KsWald.builder().period(setup.period());
        setup.number("level").ifPresent(builder::level);
        setup.choice("test", KsWald.Test.class).ifPresent(builder::test);
        setup.choice("search", KsWald.Search.class).ifPresent(builder::search);
        setup.choice("variance", KsWald.Variance.class).ifPresent(builder::variance);
        return builder.build(setup.layout());
    }

    @Override
    public long samplesNeeded(Setup setup) {
        KsWald.Test test = setup.choice("test", KsWald.Test.class).orElse(KsWald.Test.CHI2);
        return Ols.samplesFor(WaldDynamics.pairsNeeded(setup.layout(), test), setup.period());
    }

    @Override
    public double operationsPerUpdate(Setup setup) {
        return WaldDynamics.operations(setup.layout());
    }
}
