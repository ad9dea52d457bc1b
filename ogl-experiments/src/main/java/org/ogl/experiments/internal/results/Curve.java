package org.ogl.experiments.internal.results;

import java.util.List;
import java.util.Optional;

/** A metric against the step t, over the runs, at the steps where it exists. */
public record Curve(List<Point> points) {
    static final Curve EMPTY = new Curve(List.of());

    /** The standard deviation is NaN for one run. */
    public record Point(int t, double mean, double sd, int runs) {
        /** The mean's standard error. */
        public double se() {
            return sd / Math.sqrt(runs);
        }
    }

    public Optional<Point> at(int t) {
        return points.stream().filter(point -> point.t() == t).findFirst();
    }
}
