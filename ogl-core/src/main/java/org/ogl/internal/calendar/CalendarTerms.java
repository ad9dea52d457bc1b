package org.ogl.internal.calendar;

import java.util.ArrayList;
import java.util.List;
import org.ogl.Cycles;
import org.ogl.Trend;

/**
 * The terms d(t) that all series are regressed on: a constant, the harmonics of some cycles and, for a hidden driver
 * that the nodes share, each feature's mean over the nodes at the first lags.
 */
public final class CalendarTerms {
    /**
     * Prior variances, in units of the noise's: the constant's is as good as infinite, and the k-th harmonic's is over
     * k².
     */
    private static final double DIFFUSE = 1e6;

    private static final double WIDE = 100;

    /**
     * Of the longer cycles that dates merely suggest, a week's harmonics have the first over k, and a year's the second
     * over k⁴.
     */
    private static final double DOUBTED_SHARP = 0.1;

    private static final double DOUBTED_SMOOTH = 10;

    private final List<Cycle> cycles;
    private final boolean certain;
    private final Cycles clock;
    private final int nodes;
    private final double[] loadings;
    /** For each wave, its cycle and its harmonic. */
    private final List<int[]> waves = new ArrayList<>();

    /**
     * Leaves out a harmonic that an earlier cycle has.
     *
     * @param certain whether the cycles were named, or have shown themselves
     * @param loadings each regressor's weight in its mean over the nodes, for as many lags as have one
     */
    public CalendarTerms(List<Cycle> cycles, boolean certain, Cycles clock, int nodes, double[] loadings) {
        this.certain = certain;
        this.cycles = cycles;
        this.clock = clock;
        this.nodes = nodes;
        this.loadings = loadings;
        for (int c = 0; c < cycles.size(); c++) {
            for (int k = 1; k <= cycles.get(c).harmonics(); k++) {
                double frequency = k / cycles.get(c).period();
                if (cycles.subList(0, c).stream().noneMatch(earlier -> earlier.has(frequency, 1e-12))) {
                    waves.add(new int[] {c, k});
                }
            }
        }
    }

    int count() {
        return 1 + 2 * waves.size() + drivers();
    }

    /** The number of means over the nodes, which come last. */
    int drivers() {
        return loadings.length == 0 ? 0 : loadings.length / nodes;
    }

    /** The whole period of a {@link Trend} from these terms. */
    int period() {
        return Math.max(clock.period(), 1);
    }

    double priorVariance(int term) {
        int wave = (term - 1) / 2;
        if (term == 0 || wave >= waves.size()) {
            return term == 0 ? DIFFUSE : WIDE;
        }
        int cycle = waves.get(wave)[0];
        double k = waves.get(wave)[1];
        if (cycle == 0
                && 2 * cycles.get(0).harmonics() + 1 >= cycles.get(0).period()
                && Cycle.isSharp(cycles.get(0).period())) {
            // All the harmonics of a whole period are a mean for each phase, however sharp its peaks.
            return DIFFUSE / WIDE;
        }
        return certain || cycle == 0
                ? WIDE / (k * k)
                : Cycle.isSharp(cycles.get(cycle).period()) ? DOUBTED_SHARP / k : DOUBTED_SMOOTH / (k * k * k * k);
    }

    void write(long row, double[] regressors, double[] terms) {
        long step = clock.localStep(row);
        int next = 0;
        terms[next++] = 1;
        for (int c = 0, wave = 0; c < cycles.size(); c++) {
            double angle = 2 * Math.PI * cycles.get(c).phase(step);
            double turnCos = StrictMath.cos(angle);
            double turnSin = StrictMath.sin(angle);
            double cos = turnCos;
            double sin = turnSin;
            // Each harmonic is the one before it, turned by the angle.
            for (int k = 1; wave < waves.size() && waves.get(wave)[0] == c; k++) {
                if (waves.get(wave)[1] == k) {
                    terms[next++] = cos;
                    terms[next++] = sin;
                    wave++;
                }
                double turned = cos * turnCos - sin * turnSin;
                sin = sin * turnCos + cos * turnSin;
                cos = turned;
            }
        }
        for (int start = 0; start < loadings.length; start += nodes) {
            double sum = 0;
            for (int b = start; b < start + nodes; b++) {
                sum += Double.isNaN(regressors[b]) ? 0 : loadings[b] * regressors[b];
            }
            terms[next++] = sum;
        }
    }
}
