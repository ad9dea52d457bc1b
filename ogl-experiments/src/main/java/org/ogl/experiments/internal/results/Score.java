package org.ogl.experiments.internal.results;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A mean over runs and its standard error; each is NaN where there is none. */
public record Score(double mean, double se) {
    /** Of the runs that have a score. */
    public static Score of(double[] runs) {
        SummaryStatistics scores = new SummaryStatistics();
        Arrays.stream(runs).filter(run -> !Double.isNaN(run)).forEach(scores::addValue);
        long count = scores.getN();
        return new Score(
                scores.getMean(), count < 2 ? Double.NaN : scores.getStandardDeviation() / Math.sqrt((double) count));
    }
}
