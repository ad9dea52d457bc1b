package org.ogl.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one series' past says of its coming change, for every row: how far it stands from exponential averages of
 * several spans, its last change, its drift, some of those averaged over the nodes, and for each cycle how its recent
 * turns departed from the steady shape.
 */
final class PastTerms {
    /** The places of the first terms. */
    static final int DRIFT = 2;

    private static final int[] SPANS = {2, 16, 4, 64, 256};
    private static final double[] CYCLE_GAINS = {1, 0.3, 0.08};

    private final List<Term> terms = new ArrayList<>();
    /** So many terms, from the first on, do not depend on the horizon. */
    private final int fixed;

    /** Values that are read so many rows before the origin; or, if they have a period, last at the target's phase. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Term(double[] values, int lag, int period) {
        int back(int horizon) {
            return period == 0 ? lag : Math.floorMod(-horizon, period);
        }
    }

    /**
     * The terms that so many rows can bear.
     *
     * @param values without gaps or steady cycles
     * @param pooled {@link #pooled} of the nodes' mean
     */
    PastTerms(double[] values, double[][] pooled, int rows, int[] cycles) {
        Arrays.stream(pooled(values)).forEach(this::add);
        Arrays.stream(pooled).forEach(this::add);
        for (int k = 2; k < SPANS.length; k++) {
            if (SPANS[k] < rows) {
                add(toAverage(values, 1.0 / SPANS[k]));
            }
        }
        add(toAverage(values, 0));
        add(toLastValue(values));
        List<Term> atTarget = new ArrayList<>();
        for (int period : cycles) {
            double[] toLevel = toMovingMean(values, period);
            add(toLevel);
            for (double gain : CYCLE_GAINS) {
                double[] shape = shape(toLevel, gain, period);
                add(shape);
                terms.add(new Term(shape, period, 0));
                atTarget.add(new Term(shape, 0, period));
            }
        }
        fixed = terms.size();
        terms.addAll(atTarget);
    }

    private void add(double[] values) {
        terms.add(new Term(values, 0, 0));
    }

    /** The terms that are also averaged over the nodes. They are linear in the values. */
    static double[][] pooled(double[] values) {
        double[] drift = new double[values.length];
        for (int t = 0; t < drift.length; t++) {
            drift[t] = (values[t] - values[0]) / (t + 8);
        }
        return new double[][] {toAverage(values, 1.0 / SPANS[0]), toAverage(values, 1.0 / SPANS[1]), drift};
    }

    /** From each value to the exponential average of it and those before, whose weights add up to 1. */
    private static double[] toAverage(double[] values, double gain) {
        double[] ways = new double[values.length];
        double way = 0;
        double weight = 1;
        for (int t = 1; t < values.length; t++) {
            weight = 1 + (1 - gain) * weight;
            way = (1 - 1 / weight) * (way + (values[t - 1] - values[t]));
            ways[t] = way;
        }
        return ways;
    }

    private static double[] toLastValue(double[] values) {
        double[] ways = new double[values.length];
        for (int t = 1; t < values.length; t++) {
            ways[t] = values[t - 1] - values[t];
        }
        return ways;
    }

    private static double[] toMovingMean(double[] values, int length) {
        double[] ways = new double[values.length];
        double mean = values[0];
        for (int t = 0; t < values.length; t++) {
            mean += (values[t] - values[Math.max(t - length, 0)]) / length;
            ways[t] = mean - values[t];
        }
        return ways;
    }

    /** The exponential average of the departures from the level at each phase, given the ways to it. */
    private static double[] shape(double[] toLevel, double gain, int period) {
        double[] means = new double[toLevel.length];
        double weight = 0;
        for (int start = 0; start < means.length; start += period) {
            weight = 1 + (1 - gain) * weight;
            double share = 1 / weight;
            int back = start == 0 ? 0 : period;
            for (int t = start, end = Math.min(start + period, means.length); t < end; t++) {
                means[t] = (1 - share) * means[t - back] - share * toLevel[t];
            }
        }
        return means;
    }

    int count() {
        return terms.size();
    }

    /** The terms at an origin for one horizon. */
    double[] at(int origin, int horizon) {
        double[] row = new double[count()];
        for (int k = 0; k < row.length; k++) {
            int back = terms.get(k).back(horizon);
            row[k] = origin < back ? 0 : terms.get(k).values[origin - back];
        }
        return row;
    }

    /** The same for several origins, by term and origin. */
    double[][] at(int[] origins, int horizon) {
        double[][] columns = new double[count()][];
        Arrays.setAll(columns, k -> at(k, origins, horizon));
        return columns;
    }

    /** The same of the terms that do not depend on the horizon. */
    double[][] fixedAt(int[] origins) {
        double[][] columns = new double[fixed][];
        Arrays.setAll(columns, k -> at(k, origins, 0));
        return columns;
    }

    /** One term at several origins. */
    double[] at(int term, int[] origins, int horizon) {
        double[] values = terms.get(term).values;
        int back = terms.get(term).back(horizon);
        double[] picked = new double[origins.length];
        for (int o = 0; o < origins.length; o++) {
            picked[o] = origins[o] < back ? 0 : values[origins[o] - back];
        }
        return picked;
    }
}
