package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/**
 * The fast path: solve on the last active set, sweep every edge's optimality condition once, admit the violators, and
 * repeat.
 *
 * <p>A second sweep is seldom needed. A move Δ changes edge k's slack by at most √(H<sub>kk</sub> · ΔᵀHΔ), and between
 * two minima ΔᵀHΔ is at most Σ |new weight| × (old excess of the slack over τ). So after a small move only the edges
 * that the sweep found near τ are checked again.
 *
 * <p>The solving is a {@link WorkingSet}'s: the narrow one where it applies, and the general one where that gives up.
 */
final class ActiveSet implements Solver {
    /** Rounding must not admit an edge. */
    private static final double SLACK_TOLERANCE = 1 + 1e-11;

    private static final int FEWEST_ADMITTED = 8;

    private final Sums sums;
    private final Weights weights;
    private final WorkingSet general;
    /** The set that is tried first. */
    private final WorkingSet quickest;

    /** The share of τ from which a slack counts as near; lower where a second sweep is a trip through memory. */
    private final double near;

    private final Candidates candidates = new Candidates();
    /** The candidates' slacks at the present point, or 0 where they are known to be harmless. */
    private double[] slack = new double[0];

    private int[] violators = new int[0];
    private WorkingSet set;
    /** Set for the rest of a solve once dropping many edges together has failed to lower the objective. */
    private boolean careful;

    private enum Outcome {
        OPTIMAL,
        /** The point has moved too far for the last sweep to vouch for it. */
        MOVED,
        GIVEN_UP
    }

    ActiveSet(Sums sums, Weights weights, WorkingSet general) {
        this.sums = sums;
        this.weights = weights;
        this.general = general;
        quickest = sums.narrow != null && sums.edges instanceof BandSums band
                ? new NarrowSet(sums.shape, sums.narrow, band, weights)
                : general;
        set = general;
        near = sums.edges instanceof BandSums ? 0.85 : 0.75;
    }

    /** Drops the edges that the slope takes through 0, which spares a solve; the sweep undoes a wrong guess. */
    @Override
    public void expect(Weights slope, double change) {
        if (slope.edges != weights.edges) {
            return;
        }
        int kept = 0;
        for (int e = 0; e < slope.edges; e++) {
            double weight = weights.edge[e];
            if (weight * (weight + change * slope.edge[e]) > 0) {
                if (kept < e) {
                    weights.setEdge(kept, weights.target[e], weights.source[e], weight);
                }
                kept++;
            }
        }
        weights.edges = kept;
    }

    @Override
    public void step(Pair pair, double penalty) {
        sums.add(pair);
        solve(pair.nodes(), penalty);
    }

    /** Moves the weights, from wherever they are, to the minimum for the present sums. */
    void solve(Overlap overlap, double penalty) {
        set = quickest;
        while (!minimise(overlap, penalty)) {
            set = general;
        }
    }

    private boolean minimise(Overlap overlap, double penalty) {
        careful = false;
        Outcome outcome = set.load(overlap) && set.descend(penalty, false) ? Outcome.MOVED : Outcome.GIVEN_UP;
        while (outcome == Outcome.MOVED) {
            outcome = sweep(overlap, penalty);
        }
        return outcome == Outcome.OPTIMAL;
    }

    private Outcome sweep(Overlap overlap, double penalty) {
        candidates.size = 0;
        sums.edges.sweep(weights, near * penalty, SLACK_TOLERANCE * penalty, candidates);
        if (slack.length < candidates.size) {
            slack = new double[candidates.slack.length];
            violators = new int[slack.length];
        }
        System.arraycopy(candidates.slack, 0, slack, 0, candidates.size);
        for (int count = choose(overlap, penalty); count > 0; count = choose(overlap, penalty)) {
            double before = set.objective(penalty);
            if (!admit(count) || !set.descend(penalty, careful)) {
                return Outcome.GIVEN_UP;
            }
            if (!(set.objective(penalty) < before)) {
                if (careful && !anyActive(count)) {
                    // The violations were rounding errors.
                    return Outcome.OPTIMAL;
                }
                careful = true;
            }
            double shift = reach(penalty) * Math.sqrt(largestScale());
            if (shift > (1 - near) * penalty) {
                return Outcome.MOVED;
            }
            recheck(penalty - shift);
        }
        return Outcome.OPTIMAL;
    }

    private boolean anyActive(int count) {
        for (int v = 0; v < count; v++) {
            if (weightOf(violators[v]) != 0) {
                return true;
            }
        }
        return false;
    }

    private double weightOf(int candidate) {
        return set.weight(candidates.target[candidate], candidates.source[candidate]);
    }

    /** Lists the worst violators, at most doubling the active set, and returns their number. */
    private int choose(Overlap overlap, double penalty) {
        int count = 0;
        for (int c = 0; c < candidates.size; c++) {
            if (Math.abs(slack[c]) > SLACK_TOLERANCE * penalty
                    && overlap.allows(candidates.target[c], candidates.source[c])
                    && weightOf(c) == 0) {
                violators[count++] = c;
            }
        }
        int most = Math.max(FEWEST_ADMITTED, weights.edges);
        return count > most ? keepWorst(count, most) : count;
    }

    private boolean admit(int count) {
        for (int v = 0; v < count; v++) {
            int c = violators[v];
            if (!set.admit(candidates.target[c], candidates.source[c], Math.signum(slack[c]))) {
                return false;
            }
        }
        return true;
    }

    private int keepWorst(int count, int most) {
        double[] sizes = new double[count];
        Arrays.setAll(sizes, v -> Math.abs(slack[violators[v]]));
        Arrays.sort(sizes);
        int kept = 0;
        for (int v = 0; v < count; v++) {
            if (Math.abs(slack[violators[v]]) >= sizes[count - most]) {
                violators[kept++] = violators[v];
            }
        }
        return kept;
    }

    /** A bound on √(ΔᵀHΔ) for the move since the sweep. */
    private double reach(double penalty) {
        double sum = 0;
        for (int c = 0; c < candidates.size; c++) {
            double excess = Math.abs(candidates.slack[c]) - SLACK_TOLERANCE * penalty;
            if (excess > 0) {
                sum += excess * Math.abs(weightOf(c));
            }
        }
        return Math.sqrt(sum);
    }

    private double largestScale() {
        double largest = 0;
        for (int i = 0; i < sums.shape.nodes; i++) {
            largest = Math.max(largest, sums.edges.total(i, i));
        }
        return sums.shape.sides() * largest;
    }

    /** Works out the slacks anew, but for those that were at most the safe size at the sweep. */
    private void recheck(double safe) {
        for (int c = 0; c < candidates.size; c++) {
            boolean open = Math.abs(candidates.slack[c]) > safe && weightOf(c) == 0;
            slack[c] = open ? set.slack(candidates.target[c], candidates.source[c]) : 0;
        }
    }

    @Override
    public void slope(Weights slope) {
        set.slope(slope);
    }
}
