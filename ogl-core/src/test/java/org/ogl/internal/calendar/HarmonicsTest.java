package org.ogl.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.Cycles;
import org.ogl.Layout;

/** The recursive means against one batch of weighted least squares on sines and cosines. */
class HarmonicsTest {
    private static final int LENGTH = 1100;
    private static final int HARMONICS = 3;

    private static double[] terms(int t, double[] periods) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        Arrays.stream(periods)
                                .flatMap(period -> IntStream.rangeClosed(1, HARMONICS)
                                        .mapToDouble(k -> 2 * Math.PI * k * t / period))
                                .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle))))
                .toArray();
    }

    /** The noise has variance 1, and the tolerance is on the means of the coming rows. Gaps count as residuals of 0, which is not quite least squares. */
    @ParameterizedTest
    @CsvSource({
        "'24,168',0,0,Infinity,0.005",
        "365.25,0,0,Infinity,0.005",
        "'7,365.25',0,0,300,0.005",
        "'24,168',0,0,200,0.005",
        "'24,168',0,500,Infinity,0.005",
        "365.25,0,500,400,0.005",
        "365.25,0,2,Infinity,0.05",
        "365.25,0,10,Infinity,0.05",
        "365.25,0,80,Infinity,0.05",
        "'24,168',0,30,200,0.05",
        "'24,168',0.1,0,Infinity,0.15",
        "365.25,0.1,0,Infinity,0.15",
        "'7,365.25',0.3,300,400,0.3"
    })
    void theMeansAreThoseOfLeastSquares(String text, double gaps, int opening, double halfLife, double tolerance) {
        Cycles cycles = Cycles.parse(text);
        double[] periods =
                cycles.periods().stream().mapToDouble(period -> period).toArray();
        List<Cycle> waves = cycles.periods().stream()
                .map(period -> new Cycle(period, HARMONICS))
                .toList();
        Seasons seasons =
                Seasons.harmonics(Layout.of(2, 1), 0, new CalendarTerms(waves, true, cycles, 0, new double[0]));
        Random random = new Random(1);
        double[] truth = random.doubles(terms(0, periods).length, -3, 3).toArray();
        double decay = Math.pow(2, -1 / halfLife);
        List<double[]> design = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (int t = 0; t < LENGTH; t++) {
            ArrayRealVector terms = new ArrayRealVector(terms(t, periods));
            double value = 1000 + terms.dotProduct(new ArrayRealVector(truth)) + random.nextGaussian();
            boolean seen = t >= opening && random.nextDouble() >= gaps;
            seasons.moveTo(t, new double[0]);
            seasons.add(new double[0], new double[] {value, seen ? value : Double.NaN}, seen, decay);
            if (seen) {
                double root = Math.pow(decay, (LENGTH - t) / 2.0);
                design.add(terms.mapMultiply(root).toArray());
                values.add(root * value);
            }
        }
        var batch = new QRDecomposition(MatrixUtils.createRealMatrix(design.toArray(double[][]::new)))
                .getSolver()
                .solve(new ArrayRealVector(values.toArray(Double[]::new)));
        double worst = 0;
        for (int t = LENGTH; t < LENGTH + 400; t++) {
            seasons.moveTo(t, new double[0]);
            worst = Math.max(
                    worst, Math.abs(batch.dotProduct(new ArrayRealVector(terms(t, periods))) - seasons.means()[1]));
        }
        assertEquals(0, worst, tolerance);
    }
}
