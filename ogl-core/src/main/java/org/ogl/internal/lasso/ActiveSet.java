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
 */
final class ActiveSet implements Solver {
    /** The share of τ from which a slack counts as near. */
    private static final double NEAR = 0.75;
    /** Rounding must not admit an edge. */
    private static final double SLACK_TOLERANCE = 1 + 1e-11;

    private static final int MOST_DIRECT_EDGES = 256;
    private static final int FEWEST_ADMITTED = 8;

    private final Problem problem;
    private final Weights weights;
    private final Descent direct;
    private final Descent iterative;
    private final int mostDirectEdges;
    private final Candidates candidates = new Candidates();
    /** The candidates' slacks at the present point, or 0 where they are known to be harmless. */
    private double[] slack = new double[0];

    private int[] violators = new int[0];
    private Descent descent;
    /** Set for the rest of a solve once dropping many edges together has failed to lower the objective. */
    private boolean careful;

    ActiveSet(Problem problem, Weights weights) {
        this(problem, weights, MOST_DIRECT_EDGES);
    }

    ActiveSet(Problem problem, Weights weights, int mostDirectEdges) {
        this.problem = problem;
        this.weights = weights;
        this.mostDirectEdges = mostDirectEdges;
        direct = new DirectDescent(problem);
        iterative = new IterativeDescent(problem);
        descent = direct;
    }

    @Override
    public void step(Pair pair, double penalty) {
        problem.sums.add(pair);
        solve(pair.nodes(), penalty);
    }

    /** Moves the weights, from wherever they are, to the minimum for the present sums. */
    void solve(Overlap overlap, double penalty) {
        problem.load(weights, overlap);
        direct.reset();
        careful = false;
        descend(weights.edges, penalty);
        boolean optimal = false;
        while (!optimal) {
            optimal = sweep(overlap, penalty);
        }
    }

    private Descent descentFor(int edges) {
        return edges > mostDirectEdges ? iterative : direct;
    }

    private void descend(int edges, double penalty) {
        descent = descentFor(edges);
        if (descent == iterative) {
            direct.reset();
        }
        descent.descend(penalty, careful);
        problem.publish(weights);
    }

    /** Returns false if the point has moved too far for this sweep to vouch for it. */
    private boolean sweep(Overlap overlap, double penalty) {
        candidates.size = 0;
        problem.sums.edges.sweep(weights, NEAR * penalty, candidates);
        if (slack.length < candidates.size) {
            slack = new double[candidates.slack.length];
            violators = new int[slack.length];
        }
        System.arraycopy(candidates.slack, 0, slack, 0, candidates.size);
        for (int count = admit(overlap, penalty); count > 0; count = admit(overlap, penalty)) {
            double before = objective(penalty);
            descend(weights.edges + count, penalty);
            if (!(objective(penalty) < before)) {
                if (careful && !anyActive(count)) {
                    // The violations were rounding errors.
                    return true;
                }
                careful = true;
            }
            double reach = reach(penalty);
            if (reach * Math.sqrt(largestScale()) > (1 - NEAR) * penalty) {
                return false;
            }
            recheck(reach, penalty);
        }
        return true;
    }

    /** At a minimum over the active set, xᵀHx = xᵀ(c − τ sign). */
    private double objective(double penalty) {
        double sum = 0;
        for (int k = 0; k < problem.size; k++) {
            sum += problem.x[k] * (penalty * problem.sign[k] - problem.cross[k]);
        }
        return sum / 2;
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
        int k = problem.find(candidates.target[candidate], candidates.source[candidate]);
        return k < 0 ? 0 : problem.x[k];
    }

    /** Frees the worst violators, at most doubling the active set, and returns their number. */
    private int admit(Overlap overlap, double penalty) {
        int count = 0;
        for (int c = 0; c < candidates.size; c++) {
            if (Math.abs(slack[c]) > SLACK_TOLERANCE * penalty
                    && overlap.allows(candidates.target[c], candidates.source[c])
                    && weightOf(c) == 0) {
                violators[count++] = c;
            }
        }
        int most = Math.max(FEWEST_ADMITTED, weights.edges);
        if (count > most) {
            count = keepWorst(count, most);
        }
        for (int v = 0; v < count; v++) {
            int c = violators[v];
            int k = problem.find(candidates.target[c], candidates.source[c]);
            if (k < 0) {
                k = problem.append(candidates.target[c], candidates.source[c]);
            }
            problem.sign[k] = Math.signum(slack[c]);
        }
        if (count > 0) {
            problem.reduce();
        }
        return count;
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
        for (int i = 0; i < problem.shape.nodes; i++) {
            largest = Math.max(largest, problem.sums.edges.total(i, i));
        }
        return problem.shape.sides() * largest;
    }

    private void recheck(double reach, double penalty) {
        for (int c = 0; c < candidates.size; c++) {
            int target = candidates.target[c];
            int source = candidates.source[c];
            double bound = Math.abs(candidates.slack[c]) + reach * Math.sqrt(problem.sums.edgeScale(target, source));
            slack[c] = bound > penalty && weightOf(c) == 0 ? problem.slack(target, source, weights) : 0;
        }
    }

    @Override
    public void slope(Weights slope) {
        problem.expand(descent.slope(), 0, slope);
    }

    /** The slope at a minimum that another solver has left in the problem. */
    void slopeOfOthers(Weights slope) {
        descent = descentFor(weights.edges);
        descent.reset();
        slope(slope);
    }
}
