package org.ogl;

import java.util.Objects;
import java.util.OptionalInt;
import org.ogl.internal.Checks;
import org.ogl.internal.lasso.LassoDynamics;
import org.ogl.internal.lasso.LassoSettings;
import org.ogl.internal.season.Dynamics;
import org.ogl.internal.season.SeasonalEstimator;

/**
 * The Kronecker-sum Lasso of Jiang, Bigot and Maabout (arXiv 2107.08020), {@code ks-lasso}. After each sample its model
 * minimises the mean of half the squared one-step errors plus λ F ‖A<sub>N</sub>‖₁, and λ follows the gradient of the
 * latest error. An update takes time and memory of order N²F², however many samples came before.
 */
public final class KsLasso extends KsEstimator {
    private final LassoDynamics dynamics;

    private KsLasso(Layout layout, int period, double halfLife, LassoDynamics dynamics) {
        super(new SeasonalEstimator<>(layout, period, halfLife, dynamics));
        this.dynamics = dynamics;
    }

    /** Starts from the defaults of {@code ks-lasso}, with period 1. */
    public static Builder builder() {
        return new Builder();
    }

    /** The present penalty λ, on the scale that was asked for. */
    public double penalty() {
        return dynamics.lambda();
    }

    /** How λ, η and their bounds are read. */
    public enum Scale {
        /** As in the paper's experiments: the objective has √(2F) · λ. */
        PUBLISHED,
        /** As in the objective's formula. */
        OBJECTIVE
    }

    /** The way to the minimum; all reach the same one. */
    public enum Solver {
        /** One pass over the sums for each sample; by far the fastest. */
        ACTIVE_SET,
        /** The paper's paths along λ and along the new sample. */
        HOMOTOPY,
        /** The paper's batch solver, accelerated proximal gradient. */
        FISTA
    }

    /** Collects the options; each method refuses a bad value at once, with an {@link OglException}. */
    public static final class Builder {
        private int period = 1;
        private double lambda = 0.03;
        private double eta = 5e-6;
        private Scale scale = Scale.PUBLISHED;
        private double floor;
        private double ceiling = Double.POSITIVE_INFINITY;
        private OptionalInt start = OptionalInt.empty();
        private Solver solver = Solver.ACTIVE_SET;
        private boolean directed;
        private double halfLife = SeasonalEstimator.NO_FORGETTING;

        private Builder() {}

        /** The trend's period, M: 0 is zero mean, and 1, the default, a constant mean. */
        public Builder period(int value) {
            period = Checks.period(value);
            return this;
        }

        /** The first penalty, λ₀; 0.03 by default. */
        public Builder lambda(double value) {
            lambda = Checks.nonNegative("lambda", value);
            return this;
        }

        /** The size of the penalty's gradient steps, η; 5e-6 by default, and 0 fixes the penalty. */
        public Builder eta(double value) {
            eta = Checks.nonNegative("eta", value);
            return this;
        }

        /** The scale of λ, η and their bounds; {@link Scale#PUBLISHED} by default. */
        public Builder scale(Scale value) {
            scale = Objects.requireNonNull(value, "scale");
            return this;
        }

        /** The least penalty that a step can reach; 0 by default. */
        public Builder floor(double value) {
            floor = Checks.nonNegative("floor", value);
            return this;
        }

        /** The greatest penalty that a step can reach; none by default. */
        public Builder ceiling(double value) {
            ceiling = Checks.nonNegative("ceiling", value);
            return this;
        }

        /** The number of pairs at the first solution: M + 2 or more, and max(20, M + 8) by default. */
        public Builder start(int value) {
            start = OptionalInt.of(Checks.atLeast("start", value, 2));
            return this;
        }

        /** The solver; {@link Solver#ACTIVE_SET} by default. */
        public Builder solver(Solver value) {
            solver = Objects.requireNonNull(value, "solver");
            return this;
        }

        /** Whether each direction of an edge has its own weight, in both graphs; false by default. */
        public Builder directed(boolean value) {
            directed = value;
            return this;
        }

        /** After how many samples one counts half; by default nothing is forgotten. */
        public Builder halfLife(double value) {
            halfLife = Checks.positive("half-life", value);
            return this;
        }

        /**
         * A new estimator that has seen no sample.
         *
         * @throws OglException if the options conflict, or the heap cannot hold this size
         */
        public KsLasso build(Layout layout) {
            if (floor > ceiling) {
                throw new OglException("floor (" + floor + ") must not be above ceiling (" + ceiling + ")");
            }
            int first = start.orElse(Dynamics.usualStart(period));
            if (first < period + 2) {
                throw new OglException("start must be " + (period + 2) + " or more with period " + period + ", not "
                        + first + ": the first pair of each phase only sets its mean");
            }
            LassoSettings settings = new LassoSettings(lambda, eta, scale, floor, ceiling, first, solver, directed);
            return new KsLasso(layout, period, halfLife, new LassoDynamics(layout, settings));
        }
    }
}
