package org.ogl.internal.lasso;

import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Overlap;
import org.ogl.internal.season.Pair;

/**
 * The two homotopies of Jiang, Bigot and Maabout (2021). The minimum is followed first along the penalty, then along
 * each of the new pair's NF rows as its weight grows from 0. Each path is a chain of straight legs, and at each corner
 * one edge joins or leaves. {@link Fista} gives the first minimum.
 *
 * <p>No path exists where the active system is singular, or where gaps have changed which edges are allowed; that one
 * pair is then solved by {@link ActiveSet}.
 */
final class Homotopy implements Solver {
    /** How far a starting point may miss the optimality conditions, as a share of the penalty. */
    private static final double START_TOLERANCE = 1e-9;

    private final Problem problem;
    private final CompleteGram gram;
    private final Weights weights;
    private final Penalty rule;
    private final Fista batch;
    private final GeneralSet general;
    private final ActiveSet activeSet;
    private final ActiveInverse inverse;
    private final DataRow row;
    private double[] slack = new double[0];
    /** How the point and the slacks change along the present leg. */
    private double[] pointRate = new double[0];

    private double[] slackRate = new double[0];
    private double penalty;
    private int corner;
    private int cornersLeft;
    private long detours;

    Homotopy(Problem problem, Weights weights, Penalty rule) {
        this.problem = problem;
        this.weights = weights;
        this.rule = rule;
        gram = new CompleteGram(problem);
        batch = new Fista(problem, gram, weights);
        general = new GeneralSet(problem, weights);
        activeSet = new ActiveSet(problem.sums, weights, general);
        inverse = new ActiveInverse(problem, gram);
        row = new DataRow(problem, gram);
    }

    /** How many pairs had no path. */
    long detours() {
        return detours;
    }

    @Override
    public void step(Pair pair, double newPenalty) {
        if (!rule.hasStarted()) {
            batch.step(pair, newPenalty);
            return;
        }
        // Dividing what is new by the decay has the same minimum as multiplying the old sums by it.
        boolean arrived = begin(pair.nodes())
                && followPenalty(newPenalty / pair.decay())
                && followRows(pair, pair.weight() / pair.decay());
        problem.sums.add(pair);
        if (arrived) {
            problem.publish(weights);
            problem.load(weights, pair.nodes());
            problem.publish(weights);
        } else {
            detours++;
            activeSet.solve(pair.nodes(), newPenalty);
        }
    }

    /** Works out the last minimum afresh, so that no rounding error outlives a pair. */
    private boolean begin(Overlap overlap) {
        penalty = rule.lastPrice();
        problem.load(weights, overlap);
        problem.complete(overlap);
        gram.load();
        int size = problem.size;
        if (slack.length < problem.capacity()) {
            slack = new double[problem.capacity()];
            pointRate = new double[slack.length];
            slackRate = new double[slack.length];
        }
        cornersLeft = 100 * size;
        inverse.clear();
        for (int k = 0; k < size; k++) {
            if (problem.isFree(k) && !inverse.add(k, pointRate, slackRate)) {
                return false;
            }
            slack[k] = problem.cross[k] - penalty * problem.sign[k];
        }
        inverse.multiply(slack, problem.x);
        gram.multiply(problem.x, slack);
        boolean optimal = true;
        for (int k = problem.links; k < size; k++) {
            slack[k] = problem.cross[k] - slack[k];
            optimal &= problem.isFree(k)
                    ? problem.x[k] * problem.sign[k] >= 0
                    : Math.abs(slack[k]) <= (1 + START_TOLERANCE) * penalty;
        }
        return optimal;
    }

    /** Along the penalty the point moves by −H⁻¹ sign. */
    private boolean followPenalty(double goal) {
        while (penalty != goal) {
            double change = goal - penalty;
            for (int k = 0; k < problem.size; k++) {
                slackRate[k] = -change * problem.sign[k];
            }
            inverse.multiply(slackRate, pointRate);
            gram.multiply(pointRate, slackRate);
            for (int k = 0; k < problem.size; k++) {
                slackRate[k] = -slackRate[k];
            }
            double share = walk(1, change);
            penalty = corner < 0 ? goal : penalty + share * change;
            if (corner >= 0 && !turn()) {
                return false;
            }
        }
        return true;
    }

    private boolean followRows(Pair pair, double weight) {
        for (int f = 0; f < problem.shape.features; f++) {
            for (int i = 0; i < problem.shape.nodes; i++) {
                row.load(pair, weight, i, f);
                if (!Double.isFinite(row.weight) || !followRow()) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * With weight μ on a row z whose residual is e, the point moves by κ e H⁻¹z and the slacks by κ e (z − H H⁻¹z),
     * where κ = μ / (1 + μ α) and α = zᵀH⁻¹z.
     */
    private boolean followRow() {
        int size = problem.size;
        double[] z = row.values;
        for (double left = row.weight; left > 0; ) {
            double residual = row.response - Rows.dot(z, problem.x, 0, size);
            inverse.multiply(z, pointRate);
            double alpha = Rows.dot(z, pointRate, 0, size);
            gram.multiply(pointRate, slackRate);
            for (int k = 0; k < size; k++) {
                pointRate[k] *= residual;
                slackRate[k] = residual * (z[k] - slackRate[k]);
            }
            double kappa = walk(left / (1 + left * alpha), 0);
            double part = corner < 0 ? left : kappa / (1 - kappa * alpha);
            inverse.addOuterProduct(-kappa);
            row.addToGram(part);
            left -= part;
            if (corner >= 0 && !turn()) {
                return false;
            }
        }
        return true;
    }

    /** Goes along the leg to its end or its first corner, which it notes, and returns how far that was. */
    private double walk(double end, double penaltyRate) {
        double length = end;
        boolean signsBind = penalty > 0 || penaltyRate > 0;
        corner = -1;
        for (int k = problem.links; k < problem.size; k++) {
            double sign = problem.sign[k];
            double reached = slack[k] + length * slackRate[k];
            if (sign == 0
                    ? Math.abs(reached) > penalty + length * penaltyRate
                    : signsBind && sign * (problem.x[k] + length * pointRate[k]) < 0) {
                double side = Math.copySign(1, reached);
                double room = sign == 0 ? penalty - side * slack[k] : sign * problem.x[k];
                double rate = sign == 0 ? side * slackRate[k] - penaltyRate : -sign * pointRate[k];
                if (rate > 0) {
                    length = Math.min(length, Math.max(room, 0) / rate);
                    corner = k;
                }
            }
        }
        Rows.add(problem.x, length, pointRate, 0, problem.size);
        Rows.add(slack, length, slackRate, 0, problem.size);
        return length;
    }

    /** Lets the corner's edge leave or join. */
    private boolean turn() {
        if (problem.isFree(corner)) {
            inverse.remove(corner);
            slack[corner] = penalty * problem.sign[corner];
            problem.sign[corner] = 0;
            problem.x[corner] = 0;
            return --cornersLeft > 0;
        }
        problem.sign[corner] = Math.copySign(1, slack[corner]);
        return inverse.add(corner, pointRate, slackRate);
    }

    @Override
    public void slope(Weights slope) {
        general.slopeOfOthers(slope);
    }
}
