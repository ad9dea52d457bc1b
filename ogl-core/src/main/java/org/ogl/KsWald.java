package org.ogl;

import java.util.Objects;
import java.util.Optional;
import org.ogl.internal.Checks;
import org.ogl.internal.season.SeasonalEstimator;
import org.ogl.internal.wald.WaldDynamics;

/**
 * The low-dimensional procedure of Jiang, Bigot and Maabout (arXiv 2107.08020), {@code ks-wald}: least squares,
 * projected on the Kronecker sums, with as many of the smallest node edges set to zero as a Wald test allows.
 *
 * <p>It has a model a few samples after the first N·F + M. Its memory grows as N⁴ and the time of a result as N⁶, so it
 * suits a few dozen nodes. Samples whose results nobody asks for, and that have no gap, cost only (NF)².
 *
 * <pre>{@code
 * KsWald learner = KsWald.builder().period(12).level(0.05).build(layout);
 * samples.forEach(learner::update);
 * Graph graph = learner.model().orElseThrow().nodeGraph();
 * }</pre>
 */
public final class KsWald extends KsEstimator {
    private final WaldDynamics dynamics;

    private KsWald(Layout layout, int period, WaldDynamics dynamics) {
        super(new SeasonalEstimator<>(layout, period, SeasonalEstimator.NO_FORGETTING, dynamics));
        this.dynamics = dynamics;
    }

    /** Starts from the defaults of {@code ks-wald}, with period 1. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The Wald statistics of "the p smallest node edges are zero", for p = 1, 2, …. Edges that are held at zero for lack
     * of observations are not among them.
     *
     * @return a new array; empty while there is no model
     */
    public Optional<double[]> statistics() {
        return dynamics.ready() ? Optional.of(dynamics.statistics()) : Optional.empty();
    }

    /** The distribution that the statistic for p edges is compared with. */
    public enum Test {
        /** χ²(p). */
        CHI2,
        /** p · F(p, t − NF − 1), which keeps fewer edges on a short series. */
        F
    }

    /** How the number of zero edges is found. Rejection is not monotone in that number, so the two can differ. */
    public enum Search {
        /** All if the full set passes, none if the smallest edge fails, and otherwise by bisection. */
        BISECTION,
        /** The last number before the first rejection. */
        SEQUENTIAL
    }

    /** The divisor of the residual sum of squares. */
    public enum Variance {
        /** t, which understates the noise and keeps too many edges while t is near NF. */
        PLAIN,
        /** t − NF − M, the residual degrees of freedom. */
        CORRECTED
    }

    /** Collects the options, and refuses a bad one at once with an {@link OglException}. */
    public static final class Builder {
        private int period = 1;
        private double level = 0.1;
        private Test test = Test.CHI2;
        private Search search = Search.BISECTION;
        private Variance variance = Variance.PLAIN;

        private Builder() {}

        /** The trend's period, M: 0 is zero mean, and 1, the default, a constant mean. */
        public Builder period(int samples) {
            period = Checks.period(samples);
            return this;
        }

        /** The tests' significance level, between 0 and 1; 0.1 by default, and a higher one keeps more edges. */
        public Builder level(double significance) {
            level = Checks.probability("level", significance);
            return this;
        }

        /** The reference distribution; {@link Test#CHI2} by default. */
        public Builder test(Test choice) {
            test = Objects.requireNonNull(choice, "test");
            return this;
        }

        /** The search; {@link Search#BISECTION} by default. */
        public Builder search(Search choice) {
            search = Objects.requireNonNull(choice, "search");
            return this;
        }

        /** The noise estimate; {@link Variance#PLAIN} by default. */
        public Builder variance(Variance choice) {
            variance = Objects.requireNonNull(choice, "variance");
            return this;
        }

        /**
         * A new estimator that has seen no sample.
         *
         * @throws OglException if the heap cannot hold it
         */
        public KsWald build(Layout layout) {
            return new KsWald(layout, period, new WaldDynamics(layout, level, test, search, variance));
        }
    }
}
