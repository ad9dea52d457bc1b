package org.ogl.sim;

import java.util.Locale;
import java.util.Objects;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.Trend;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;

/**
 * A random truth and the series that it makes: x<sub>t</sub> = A x<sub>t−1</sub> + z<sub>t</sub>, plus a periodic trend.
 *
 * <p>Every free weight of A is drawn from ±U(1, 2), and A is then divided by 1.2‖A‖₂. The trend in phase m is
 * 5·sin(πm/M) plus an N(0, 1) offset per series. Equal settings give equal bits on every JVM. Immutable.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.builder(Structure.KS, 20, 5).seed(7).build();
 * Generator series = simulation.start();
 * for (int t = 0; t <= 800; t++) {
 *     estimator.update(series.next().sample());
 * }
 * }</pre>
 */
public final class Simulation {
    private static final double NORM = 1 / 1.2;
    private static final double AMPLITUDE = 5;
    private static final long NEVER = Long.MAX_VALUE;

    private final Layout layout;
    private final long seed;
    private final long breakAt;
    private final double missingShare;
    private final double degreesOfFreedom;
    private final String settings;
    private final Trend trend;
    private final LinearModel first;
    private final LinearModel last;
    private final @Nullable CorrelatedNoise correlation;

    private Simulation(Builder builder) {
        layout = builder.layout;
        seed = builder.seed;
        breakAt = builder.breakAt;
        missingShare = builder.missingShare;
        degreesOfFreedom = builder.degreesOfFreedom;
        settings = builder.toString();
        trend = drawTrend(layout.size(), builder.period, Draws.TREND.from(seed));
        RandomGenerator nodes = Draws.NODE_GRAPH.from(seed);
        first = drawTruth(builder, trend, nodes);
        last = breakAt == NEVER ? first : drawTruth(builder, trend, nodes);
        correlation =
                builder.noise == Noise.WHITE ? null : new CorrelatedNoise(layout.size(), Draws.NOISE_SHAPE.from(seed));
    }

    /** Starts the settings of a simulation with N nodes, named n0, n1, …, and F features, named f0, f1, …. */
    public static Builder builder(Structure structure, int nodes, int features) {
        return new Builder(structure, Layout.of(nodes, features));
    }

    private static Trend drawTrend(int size, int period, RandomGenerator random) {
        double[] wave = new double[period];
        for (int phase = 0; phase < period; phase++) {
            wave[phase] = AMPLITUDE * StrictMath.sin(Math.PI * phase / period);
        }
        double[][] means = new double[period][size];
        for (int i = 0; i < size; i++) {
            double offset = random.nextGaussian();
            for (int phase = 0; phase < period; phase++) {
                means[phase][i] = wave[phase] + offset;
            }
        }
        return Trend.of(means);
    }

    private static LinearModel drawTruth(Builder builder, Trend trend, RandomGenerator nodes) {
        return switch (builder.structure) {
            case KS ->
                KsTruth.draw(builder.layout, builder.edges, builder.seed, nodes, NORM)
                        .withTrend(trend);
            case KP -> new KpTruth(builder.layout, trend, builder.seed, nodes, NORM);
        };
    }

    /** The nodes and features. */
    public Layout layout() {
        return layout;
    }

    /** The trend's period, M. */
    public int period() {
        return trend.period();
    }

    /** The model that makes a row, with its trend: a {@link org.ogl.KsModel} for {@link Structure#KS}. */
    public LinearModel truth(long row) {
        return row < breakAt ? first : last;
    }

    /** The series from its start; the same at every call. */
    public Generator start() {
        return new Generator(this, trend, correlation, degreesOfFreedom);
    }

    /** The first samples of the series, all in memory, one row each. */
    public double[][] samples(int length) {
        Heap.require(8.0 * Checks.atLeast("length", length, 0) * layout.size(), length + " samples", layout, "");
        Generator series = start();
        double[][] rows = new double[length][];
        for (int row = 0; row < length; row++) {
            rows[row] = series.next().sample();
        }
        return rows;
    }

    long seed() {
        return seed;
    }

    double missingShare() {
        return missingShare;
    }

    /** Every setting, the seed included. */
    @Override
    public String toString() {
        return settings;
    }

