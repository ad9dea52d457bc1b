package org.ogl.experiments.internal.subject;

import java.util.List;
import org.ogl.Layout;

/**
 * An estimator's answer to one sample.
 *
 * @param forecasts of the next samples, nearest first; none while it is too early
 * @param nanos how long the update and the forecasts took
 */
public record Reply(List<double[]> forecasts, long nanos) {
    /** Its square, and sums of such squares, stay finite. */
    private static final double LARGEST = 1e100;

    /** A reply whose forecasts have the right shape and are finite. */
    static Reply checked(List<double[]> forecasts, long nanos, Layout layout) {
        for (double[] forecast : forecasts) {
            if (forecast.length != layout.size()) {
                throw new Fault("gave a forecast of the wrong shape: " + forecast.length + " values, where " + layout
                        + " needs " + layout.size());
            }
            for (int i = 0; i < forecast.length; i++) {
                if (!(Math.abs(forecast[i]) <= LARGEST)) {
                    throw new Fault("forecast " + forecast[i] + " for " + layout.seriesName(i));
                }
            }
        }
        return new Reply(forecasts, nanos);
    }
}
