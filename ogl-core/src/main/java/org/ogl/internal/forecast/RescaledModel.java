package org.ogl.internal.forecast;

import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.internal.LaggedModel;

/**
 * A model of transformed series, for small deviations in the data's units.
 *
 * @param slopes how far each series moves in those for a unit in the model's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RescaledModel(LinearModel model, double[] slopes) implements LaggedModel {
    @Override
    public Layout layout() {
        return model.layout();
    }

    @Override
    public int lags() {
        return model.lags();
    }

    @Override
    public double[] apply(int lag, double[] deviation) {
        double[] scaled = new double[deviation.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = slopes[i] > 0 ? deviation[i] / slopes[i] : 0;
        }
        double[] image = model.apply(lag, scaled);
        for (int i = 0; i < image.length; i++) {
            image[i] *= slopes[i];
        }
        return image;
    }
}
