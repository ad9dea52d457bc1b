package org.ogl.internal.forecast;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;
import org.ogl.internal.state.State;

/**
 * What one-step forecast errors look like. A cell's standard deviation is the product of its series' own, of factors
 * for the phase, and of one for the gap that it follows; what is left has a shape and a correlation.
 */
public final class ErrorModel {
    /** In standard deviations: a larger error is an anomaly, and a lone one counts as only this large. */
    private static final double LIMIT = 4;

    /** An error below this share of the forecast is rounding. */
    private static final double ROUNDING = 1e-12;

    private final int nodes;
    private final int features;
    private final int phases;
    private final ErrorVariances variances;
    private final PhaseFactors featureFactors;
    private final PhaseFactors seriesFactors;
    private final GapFactors gaps;
    private final ErrorHistogram shape;
    private final Correlation correlation;
    private final Persistence persistence;
    private final double[] last;
    private final double[] lastCounted;
    /** For each lag, that sample's errors where they were anomalies, and 0 elsewhere. */
    private final double[][] surprises;

    private final double[] standardised;
    private long rows;
    private long scoredRows;

    public ErrorModel(Layout layout, int period, int lags) {
        int size = layout.size();
        nodes = layout.nodeCount();
        features = layout.featureCount();
        phases = Math.max(period, 1);
        Heap.require(
                8.0 * size * (3.0 * phases + Correlation.RANK),
                "an error model of period " + period,
                layout,
                "use a shorter period");
        variances = new ErrorVariances(size, phases);
        featureFactors = new PhaseFactors(features, phases);
        seriesFactors = new PhaseFactors(size, phases);
        gaps = new GapFactors(layout);
        shape = new ErrorHistogram(features, nodes);
        correlation = new Correlation(size);
        persistence = new Persistence(nodes, features);
        last = new double[size];
        lastCounted = new double[size];
        surprises = new double[lags][size];
        standardised = new double[size];
        Arrays.fill(last, Double.NaN);
    }

    /** Takes the next sample, and its forecast if there was one. */
    public void add(double[] sample, double @Nullable [] forecast) {
        Collections.rotate(Arrays.asList(surprises), 1);
        Arrays.fill(surprises[0], 0);
        if (forecast == null) {
            for (int i = 0; i < sample.length; i++) {
                variances.guess(i, sample[i] - last[i]);
            }
        } else {
            // Weights that grow as t² let the shape and the correlation forget their start.
            scoredRows++;
            double weight = (double) scoredRows * (double) scoredRows;
            for (int feature = 0; feature < features; feature++) {
                addFeature(feature, sample, forecast, weight);
            }
            correlation.add(standardised, weight);
        }
        gaps.advance(sample);
        System.arraycopy(sample, 0, last, 0, sample.length);
        rows++;
        if (phases > 1 && rows % phases == 0) {
            featureFactors.refresh();
            seriesFactors.refresh();
        }
    }

    private void addFeature(int feature, double[] sample, double[] forecast, double weight) {
        int phase = phase(0);
        double featureFactor = featureFactors.factor(phase, feature);
        // Taken before any is learnt anew, or each node of a row would raise the next one's cap.
        double[] gapFactors = new double[nodes];
        Arrays.setAll(gapFactors, node -> gaps.factor(feature * nodes + node));
        double sum = 0;
        int count = 0;
        for (int i = feature * nodes; i < (feature + 1) * nodes; i++) {
            double error = sample[i] - forecast[i];
            standardised[i] = 0;
            if (!Double.isFinite(error * error)) {
                persistence.add(i, forecast[i], 0, 0, weight);
                continue;
            }
            double own = Math.sqrt(variances.of(i));
            double gap = gapFactors[i - feature * nodes];
            double seasonal = featureFactor * seriesFactors.factor(phase, i);
            double deviation = own * seasonal * gap;
            double size = Math.abs(error);
            if (size > LIMIT * deviation && surprise(i, error, forecast[i]) > 0) {
                surprises[0][i] = error;
            }
            if (deviation > ROUNDING * Math.abs(forecast[i])) {
                shape.add(feature, size / deviation, weight);
                // A run of large errors is a change of scale, so the cap doubles as long as it lasts.
                size = Math.min(size, Math.max(LIMIT * deviation, 2 * lastCounted[i]));
                standardised[i] = Math.copySign(Math.min(size / deviation, LIMIT), error);
                double relative = Math.abs(standardised[i]) * seasonal;
                seriesFactors.add(phase, i, relative / featureFactor);
                gaps.add(i, size / (own * seasonal));
                sum += relative;
                count++;
            }
            boolean ordinary = standardised[i] != 0 && Math.abs(standardised[i]) < LIMIT;
            persistence.add(i, forecast[i], ordinary ? standardised[i] : 0, deviation, weight);
            lastCounted[i] = size;
            variances.add(i, size / gap, standardised[i]);
        }
        if (count > 0) {
            featureFactors.add(phase, feature, sum / count);
        }
    }

