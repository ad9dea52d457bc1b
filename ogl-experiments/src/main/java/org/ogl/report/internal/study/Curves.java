package org.ogl.report.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ogl.experiments.internal.results.Curve;
import org.ogl.experiments.internal.study.Metric;
import org.ogl.report.internal.Axis;
import org.ogl.report.internal.Plot;
import org.ogl.report.internal.Style;

/** Puts a study's curves on plots. */
public final class Curves {
    /** The axis of time steps. */
    public static final Axis TIME = Axis.linear("t");

    private static final double WIDE_RANGE = 4;
    private static final double HEADROOM = 3;

    private Curves() {}

    /** Adds the mean over runs, in a band of one standard deviation where there is more than one run. */
    public static void add(Plot plot, String name, Curve curve, Style style) {
        plot.spread(name, column(curve, Curve.Point::t), means(curve), column(curve, Curve.Point::sd), style);
    }

    /** The sentence of a caption that explains the bands, if there are any. */
    public static String bands(int runs) {
        return runs > 1 ? " Lines are means of " + runs + " runs, and bands one standard deviation." : "";
    }

    private static double[] means(Curve curve) {
        return column(curve, Curve.Point::mean);
    }

    private static double[] column(Curve curve, ToDoubleFunction<Curve.Point> part) {
        return curve.points().stream().mapToDouble(part).toArray();
    }

    /** An axis for curves of a metric. It cuts off the wild first values of an estimator that has just started. */
    public static Axis axis(Metric metric, List<Curve> curves) {
        if (metric == Metric.EDGE_F1) {
            return Axis.linear(metric.title()).range(0, 1.03);
        }
        DoubleSummaryStatistics all = range(curves, 0);
        double top = HEADROOM * range(curves, 0.1).getMax();
        Axis axis = axis(metric, all);
        return axis.logarithmic() && all.getMax() > top ? axis.range(Double.NaN, top) : axis;
    }

    /** A logarithmic axis for a cost or error whose values are far apart, else a linear one. */
    static Axis axis(Metric metric, DoubleSummaryStatistics values) {
        boolean wide = values.getMin() > 0 && values.getMax() > WIDE_RANGE * values.getMin();
        return wide && metric.sign() > 0 ? Axis.log(metric.title()) : Axis.linear(metric.title());
    }

    /** The range of the curves' means, without a share of each one's first points. */
    static DoubleSummaryStatistics range(List<Curve> curves, double skipped) {
        return curves.stream()
                .map(Curve::points)
                .flatMap(points -> points.stream().skip((long) (skipped * points.size())))
                .mapToDouble(Curve.Point::mean)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
