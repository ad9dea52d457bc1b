package org.ogl.internal.gls;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ogl.KsModel;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.online.CoObservations;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.DesignSpec;
import org.ogl.internal.structure.GraphTerm;
import org.ogl.internal.structure.ModelBuilder;
import org.ogl.internal.structure.PairBatch;

/** Takes the model from one solution to the next: new sums, a new weighting, new edges, new priors. */
public final class Learner {
    private final Design design;
    private final SampleMoments sample;
    private final Weighting weighting;
    private final Sandwich sandwich;
    private final Priors priors;
    /** The arcs between nodes that the last search fitted. */
    public final List<TriedArc> tried = new ArrayList<>();

    private Coefficients weights;
    /** The standard error of each free weight, and then of each active one. */
    private double[] errors;

    /**
     * An arc's z² when it was fitted with the others. Among related arcs that says more of its strength than a probe
     * does.
     */
    public record TriedArc(int target, int source, double square) {}

    public Learner(Design design, SampleMoments sample, Weighting weighting) {
        this.design = design;
        this.sample = sample;
        this.weighting = weighting;
        sandwich = new Sandwich(design);
        priors = new Priors(design, sample);
        weights = new Coefficients(design);
        errors = new double[design.freeCount()];
    }

    /** Every graph but the nodes' is directed, which lets a change of units map one model onto another. */
    public static Design design(DesignSpec structure, boolean directed) {
        return structure.design(axis -> axis > 0 || directed, true);
    }

    public Coefficients weights() {
        return weights;
    }

    /**
     * Solves anew with a batch. The observer is given the new weighting and the old weights, and may run on another
     * thread meanwhile.
     */
    public Equations refresh(PairBatch batch, List<CoObservations> seen, BiConsumer<Equations, Coefficients> observer) {
        Coefficients last = weights;
        Equations equations = weighting.weigh(batch, last, priors);
        double work = 4.0
                * batch.size()
                * design.regressors().size()
                * design.layout().nodeCount();
        SharedLoop.both(work, () -> observer.accept(equations, last), () -> search(batch, seen, equations));
        return equations;
    }

    private void search(PairBatch batch, List<CoObservations> seen, Equations equations) {
        sandwich.add(batch, weights, equations);
        EdgeSearch search = new EdgeSearch(design, equations, sandwich, priors, seen, sample.samples());
        search.run(weights).ifPresent(this::accept);
        tried.clear();
        search.tried.forEach((edge, square) -> {
            if (design.term(edge) instanceof GraphTerm graph && graph.axis() == 0 && graph.directed()) {
                int target = graph.target(design.index(edge));
                tried.add(new TriedArc(target, graph.source(design.index(edge), target), square));
            }
        });
    }

    /** As {@link DirectionEvidence}, given the equations of the last solution. */
    public double directionEvidence(Equations equations, List<CoObservations> seen) {
        return DirectionEvidence.of(weights, equations, sandwich, seen);
    }

    private void accept(Solution solution) {
        weights = solution.weights();
        priors.learn(solution, sandwich);
        int[] shared = Solution.shared(design, weights.parameters());
        errors = IntStream.range(0, shared.length)
                .mapToDouble(k -> Math.sqrt(sandwich.ratio(shared[k])
                        * solution.variances()[k]
                        / weighting.observedShare(design.pattern(shared[k]))))
                .toArray();
    }

    public KsModel model(List<CoObservations> seen) {
        int[] shared = Solution.shared(design, weights.parameters());
        Map<Integer, Double> byParameter =
                IntStream.range(0, shared.length).boxed().collect(Collectors.toMap(k -> shared[k], k -> errors[k]));
        return new ModelBuilder(design, seen)
                .standardErrors(k -> byParameter.getOrDefault(k, Double.NaN))
                .selfWeightsOf(sample::varies)
                .build(weights);
    }

    public void exchange(State state) throws IOException {
        weighting.exchange(state);
        sandwich.exchange(state.part("squared-scores"));
        priors.exchange(state.part("prior-variances"));
        weights.exchange(state.part("weights"));
        state.optional(
                "search",
                part -> part.records(
                        "tried",
                        tried,
                        3,
                        arc -> new double[] {arc.target(), arc.source(), arc.square()},
                        row -> new TriedArc((int) row[0], (int) row[1], row[2])));
        errors = state.list("standard-errors", errors);
        state.require(errors.length == design.freeCount() + weights.active(), "standard-errors");
    }
}
