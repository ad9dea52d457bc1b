package org.ogl.internal.lasso;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ogl.Layout;
import org.ogl.internal.Spelling;

/** Says when λ has gone astray, and which series leave the minimum not unique. */
final class LassoWarnings {
    private static final int MOST_FACTORED_EDGES = 500;
    /** The share of a null vector's largest entry from which an unknown takes part in it. */
    private static final double INVOLVED = 1e-4;
    /** λ has run away once it is this many times its start. */
    private static final double RUNAWAY = 5;

    private LassoWarnings() {}

    static List<String> of(Layout layout, LassoSettings settings, double lambda, Sums sums, Weights weights) {
        List<String> warnings = new ArrayList<>();
        if (weights.edges == 0 && layout.nodeCount() > 1) {
            warnings.add(
                    settings.eta() > 0 && lambda > settings.lambda()
                            ? "lambda ran away from " + brief(settings.lambda()) + " to " + brief(lambda)
                                    + ": no edge is left, and without one it cannot come back. Fix it with"
                                    + " ks-lasso:eta=0, try a smaller eta or a ceiling, or use ks-auto."
                            : "No edge is strong enough for lambda=" + brief(lambda)
                                    + ". Try a smaller lambda, or use ks-auto.");
        } else if (settings.lambda() > 0 && settings.eta() > 0 && lambda > RUNAWAY * settings.lambda()) {
            warnings.add("lambda ran away from " + brief(settings.lambda()) + " to " + brief(lambda)
                    + ": eta is too large for these data's units. Fix it with ks-lasso:eta=0, try a smaller eta or a"
                    + " ceiling, or use ks-auto.");
        } else if (lambda == 0 && settings.lambda() > 0 && layout.nodeCount() > 1) {
            warnings.add("lambda fell from " + brief(settings.lambda()) + " to 0, so no edge is left out. Fix it with"
                    + " ks-lasso:eta=0, try a smaller eta or a floor, or use ks-auto.");
        }
        // Dependent features are the likelier cause, so they are sought first.
        Set<String> dependent = dependent(layout, sums, weights, 0);
        if (dependent.isEmpty() && weights.edges > 0 && weights.edges <= MOST_FACTORED_EDGES) {
            dependent = dependent(layout, sums, weights, weights.edges);
        }
        if (!dependent.isEmpty()) {
            warnings.add("The weights are not unique, since these depend on each other or have too few samples: "
                    + Spelling.some(dependent) + ". Others would fit as well as those given.");
        }
        return warnings;
    }

    /** The features and nodes that a null vector of the links and the first edges touches. */
    private static Set<String> dependent(Layout layout, Sums sums, Weights weights, int edges) {
        Problem problem = new Problem(layout, sums);
        problem.clear();
        for (int e = 0; e < edges; e++) {
            int k = problem.append(weights.target[e], weights.source[e]);
            problem.sign[k] = 1;
        }
        problem.reduce();
        Cholesky cholesky = new Cholesky(problem, problem.size);
        cholesky.factor();
        Set<String> names = new TreeSet<>();
        if (cholesky.dependent() < 0) {
            return names;
        }
        // Under the faint ridge, the null vector swamps the solution for this unit vector.
        Arrays.fill(problem.cross, 0);
        problem.cross[cholesky.dependent()] = 1;
        double[] vector = new double[problem.size];
        cholesky.solve(1, 0, vector);
        double largest = 0;
        for (int k = 0; k < vector.length; k++) {
            vector[k] = Math.abs(vector[k]) * Math.sqrt(problem.scale[k]);
            largest = Math.max(largest, vector[k]);
        }
        for (int k = 0; k < vector.length; k++) {
            if (vector[k] > INVOLVED * largest) {
                boolean link = k < problem.links;
                List<String> vertices = link ? layout.features() : layout.nodes();
                names.add(vertices.get(link ? sums.shape.linkTarget[k] : problem.target[k]));
                names.add(vertices.get(link ? sums.shape.linkSource[k] : problem.source[k]));
            }
        }
        return names;
    }

    private static String brief(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
