package org.ogl.baselines.internal.plain;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Textbook solvers for one target, which share nothing with ours. A penalty of 0 leaves its source out. */
final class Reference {
    private Reference() {}

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    static double[] ridge(double[][] gram, double[] cross, IntToDoubleFunction penalty) {
        int[] kept = IntStream.range(0, cross.length)
                .filter(j -> penalty.applyAsDouble(j) > 0)
                .toArray();
        double[] solution = new double[cross.length];
        if (kept.length > 0) {
            RealMatrix system = MatrixUtils.createRealMatrix(gram).getSubMatrix(kept, kept);
            ArrayRealVector right = new ArrayRealVector(kept.length);
            for (int k = 0; k < kept.length; k++) {
                system.addToEntry(k, k, penalty.applyAsDouble(kept[k]));
                right.setEntry(k, cross[kept[k]]);
            }
            double[] values =
                    new LUDecomposition(system).getSolver().solve(right).toArray();
            for (int k = 0; k < kept.length; k++) {
                solution[kept[k]] = values[k];
            }
        }
        return solution;
    }

    /** Coordinate descent. */
    static double[] lasso(double[][] gram, double[] cross, IntToDoubleFunction penalty) {
        double[] solution = new double[cross.length];
        double[] penalties =
                IntStream.range(0, cross.length).mapToDouble(penalty).toArray();
        for (double change = 1; change > 1e-13; ) {
            change = 0;
            for (int j = 0; j < cross.length; j++) {
                if (penalties[j] > 0) {
                    double pull = cross[j];
                    for (int k = 0; k < cross.length; k++) {
                        pull -= k == j ? 0 : gram[j][k] * solution[k];
                    }
                    double value = Math.signum(pull) * Math.max(0, Math.abs(pull) - penalties[j]) / gram[j][j];
                    change = Math.max(change, Math.abs(value - solution[j]));
                    solution[j] = value;
                }
            }
        }
        return solution;
    }
}