    /** The phase of the sample that comes so many steps after the next. */
    private int phase(int later) {
        return (int) ((rows + later) % phases);
    }

    private double seasonal(int phase, int series) {
        return featureFactors.factor(phase, series / nodes) * seriesFactors.factor(phase, series);
    }

    /** An error of the next sample in standard deviations, if that makes it an anomaly; else 0. */
    public double surprise(int series, double error, double forecast) {
        if (!variances.canJudge(series)) {
            return 0;
        }
        double deviation = Math.sqrt(variances.of(series)) * seasonal(phase(0), series) * gaps.factor(series);
        double score = Math.abs(error) / Math.max(deviation, ROUNDING * (Math.abs(forecast) + Math.abs(error)));
        return score > LIMIT ? score : 0;
    }

    /** The last samples' errors where they were anomalies, newest first. Not to be changed. */
    public List<double[]> recentSurprises() {
        return Arrays.asList(surprises);
    }

    /** Half the width of each interval, by step and series. */
    public double[][] margins(List<double[]> means, double level, @Nullable LinearModel model) {
        double[] own = deviations(means.get(0));
        int lags = means.size() - 1;
        List<double[]> carried = model == null ? persistence.carry(own, lags) : correlation.carry(own, model, lags);
        double[] quantiles = shape.quantiles(level);
        double[][] seasonal = new double[Math.min(means.size(), phases)][own.length];
        for (int step = 0; step < seasonal.length; step++) {
            for (int i = 0; i < own.length; i++) {
                seasonal[step][i] = square(seasonal(phase(step), i));
            }
        }
        carried.add(0, Arrays.stream(own).map(ErrorModel::square).toArray());
        // Lags a whole period apart meet the same phase, so they are summed once.
        double[][] byLag = new double[seasonal.length][own.length];
        double[][] margins = new double[means.size()][own.length];
        for (int step = 0; step < margins.length; step++) {
            double[] variance = margins[step];
            if (step < carried.size()) {
                for (int i = 0; i < own.length; i++) {
                    byLag[step % phases][i] += carried.get(step)[i];
                    variance[i] = carried.get(step)[i] * seasonal[0][i] * (square(gaps.factor(i)) - 1);
                }
            }
            for (int lag = 0; lag <= Math.min(step, phases - 1); lag++) {
                for (int i = 0; i < own.length; i++) {
                    variance[i] += byLag[lag][i] * seasonal[(step - lag) % phases][i];
                }
            }
            for (int i = 0; i < own.length; i++) {
                double rounding = ROUNDING * Math.abs(means.get(step)[i]);
                // An unstable model's variance overflows, but no value lies beyond the limit.
                double root = Math.sqrt(variance[i]);
                double deviation = root < Checks.LARGEST_VALUE ? root : Checks.LARGEST_VALUE;
                variance[i] = Math.max(quantiles[i / nodes] * deviation, rounding);
            }
        }
        return margins;
    }

    /** Each series' standard deviation. One never seen could be like any other node: it takes their whole spread. */
    public double[] deviations(double[] forecast) {
        double[] deviations = new double[forecast.length];
        for (int start = 0; start < forecast.length; start += nodes) {
            double centre = 0;
            for (int i = start; i < start + nodes; i++) {
                centre += forecast[i] / nodes;
            }
            double spread = 0;
            int known = 0;
            for (int i = start; i < start + nodes; i++) {
                if (variances.count(i) > 0) {
                    spread += variances.of(i) + square(forecast[i] - centre);
                    known++;
                }
            }
            for (int i = start; i < start + nodes; i++) {
                deviations[i] = Math.sqrt(variances.count(i) > 0 ? variances.of(i) : spread / Math.max(known, 1));
            }
        }
        return deviations;
    }

    /** New arrays l_k, where the errors' correlation is Σ l_k l_kᵀ off its diagonal. */
    public double[][] loadings() {
        return correlation.loadings().toArray(double[][]::new);
    }

    /** The number of samples so far. */
    public long rows() {
        return rows;
    }

    /** About how many errors stand behind a standard deviation. */
    public double count() {
        return Math.max(
                1,
                IntStream.range(0, last.length)
                        .mapToDouble(variances::count)
                        .max()
                        .orElse(0));
    }

    private static double square(double value) {
        return value * value;
    }

    public void exchange(State state) throws IOException {
        rows = state.count("rows", rows);
        scoredRows = state.count("scored-rows", scoredRows);

        state.array("last", last);
        state.array("last-counted", lastCounted);
        // An estimator may come to have more lags than it was stored with.
        double[][] held = state.rows("surprises", surprises, last.length);
        System.arraycopy(held, 0, surprises, 0, Math.min(held.length, surprises.length));
        variances.exchange(state.part("variances"));
        featureFactors.exchange(state.part("feature-factors"));
        seriesFactors.exchange(state.part("series-factors"));
        gaps.exchange(state.part("gaps"));
        shape.exchange(state.part("shape"));
        correlation.exchange(state.part("correlation"));
        persistence.exchange(state.part("persistence"));
    }
}
