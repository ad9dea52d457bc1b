package org.ogl.internal.lasso;

/** Descent by Cholesky's factorisation, for up to a few hundred edges. */
final class DirectDescent implements Descent {
    private final Problem problem;
    private final Cholesky cholesky;
    private double[] goal = new double[0];

    DirectDescent(Problem problem) {
        this.problem = problem;
        cholesky = new Cholesky(problem);
    }

    @Override
    public void descend(double penalty) {
        while (true) {
            prepare();
            for (int k = 0; k < problem.size; k++) {
                goal[k] = problem.cross[k] - penalty * problem.sign[k];
            }
            cholesky.solve(goal);
            double share = problem.firstCrossing(goal, penalty);
            if (share > 1) {
                problem.moveTo(goal);
                return;
            }
            problem.advance(goal, share);
        }
    }

    @Override
    public void prepare() {
        if (goal.length < problem.size) {
            goal = new double[problem.capacity()];
        }
        cholesky.factor();
    }

    @Override
    public double[] slope() {
        for (int k = 0; k < problem.size; k++) {
            goal[k] = -problem.sign[k];
        }
        cholesky.solve(goal);
        return goal;
    }
}
