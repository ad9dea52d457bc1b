package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.Rows;

/** The sums that a diagonal weighting needs: half of Sxx, and Syx only where A can be non-zero. */
final class BlockSums implements Sums {
    private final int nodes;
    private final int features;
    /** Σ w u[i,f] u[j,g] at [f][g][i][j], for g ≤ f. */
    private final double[][][][] xx;
    /** Σ w v[i,f] u[j,f] at [f][i][j]. */
    private final double[][][] acrossNodes;
    /** Σ w v[i,f] u[i,g] at [f][g][i]. */
    private final double[][][] acrossFeatures;

    BlockSums(Layout layout) {
        nodes = layout.nodeCount();
        features = layout.featureCount();
        xx = new double[features][][][];
        Arrays.setAll(xx, f -> new double[f + 1][nodes][nodes]);
        acrossNodes = new double[features][nodes][nodes];
        acrossFeatures = new double[features][features][nodes];
    }

    static double bytes(Layout layout) {
        double nodes = layout.nodeCount();
        double features = layout.featureCount();
        return Double.BYTES * nodes * (nodes + 4) * features * (features + 3) / 2;
    }

    @Override
    public void add(Batch batch) {
        for (int g = 0; g < features; g++) {
            double[][] sources = new double[batch.size()][];
            for (int k = 0; k < sources.length; k++) {
                sources[k] = Arrays.copyOfRange(batch.previous[k], g * nodes, (g + 1) * nodes);
            }
            for (int i = 0; i < nodes; i++) {
                batch.accumulate(acrossNodes[g][i], batch.current, g * nodes + i, sources, nodes);
                for (int f = g; f < features; f++) {
                    batch.accumulate(xx[f][g][i], batch.previous, f * nodes + i, sources, nodes);
                }
            }
            for (int f = 0; f < features; f++) {
                double[] sum = acrossFeatures[f][g];
                Rows.scale(sum, batch.fade(), 0, nodes);
                for (int k = 0; k < sources.length; k++) {
                    for (int i = 0; i < nodes; i++) {
                        sum[i] += batch.weights[k] * batch.current[k][f * nodes + i] * sources[k][i];
                    }
                }
            }
        }
    }

    @Override
    public double xx(int a, int b) {
        int high = Math.max(a, b);
        int low = Math.min(a, b);
        return xx[high / nodes][low / nodes][high % nodes][low % nodes];
    }

    @Override
    public double yx(int target, int source) {
        return target / nodes == source / nodes
                ? acrossNodes[target / nodes][target % nodes][source % nodes]
                : acrossFeatures[target / nodes][source / nodes][target % nodes];
    }

    @Override
    public List<Ridge> ridges() {
        return List.of();
    }

    /** Σ_f ω[i,f] (Syx − A Sxx)[(i,f), (j,f)] at [i][j], reading the sums only along their rows. */
    double[][] scores(Coefficients coefficients, double[] omega) {
        double[][] scores = new double[nodes][nodes];
        for (int f = 0; f < features; f++) {
            double[] weights = Arrays.copyOfRange(omega, f * nodes, (f + 1) * nodes);
            for (int i = 0; i < nodes; i++) {
                Rows.add(scores[i], weights[i], acrossNodes[f][i], 0, nodes);
                Rows.add(scores[i], -weights[i] * coefficients.own[f * nodes + i], xx[f][f][i], 0, nodes);
                for (int g = f; g < features; g++) {
                    double weight = coefficients.shared[coefficients.place(f, g)];
                    Rows.add(scores[i], -weights[i] * weight, xx[g][f][i], 0, nodes);
                }
            }
            for (int k = 0; k < coefficients.links.size(); k++) {
                int i = coefficients.links.get(k).target();
                int j = coefficients.links.get(k).source();
                double weight = coefficients.shared[coefficients.place(k)];
                Rows.add(scores[i], -weights[i] * weight, xx[f][f][j], 0, nodes);
                if (!coefficients.directed) {
                    Rows.add(scores[j], -weights[j] * weight, xx[f][f][i], 0, nodes);
                }
            }
        }
        subtractEarlierFeatures(scores, coefficients, omega);
        return scores;
    }

    /** The part from features g below f, whose blocks are stored the other way round. */
    private void subtractEarlierFeatures(double[][] scores, Coefficients coefficients, double[] omega) {
        double[] part = new double[nodes];
        double[] column = new double[nodes];
        for (int j = 0; j < nodes; j++) {
            for (int f = 1; f < features; f++) {
                Arrays.fill(part, 0);
                for (int g = 0; g < f; g++) {
                    Rows.add(part, coefficients.shared[coefficients.place(f, g)], xx[f][g][j], 0, nodes);
                }
                for (int i = 0; i < nodes; i++) {
                    column[i] += omega[f * nodes + i] * part[i];
                }
            }
            for (int i = 0; i < nodes; i++) {
                scores[i][j] -= column[i];
                column[i] = 0;
            }
        }
    }

    @Override
    public Equations weigh(Coefficients last, Tally tally, Priors priors) {
        double[] residuals = new double[last.own.length];
        Regression[] regressions = Regression.all(this, last);
        Arrays.setAll(residuals, a -> regressions[a].residual(last, tally.squares(a)));
        double[] omega = tally.precisions(residuals);
        Rows.scale(omega, tally.smoothing(), 0, omega.length);
        return new DiagonalEquations(last.layout, last.directed, this, omega, priors.ownPenalty());
    }

    @Override
    public void refineGaps(double[] expected, double[] deviation, boolean[] known) {
        // Without the covariance, one cell's error says nothing of another's.
    }

    @Override
    public void exchange(State state) throws IOException {
        for (int f = 0; f < features; f++) {
            for (double[][] block : xx[f]) {
                state.array(block);
            }
            state.array(acrossNodes[f]);
            state.array(acrossFeatures[f]);
        }
    }
}
