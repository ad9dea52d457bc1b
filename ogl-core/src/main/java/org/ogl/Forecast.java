package org.ogl;

/** The forecast of one sample, with an interval around every cell. Each array has index f·N + n. Immutable. */
public final class Forecast {
    private final double[] mean;
    private final double[] margin;

    Forecast(double[] mean, double[] margin) {
        this.mean = mean;
        this.margin = margin;
    }

    /** A new array of the expected values. */
    public double[] mean() {
        return mean.clone();
    }

    /** A new array of the intervals' lower ends. */
    public double[] lower() {
        return shifted(-1);
    }

    /** A new array of the intervals' upper ends. */
    public double[] upper() {
        return shifted(1);
    }

    private double[] shifted(int sign) {
        double[] end = new double[mean.length];
        for (int i = 0; i < end.length; i++) {
            end[i] = mean[i] + sign * margin[i];
        }
        return end;
    }
}
