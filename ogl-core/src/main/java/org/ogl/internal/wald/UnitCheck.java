package org.ogl.internal.wald;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ogl.Layout;

/** The projection averages the two directions of a feature edge, which makes sense only in comparable units. */
final class UnitCheck {
    private static final double LARGEST_RATIO = 10;

    private UnitCheck() {}

    static Optional<String> warning(Layout layout, double[][] xx) {
        double[] squares = new double[layout.featureCount()];
        for (int i = 0; i < xx.length; i++) {
            squares[i / layout.nodeCount()] += xx[i][i];
        }
        List<Integer> varying = IntStream.range(0, squares.length)
                .filter(f -> squares[f] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(f -> squares[f]))
                .toList();
        if (varying.isEmpty()) {
            return Optional.empty();
        }
        int least = varying.get(0);
        int most = varying.get(varying.size() - 1);
        double ratio = Math.sqrt(squares[most] / squares[least]);
        if (ratio < LARGEST_RATIO) {
            return Optional.empty();
        }
        return Optional.of(layout.features().get(most) + " varies " + Math.round(ratio) + " times as much as "
                + layout.features().get(least) + ", but ks-wald gives both directions between two features one weight,"
                + " so its forecasts may be far off. Rescale the features, or use ks-auto.");
    }
}
