package org.ogl.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;

/** One series' row of A, as a small regression on its node's F features and then on its own feature at each neighbour. */
final class Regression {
    final int series;
    /** Its feature, which is also where its own past stands among the regressors. */
    final int feature;
    /** Where each regressor's weight stands among the shared ones. */
    final int[] places;

    final double[][] gram;
    final double[] right;

    private Regression(BlockSums sums, Coefficients shape, int node, int feature, List<Integer> links) {
        Layout layout = shape.layout;
        int features = layout.featureCount();
        this.feature = feature;
        series = layout.index(node, feature);
        places = new int[features + links.size()];
        int[] sources = new int[places.length];
        for (int g = 0; g < features; g++) {
            places[g] = shape.place(feature, g);
            sources[g] = layout.index(node, g);
        }
        for (int k = 0; k < links.size(); k++) {
            Link link = shape.links.get(links.get(k));
            places[features + k] = shape.place(links.get(k));
            sources[features + k] = layout.index(link.target() == node ? link.source() : link.target(), feature);
        }
        gram = new double[places.length][places.length];
        right = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            right[k] = sums.yx(series, sources[k]);
            for (int l = k; l < places.length; l++) {
                gram[k][l] = sums.xx(sources[k], sources[l]);
            }
        }
        Rows.mirror(gram);
    }

    /** The regression of every series, with the links of these coefficients. */
    static Regression[] all(BlockSums sums, Coefficients shape) {
        int nodes = shape.layout.nodeCount();
        List<List<Integer>> incoming = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            incoming.add(new ArrayList<>());
        }
        for (int k = 0; k < shape.links.size(); k++) {
            incoming.get(shape.links.get(k).target()).add(k);
            if (!shape.directed) {
                incoming.get(shape.links.get(k).source()).add(k);
            }
        }
        Regression[] all = new Regression[shape.layout.size()];
        Arrays.setAll(all, a -> new Regression(sums, shape, a % nodes, a / nodes, incoming.get(a % nodes)));
        return all;
    }

    /** One regressor's product with the fit, for these shared weights and this series' own. */
    double product(int regressor, double[] shared, double own) {
        double[] row = gram[regressor];
        double sum = row[feature] * own;
        for (int l = 0; l < places.length; l++) {
            sum += row[l] * shared[places[l]];
        }
        return sum;
    }

    /** The sum of squared residuals, from the series' sum of squares. */
    double residual(Coefficients coefficients, double squares) {
        double own = coefficients.own[series];
        double sum = squares;
        for (int k = 0; k < places.length; k++) {
            double weight = coefficients.shared[places[k]] + (k == feature ? own : 0);
            sum += weight * (product(k, coefficients.shared, own) - 2 * right[k]);
        }
        return sum;
    }

    /** Makes this the regression that is left when weighted by ω, with the series' own weight eliminated. */
    void reduce(double omega, double ownPenalty) {
        double[] coupling = gram[feature].clone();
        double share = omega / (omega * coupling[feature] + ownPenalty);
        Rows.add(right, -share * right[feature], coupling, 0, right.length);
        Rows.scale(right, omega, 0, right.length);
        for (int k = 0; k < places.length; k++) {
            Rows.add(gram[k], -share * coupling[k], coupling, 0, right.length);
            Rows.scale(gram[k], omega, 0, right.length);
        }
    }
}
