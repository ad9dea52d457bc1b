package example;

import java.util.List;
import java.util.Optional;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.Option;
import org.ogl.Setup;

/** Exponential smoothing of each series. */
public final class Smoothing implements EstimatorProvider {
    @Override
    public String name() {
        return "smoothing";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option("rate", "0.5", "The weight of the newest sample."));
    }

    @Override
    public Estimator create(Setup setup) {
        double rate = setup.number("rate").orElse(0.5);
        double[] level = new double[setup.layout().size()];
        return new Estimator() {
            @Override
            public void update(double[] sample) {
                for (int i = 0; i < level.length; i++) {
                    if (!Double.isNaN(sample[i])) {
                        level[i] = (1 - rate) * level[i] + rate * sample[i];
                    }
                }
            }

            @Override
            public Optional<double[]> forecast() {
                return Optional.of(level.clone());
            }
        };
    }
}
