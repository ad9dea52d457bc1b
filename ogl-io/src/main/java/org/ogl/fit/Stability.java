package org.ogl.fit;

import java.util.Random;
import org.ogl.LinearModel;

/** Whether a model's shocks die away. */
final class Stability {
    private static final int STEPS = 400;

    private Stability() {}

    /** A's spectral radius, as the mean growth of a shock over the later half of many steps. */
    static double spectralRadius(LinearModel model) {
        double[] shock = new Random(0).doubles(model.layout().size(), -1, 1).toArray();
        double logGrowth = 0;
        for (int step = -STEPS; step < STEPS; step++) {
            shock = model.apply(shock);
            double size = 0;
            for (double value : shock) {
                size = Math.max(size, Math.abs(value));
            }
            if (size == 0) {
                return 0;
            }
            for (int i = 0; i < shock.length; i++) {
                shock[i] /= size;
            }
            logGrowth += step < 0 ? 0 : StrictMath.log(size);
        }
        return StrictMath.exp(logGrowth / STEPS);
    }
}