    /** The settings of a simulation. Each method refuses a bad value at once. */
    public static final class Builder {
        private static final int DEFAULT_PERIOD = 12;
        private static final int EDGES_PER_HUNDRED_NODES = 35;
        /** Two copies of an edge while it is drawn and scaled, and one that is kept from before a break. */
        private static final int BYTES_PER_EDGE = 240;

        private static final int WORKING_ARRAYS = 24;

        private final Structure structure;
        private final Layout layout;
        private int period = DEFAULT_PERIOD;
        private int edges;
        private Noise noise = Noise.CORRELATED;
        private double degreesOfFreedom = Double.POSITIVE_INFINITY;
        private double missingShare;
        private long breakAt = NEVER;
        private long seed;

        private Builder(Structure structure, Layout layout) {
            this.structure = structure;
            this.layout = layout;
            edges = (int) ((EDGES_PER_HUNDRED_NODES * (long) layout.nodeCount() + 50) / 100);
        }

        /** The trend's period: 12 by default; 1 is a constant mean and 0 none. */
        public Builder period(int phases) {
            period = Checks.period(phases);
            return this;
        }

        /** The number of edges between nodes: 0.35·N, rounded, by default. {@link Structure#KP} ignores it. */
        public Builder edges(int count) {
            long pairs = pairs(layout.nodeCount());
            if (count < 0 || count > pairs) {
                throw new OglException("edges must be from 0 to " + pairs + ", the pairs of " + layout.nodeCount()
                        + " nodes, not " + count);
            }
            edges = count;
            return this;
        }

        /** How the noise is shared between series: correlated by default. */
        public Builder noise(Noise kind) {
            noise = Objects.requireNonNull(kind, "noise");
            return this;
        }

        /**
         * Gives the noise heavy tails: each independent part follows Student's t law, scaled to keep its variance.
         *
         * @param degrees above 2; the default, infinity, is Gaussian
         */
        public Builder degreesOfFreedom(double degrees) {
            if (!(degrees > 2)) {
                throw new OglException(
                        "student-t noise needs more than 2 degrees of freedom to have a variance, not " + degrees);
            }
            degreesOfFreedom = degrees;
            return this;
        }

        /** The chance that a cell is missing, for each independently: 0 by default. */
        public Builder missingShare(double share) {
            if (!(share >= 0 && share < 1)) {
                throw new OglException("missing-share must be 0 or more, and below 1, not " + share);
            }
            missingShare = share;
            return this;
        }

        /**
         * From this row on, a new node graph (for {@link Structure#KP}, a new node factor) holds. The other weights keep
         * their proportions, and ‖A‖₂ stays the same.
         */
        public Builder breakAt(long row) {
            if (row < 1) {
                throw new OglException("break-at must be 1 or more, not " + row);
            }
            breakAt = row;
            return this;
        }

        /** The seed of everything that is drawn: 0 by default. Neighbouring seeds give unrelated simulations. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Draws the truth; refuses a size that the heap cannot hold. The builder can be used again. */
        public Simulation build() {
            double nodes = layout.nodeCount();
            double features = layout.featureCount();
            double truth = structure == Structure.KS
                    ? BYTES_PER_EDGE * (edges + (double) pairs(layout.featureCount()))
                    : 2.0 * Double.BYTES * (nodes * nodes + 2 * features * features);
            double series = (2.0 * period + WORKING_ARRAYS) * Double.BYTES * layout.size();
            Heap.require(truth + series, "this simulation", layout, "");
            return new Simulation(this);
        }

        private static long pairs(int vertices) {
            return vertices * (vertices - 1L) / 2;
        }

        @Override
        public String toString() {
            return (structure + ":nodes=" + layout.nodeCount() + ",features=" + layout.featureCount() + ",period="
                            + period + (structure == Structure.KS ? ",edges=" + edges : "") + ",noise=" + noise
                            + (Double.isInfinite(degreesOfFreedom) ? "" : ",degrees-of-freedom=" + degreesOfFreedom)
                            + (missingShare == 0 ? "" : ",missing-share=" + missingShare)
                            + (breakAt == NEVER ? "" : ",break-at=" + breakAt) + ",seed=" + seed)
                    .toLowerCase(Locale.ROOT);
        }
    }
}
