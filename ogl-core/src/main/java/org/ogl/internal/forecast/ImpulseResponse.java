package org.ogl.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ogl.LinearModel;
import org.ogl.internal.algebra.Rows;

/**
 * Follows one shock through a model: Ψ_0 = I and Ψ_h = Σ_k A_k Ψ_(h−k) (Lütkepohl, 2005, section 2.1.2). Intervals,
 * anomalies and stability all go through here, so that none can forget a lag.
 */
public final class ImpulseResponse {
    private static final int STEPS = 400;

    private final LinearModel model;
    /** The last responses, newest first. */
    private final List<double[]> recent = new ArrayList<>();

    public ImpulseResponse(LinearModel model, double[] shock) {
        this.model = model;
        recent.add(shock.clone());
    }

    /** A new array with Σ_k A_k times the k-th of some deviations, which are given newest first. */
    public static double[] step(LinearModel model, List<double[]> deviations) {
        double[] sum = model.apply(deviations.get(0));
        for (int lag = 2; lag <= Math.min(model.lags(), deviations.size()); lag++) {
            Rows.add(sum, 1, model.apply(lag, deviations.get(lag - 1)), 0, sum.length);
        }
        return sum;
    }

    /** The response one step later than the last; not to be changed. */
    public double[] next() {
        recent.add(0, step(model, recent));
        if (recent.size() > model.lags()) {
            recent.remove(model.lags());
        }
        return recent.get(0);
    }

    /** The spectral radius of the companion matrix, as a shock's mean growth over the later half of many steps. */
    public static double spectralRadius(LinearModel model) {
        ImpulseResponse response = new ImpulseResponse(
                model, new Random(0).doubles(model.layout().size(), -1, 1).toArray());
        double logGrowth = 0;
        for (int step = -STEPS; step < STEPS; step++) {
            response.next();
            double size = response.largest();
            if (size < Double.MIN_NORMAL) {
                return 0;
            }
            response.recent.forEach(values -> Rows.scale(values, 1 / size, 0, values.length));
            logGrowth += step < 0 ? 0 : StrictMath.log(size);
        }
        return StrictMath.exp(logGrowth / STEPS);
    }

    private double largest() {
        double largest = 0;
        for (double[] values : recent) {
            for (double value : values) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }
}
