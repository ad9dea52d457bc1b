package org.ogl.internal.auto;

import java.io.IOException;
import java.util.List;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.season.Overlap;

/** Takes the model from one solution to the next: new sums, a new weighting, new edges, new priors. */
final class Learner {
    private final Layout layout;
    private final Sums sums;
    private final Sandwich sandwich;
    private final Priors priors = new Priors();
    private final double[] selfWeights;
    private Coefficients solution;
    /** The standard error of each shared weight. */
    private double[] errors;

    Learner(Layout layout, boolean directed, Sums sums) {
        this.layout = layout;
        this.sums = sums;
        sandwich = new Sandwich(layout, directed);
        selfWeights = new double[layout.size()];
        solution = new Coefficients(layout, directed, List.of());
        errors = new double[solution.shared.length];
    }

    Coefficients solution() {
        return solution;
    }

    void refresh(Batch batch, Tally tally, Overlap nodes, Overlap features) {
        sums.add(batch);
        Equations equations = sums.weigh(solution, tally, priors);
        sandwich.add(batch, solution, equations);
        double[] penalties = Priors.featurePenalties(layout, tally, features);
        EdgeSearch search =
                new EdgeSearch(layout, equations, sandwich, nodes, penalties, priors.edgePenalty(), tally.samples());
        solution = search.run(solution.links);
        priors.learn(solution, equations);

        errors = new double[solution.shared.length];
        for (int f = 0; f < layout.featureCount(); f++) {
            for (int g = 0; g < layout.featureCount(); g++) {
                double excess = sandwich.featureExcess(f, g, equations.featureCurvature(f, g));
                errors[solution.place(f, g)] = Math.sqrt(excess * solution.variances[solution.place(f, g)]);
            }
            for (int a = layout.index(0, f); a < layout.index(0, f + 1); a++) {
                selfWeights[a] = tally.varies(a) ? solution.own[a] + solution.shared[solution.place(f, f)] : 0;
            }
        }
        for (int k = 0; k < solution.links.size(); k++) {
            int place = solution.place(k);
            errors[place] = Math.sqrt(search.excess(solution.links.get(k)) * solution.variances[place]);
        }
    }

    KsModel model(Overlap nodes, Overlap features) {
        Graph.Builder nodeGraph = Graph.builder(layout.nodes(), solution.directed);
        for (int k = 0; k < solution.links.size(); k++) {
            Link link = solution.links.get(k);
            add(nodeGraph, link.target(), link.source(), solution.place(k), nodes);
        }
        Graph.Builder featureGraph = Graph.builder(layout.features(), true);
        for (int f = 0; f < layout.featureCount(); f++) {
            for (int g = 0; g < layout.featureCount(); g++) {
                if (f != g) {
                    add(featureGraph, f, g, solution.place(f, g), features);
                }
            }
        }
        return KsModel.of(layout, selfWeights, nodeGraph.build(), featureGraph.build());
    }

    private void add(Graph.Builder graph, int target, int source, int place, Overlap overlap) {
        graph.add(source, target, solution.shared[place], errors[place], overlap.together(target, source));
    }

    void exchange(State state) throws IOException {
        sums.exchange(state);
        sandwich.exchange(state);
        priors.exchange(state);
        solution = solution.exchange(state);
        if (state.isRestoring()) {
            errors = new double[solution.shared.length];
        }
        state.array(errors);
        state.array(selfWeights);
    }
}
