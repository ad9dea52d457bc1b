package org.ogl.baselines.internal.plain;

import java.util.Arrays;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * Minimises ½ aᵀG a − cᵀa + Σ p<sub>j</sub> |a<sub>j</sub>| by a warm-started active-set method (Osborne, Presnell and
 * Turlach, 2000). It holds workspace only: a result depends on the arguments alone.
 */
final class LassoSolver {
    /** This share of G's diagonal is added to it, which makes the minimiser unique where series are collinear. */
    private static final double RIDGE = 1e-10;
    /** A variable enters when its gradient is this many times its penalty. */
    private static final double ENTRY = 1 + 1e-9;
    /** Rounding could make a variable enter and leave for ever. */
    private static final int MOST_MOVES_PER_VARIABLE = 10;

    private final DenseAlgebra algebra = DenseAlgebra.standard();
    /** U, where UᵀU is G's active block. This and the next four are in the order of entry. */
    private final double[][] factor;

    private final int[] active;
    private final double[][] activeRows;
    private final double[] signedPenalties;
    private final double[] goal;
    private final double[] fitted;
    private int count;

    LassoSolver(int size) {
        factor = new double[size][size];
        active = new int[size];
        activeRows = new double[size][];
        signedPenalties = new double[size];
        goal = new double[size];
        fitted = new double[size];
    }

    /**
     * Moves a solution to the minimiser.
     *
     * @param penalties p; a variable with 0 here never enters
     * @param slope receives the minimiser's derivative in the logarithm of a common factor on p
     */
    void solve(double[][] gram, double[] cross, double[] penalties, double[] solution, double[] slope) {
        begin(gram, penalties, solution);
        for (int move = 0; move < MOST_MOVES_PER_VARIABLE * solution.length; move++) {
            for (int k = 0; k < count; k++) {
                goal[k] = cross[active[k]] - signedPenalties[k];
            }
            Rows.solve(factor, count, goal);
            int blocked = advance(solution);
            if (blocked >= 0) {
                remove(blocked);
                continue;
            }
            int violator = worstViolator(cross, penalties, solution);
            if (violator < 0) {
                break;
            }
            append(gram, violator, Math.copySign(penalties[violator], cross[violator] - fitted[violator]));
        }
        Rows.solve(factor, count, signedPenalties);
        Arrays.fill(slope, 0);
        for (int k = 0; k < count; k++) {
            slope[active[k]] = -signedPenalties[k];
        }
    }

    private void begin(double[][] gram, double[] penalties, double[] solution) {
        count = 0;
        for (int j = 0; j < solution.length; j++) {
            if (solution[j] != 0) {
                activate(gram, j, Math.copySign(penalties[j], solution[j]));
            }
        }
        for (int k = 0; k < count; k++) {
            double[] from = activeRows[k];
            double[] to = factor[k];
            for (int l = k; l < count; l++) {
                to[l] = from[active[l]];
            }
            to[k] *= 1 + RIDGE;
        }
        algebra.cholesky(factor, count);
    }

    private void activate(double[][] gram, int variable, double signedPenalty) {
        active[count] = variable;
        activeRows[count] = gram[variable];
        signedPenalties[count++] = signedPenalty;
    }

    /** Moves toward the goal until a variable would change sign; returns its place, or −1 at the goal. */
    private int advance(double[] solution) {
        int blocked = -1;
        double share = 1;
        for (int k = 0; k < count; k++) {
            if (goal[k] * signedPenalties[k] < 0) {
                double reach = solution[active[k]] / (solution[active[k]] - goal[k]);
                if (reach <= share) {
                    share = reach;
                    blocked = k;
                }
            }
        }
        for (int k = 0; k < count; k++) {
            solution[active[k]] = k == blocked ? 0 : (1 - share) * solution[active[k]] + share * goal[k];
        }
        return blocked;
    }

    private int worstViolator(double[] cross, double[] penalties, double[] solution) {
        Arrays.fill(fitted, 0);
        Rows.addAll(fitted, goal, activeRows, 0, count, 0, fitted.length);
        for (int k = 0; k < count; k++) {
            fitted[active[k]] = cross[active[k]];
        }
        int worst = -1;
        double ratio = ENTRY;
        for (int j = 0; j < solution.length; j++) {
            double gradient = Math.abs(cross[j] - fitted[j]);
            if (gradient > ratio * penalties[j] && penalties[j] > 0) {
                ratio = gradient / penalties[j];
                worst = j;
            }
        }
        return worst;
    }

    private void append(double[][] gram, int variable, double signedPenalty) {
        double[] column = goal;
        for (int k = 0; k < count; k++) {
            column[k] = gram[variable][active[k]];
        }
        Rows.forward(factor, count, column);
        for (int k = 0; k < count; k++) {
            factor[k][count] = column[k];
        }
        double diagonal = gram[variable][variable];
        double rest = Math.max(0, diagonal - Rows.dot(column, column, 0, count));
        factor[count][count] = Math.sqrt(rest + RIDGE * diagonal);
        activate(gram, variable, signedPenalty);
    }

    /** Drops a column of U, and makes it triangular again by Givens rotations. */
    private void remove(int place) {
        count--;
        int after = count - place;
        System.arraycopy(active, place + 1, active, place, after);
        System.arraycopy(activeRows, place + 1, activeRows, place, after);
        System.arraycopy(signedPenalties, place + 1, signedPenalties, place, after);
        for (int k = 0; k <= count; k++) {
            System.arraycopy(factor[k], place + 1, factor[k], place, after);
        }
        for (int k = place; k < count; k++) {
            double[] upper = factor[k];
            double[] lower = factor[k + 1];
            double length = Math.sqrt(upper[k] * upper[k] + lower[k] * lower[k]);
            double cos = upper[k] / length;
            double sin = lower[k] / length;
            for (int l = k; l < count; l++) {
                double top = upper[l];
                upper[l] = cos * top + sin * lower[l];
                lower[l] = cos * lower[l] - sin * top;
            }
        }
    }
}
