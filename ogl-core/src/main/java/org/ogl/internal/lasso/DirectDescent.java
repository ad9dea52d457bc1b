package org.ogl.internal.lasso;

/** Descent by Cholesky's factorisation, for up to a few hundred edges. */
final class DirectDescent implements Descent {
    private final Problem problem;
    private final Cholesky cholesky;
    private double[] goal = new double[0];
    private boolean solved;

    DirectDescent(Problem problem) {
        this.problem = problem;
        cholesky = new Cholesky(problem);
    }

    @Override
    public void reset() {
        cholesky.reset();
        solved = false;
    }

    @Override
    public void descend(double penalty, boolean careful) {
        while (true) {
            solve();
            cholesky.combine(1, penalty, goal);
            double share = problem.firstCrossing(goal, penalty);
            if (share > 1) {
                break;
            }
            // A singular system's goal may lie far along a null vector.
            problem.advance(goal, careful || cholesky.dependent() >= 0 ? share : 1);
        }
        problem.moveTo(goal);
        // Without a penalty the signs were free to change.
        solved = penalty > 0;
    }

    private void solve() {
        if (goal.length < problem.size) {
            goal = new double[problem.capacity()];
        }
        cholesky.solve();
        solved = true;
    }

    @Override
    public double[] slope() {
        if (!solved) {
            solve();
        }
        cholesky.combine(0, 1, goal);
        return goal;
    }
}
