package org.ogl.bench.internal;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How a workload's cost has changed, as a factor with its 95% interval, from one figure for each JVM on either side.
 * JVMs compile the same code differently, so the spread between them is the error that matters.
 */
record Change(String workload, double factor, double low, double high, List<Double> before, List<Double> now) {
    /** A slowdown counts once the whole interval lies above this. */
    static final double ALLOWED = 1.08;

    /** Below this no more JVMs are spent. It lies far enough under 1.3 that one lucky JVM cannot hide such a loss. */
    private static final double SUSPECT = 1.13;
    /** A few JVMs may agree by luck; the log of a cost is never taken to vary less than this. */
    private static final double LEAST_SPREAD = 0.03;

    private static final int FEWEST_TO_CONVICT = 4;

    static Change of(String workload, List<Double> before, List<Double> now) {
        DescriptiveStatistics old = logarithms(before);
        DescriptiveStatistics fresh = logarithms(now);
        int freedom = Math.max(1, before.size() + now.size() - 2);
        double pooled = (old.getVariance() * (before.size() - 1) + fresh.getVariance() * (now.size() - 1)) / freedom;
        double margin = new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.max(Math.sqrt(pooled), LEAST_SPREAD)
                * Math.sqrt(1.0 / before.size() + 1.0 / now.size());
        double shift = fresh.getMean() - old.getMean();
        return new Change(
                workload,
                Math.exp(shift),
                Math.exp(shift - margin),
                Math.exp(shift + margin),
                List.copyOf(before),
                List.copyOf(now));
    }

    private static DescriptiveStatistics logarithms(List<Double> costs) {
        return Timing.statistics(costs.stream().map(Math::log).toList());
    }

    boolean slower() {
        return now.size() >= FEWEST_TO_CONVICT && factor > SUSPECT && low > ALLOWED;
    }

    /** Whether more JVMs are needed to tell. */
    boolean unsettled() {
        return factor > SUSPECT && !slower();
    }
}
