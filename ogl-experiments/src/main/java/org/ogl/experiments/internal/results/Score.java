package org.ogl.experiments.internal.results;

/** A mean over runs and its standard error; each is NaN where there is none. */
public record Score(double mean, double se) {
    /** Of the runs that have a score. */
    public static Score of(double[] runs) {
        CurveBuilder fold = new CurveBuilder(new int[1]);
        for (double run : runs) {
            fold.add(new double[] {run});
        }
        return fold.build()
                .at(0)
                .map(point -> new Score(point.mean(), point.se()))
                .orElse(new Score(Double.NaN, Double.NaN));
    }
}
