package org.ogl.internal.auto;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.State;

/**
 * One solution: A = diag(own) + I ⊗ A_N + B ⊗ I. B's diagonal holds each feature's common self weight, so that "own" is
 * a series' departure from it; the rest of B is the feature graph. Filled in by a solver, and not changed after that.
 */
final class Coefficients {
    final Layout layout;
    final boolean directed;
    final List<Link> links;
    final double[] own;
    /** B at target · F + source, then the weight of each link. */
    final double[] shared;
    /** The posterior variance of each shared weight, if the noise is as the weighting supposes. */
    final double[] variances;

    Coefficients(Layout layout, boolean directed, List<Link> links) {
        this.layout = layout;
        this.directed = directed;
        this.links = links;
        own = new double[layout.size()];
        shared = new double[place(links.size())];
        variances = new double[shared.length];
    }

    /** Where a link's weight stands among the shared ones. */
    int place(int link) {
        return place(layout.featureCount(), link);
    }

    /** Where a weight between features stands among the shared ones. */
    int place(int target, int source) {
        return target * layout.featureCount() + source;
    }

    /** Writes A times a vector into another. */
    void apply(double[] vector, double[] image) {
        int nodes = layout.nodeCount();
        int features = layout.featureCount();
        for (int f = 0; f < features; f++) {
            for (int i = 0; i < nodes; i++) {
                double sum = own[f * nodes + i] * vector[f * nodes + i];
                for (int g = 0; g < features; g++) {
                    sum += shared[f * features + g] * vector[g * nodes + i];
                }
                image[f * nodes + i] = sum;
            }
        }
        for (int k = 0; k < links.size(); k++) {
            Link link = links.get(k);
            double weight = shared[place(k)];
            for (int start = 0; start < image.length; start += nodes) {
                image[start + link.target()] += weight * vector[start + link.source()];
                if (!directed) {
                    image[start + link.source()] += weight * vector[start + link.target()];
                }
            }
        }
    }

    /** Saves these coefficients, or restores others of the same shape; returns those that hold. */
    Coefficients exchange(State state) throws IOException {
        int last = layout.nodeCount() - 1;
        int count = state.bounded(links.size(), 0, EdgeSearch.mostEdges(layout));
        List<Link> held = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Link link = state.isRestoring() ? new Link(0, 0) : links.get(k);
            held.add(new Link(state.bounded(link.target(), 0, last), state.bounded(link.source(), 0, last)));
        }
        Coefficients result = state.isRestoring() ? new Coefficients(layout, directed, held) : this;
        state.array(result.own);
        state.array(result.shared);
        state.array(result.variances);
        return result;
    }
}
