package org.ogl.internal.auto;

import java.io.IOException;
import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.State;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.Rows;

/**
 * A ridge regression of every series on all, pulled toward the model: (Syx + A P)(Sxx + P)⁻¹. P is diagonal, each
 * feature's variance times a number of samples. Its forecast comes in two parts, the data's and the model's.
 */
final class Ridge {
    private final DenseAlgebra algebra = DenseAlgebra.standard();
    private final double[][] xx;
    private final double[][] xy;
    private final double samples;
    private final double[] penalties;
    private final double[][] factor;
    private final double[] gain;

    /** Reads the given sums, which must change only just before a {@link #refresh}. */
    Ridge(double[][] xx, double[][] xy, double samples) {
        this.xx = xx;
        this.xy = xy;
        this.samples = samples;
        penalties = new double[xx.length];
        factor = new double[xx.length][xx.length];
        gain = new double[xx.length];
    }

    void refresh(Layout layout, Tally tally) {
        for (int f = 0; f < layout.featureCount(); f++) {
            Arrays.fill(penalties, layout.index(0, f), layout.index(0, f + 1), samples * tally.featureVariance(f));
        }
        Rows.copy(xx, factor);
        for (int a = 0; a < penalties.length; a++) {
            factor[a][a] = penalties[a] > 0 ? xx[a][a] + penalties[a] : 0;
        }
        algebra.cholesky(factor, penalties.length);
    }

    /** With g = (Sxx + P)⁻¹ u, writes Syx g and A P g. */
    void forecast(double[] deviation, Coefficients model, double[] fromData, double[] fromModel) {
        System.arraycopy(deviation, 0, gain, 0, gain.length);
        Rows.solve(factor, gain.length, gain);
        Rows.combine(fromData, gain, xy);
        for (int a = 0; a < gain.length; a++) {
            gain[a] *= penalties[a];
        }
        model.apply(gain, fromModel);
    }

    void exchange(State state) throws IOException {
        state.array(penalties);
        state.array(factor);
    }
}
