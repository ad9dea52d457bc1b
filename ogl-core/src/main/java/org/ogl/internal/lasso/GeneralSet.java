package org.ogl.internal.lasso;

import org.ogl.internal.season.Overlap;

/** The working set that never gives up: a {@link Problem} with the descent that suits its size. */
final class GeneralSet implements WorkingSet {
    private static final int MOST_DIRECT_EDGES = 256;

    private final Problem problem;
    private final Weights weights;
    private final Descent direct;
    private final Descent iterative;
    private final int mostDirectEdges;
    private Descent descent;
    private int admitted;

    GeneralSet(Problem problem, Weights weights) {
        this(problem, weights, MOST_DIRECT_EDGES);
    }

    GeneralSet(Problem problem, Weights weights, int mostDirectEdges) {
        this.problem = problem;
        this.weights = weights;
        this.mostDirectEdges = mostDirectEdges;
        direct = new DirectDescent(problem);
        iterative = new IterativeDescent(problem);
        descent = direct;
    }

    @Override
    public boolean load(Overlap overlap) {
        problem.load(weights, overlap);
        direct.reset();
        return true;
    }

    @Override
    public boolean admit(int target, int source, double sign) {
        int k = problem.find(target, source);
        if (k < 0) {
            k = problem.append(target, source);
        }
        problem.sign[k] = sign;
        admitted++;
        return true;
    }

    @Override
    public boolean descend(double penalty, boolean careful) {
        if (admitted > 0) {
            problem.reduce();
        }
        descent = descentFor(weights.edges + admitted);
        admitted = 0;
        if (descent == iterative) {
            direct.reset();
        }
        descent.descend(penalty, careful);
        problem.publish(weights);
        return true;
    }

    private Descent descentFor(int edges) {
        return edges > mostDirectEdges ? iterative : direct;
    }

    /** At a minimum over the active set, xᵀHx = xᵀ(c − τ sign). */
    @Override
    public double objective(double penalty) {
        double sum = 0;
        for (int k = 0; k < problem.size; k++) {
            sum += problem.x[k] * (penalty * problem.sign[k] - problem.cross[k]);
        }
        return sum / 2;
    }

    @Override
    public double weight(int target, int source) {
        int k = problem.find(target, source);
        return k < 0 ? 0 : problem.x[k];
    }

    @Override
    public double slack(int target, int source) {
        return problem.slack(target, source, weights);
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
