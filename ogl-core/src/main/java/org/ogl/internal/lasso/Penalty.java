package org.ogl.internal.lasso;

import java.io.IOException;
import org.ogl.KsLasso;
import org.ogl.internal.State;
import org.ogl.internal.season.Pair;

/** The online λ: before each pair, one gradient step on half the squared error of its forecast. */
final class Penalty {
    /** Keeps the price finite whatever a step does. */
    private static final double LARGEST = 1e200;

    private final LassoSettings settings;
    /** The price of an edge for λ = 1 and one pair. */
    private final double cost;
    /** What the objective's λ is to the user's. */
    private final double scale;

    private final double[] change;
    private double lambda;
    /** The objective's divisor at the last solution; 0 before the first. */
    private double mass;

    Penalty(Shape shape, LassoSettings settings) {
        this.settings = settings;
        scale = settings.scale() == KsLasso.Scale.PUBLISHED ? Math.sqrt(2.0 * shape.features) : 1;
        cost = scale * shape.sides() * shape.features;
        lambda = settings.lambda();
        change = new double[shape.nodes * shape.features];
    }

    double lambda() {
        return lambda;
    }

    boolean hasStarted() {
        return mass > 0;
    }

    boolean moves() {
        return settings.eta() > 0;
    }

    /** τ at this λ and an objective's divisor. */
    double price(double atLambda, double atMass) {
        return atLambda * cost * atMass;
    }

    /** τ at the last solution. */
    double lastPrice() {
        return price(lambda, mass);
    }

    /** How far a new λ moves τ at the last solution. */
    double change(double newLambda) {
        return price(newLambda - lambda, mass);
    }

    /** The λ for a pair, from the last solution and its slope in τ. On the user's scale the scale factors cancel. */
    double next(Pair pair, Weights slope) {
        if (!hasStarted()) {
            return lambda;
        }
        double step = moves() ? settings.eta() * price(1, mass) * gradient(pair, slope) : 0;
        double moved = Double.isNaN(step) ? lambda : Math.min(lambda - step, LARGEST);
        return Math.max(settings.floor(), Math.min(settings.ceiling(), moved));
    }

    private double gradient(Pair pair, Weights slope) {
        double[] forecast = pair.expected();
        slope.apply(pair.previous(), change);
        double[] current = pair.current();
        boolean[] known = pair.currentKnown();
        double sum = 0;
        for (int i = 0; i < forecast.length; i++) {
            if (known[i]) {
                sum += (forecast[i] - current[i]) * change[i];
            }
        }
        return sum;
    }

    void solvedAt(double newLambda, double newMass) {
        lambda = newLambda;
        mass = newMass;
    }

    void exchange(State state) throws IOException {
        lambda = state.value(lambda);
        mass = state.value(mass);
    }
}
