package org.ogl.internal.residuals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ogl.Edge;
import org.ogl.Layout;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.gls.EdgeThreshold;
import org.ogl.internal.state.State;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.GraphTerm;
import org.ogl.internal.structure.Term;

/**
 * Seeks what the model has left out, in how its errors follow earlier errors: of the same series, and of other nodes.
 * Each error was made before its pair was learnt, so where nothing is left out a score's sum S is a martingale, and z =
 * S / √(sum of its squares) is about normal, whatever the noise.
 */
public final class ErrorProbe {
    /** What is left out must explain this share of a variance to be worth more weights. */
    private static final double LEAST_SHARE = 0.01;

    private static final int STRIP = 16;

    final int depth;
    private final Layout layout;
    private final List<GraphTerm> arcs;
    /** Sums and sums of squares, at [lag − 1][0 or 1][arc]. */
    private double[][][] arcScores;
    /** Whether a model has them, so that the next batch must make new arrays. */
    private boolean lent;
    /** The same by series. */
    private final double[][][] ownScores;

    /** For both arcs of each linked pair: their sums when it was linked, which that link has since explained. */
    private final Map<Integer, double[]> explained = new TreeMap<>();

    private double count;

    ErrorProbe(Layout layout, int depth) {
        this.layout = layout;
        this.depth = depth;
        arcs = IntStream.rangeClosed(1, depth)
                .mapToObj(lag -> new GraphTerm(layout, 0, lag, true, Term.Kind.SPARSE))
                .toList();
        arcScores = new double[depth][2][arcs.get(0).count()];
        ownScores = new double[depth][2][layout.size()];
    }

    /** Takes each pair's weighted errors, and the errors of the pairs before it, newest first. */
    void add(double[][] errors, double[][] earlier, double fade) {
        if (lent) {
            arcScores = Arrays.stream(arcScores)
                    .map(sums -> new double[][] {sums[0].clone(), sums[1].clone()})
                    .toArray(double[][][]::new);
            lent = false;
        }
        if (fade < 1) {
            Stream.concat(Arrays.stream(arcScores), Arrays.stream(ownScores)).forEach(sums -> {
                Rows.scale(sums[0], fade, 0, sums[0].length);
                Rows.scale(sums[1], fade * fade, 0, sums[1].length);
            });
            explained.values().forEach(sums -> Arrays.setAll(sums, k -> sums[k] * (k % 2 == 0 ? fade : fade * fade)));
        }
        count = fade * count + errors.length;
        for (int lag = 0; lag < depth; lag++) {
            arcs.get(lag).addScores(errors, earlier, arcScores[lag][0], arcScores[lag][1]);
            for (int pair = 0; pair < errors.length; pair++) {
                addOwnScores(errors[pair], earlier[pair], lag * layout.size(), ownScores[lag][0], ownScores[lag][1]);
            }
        }
    }

    private static void addOwnScores(double[] errors, double[] earlier, int start, double[] sums, double[] squares) {
        for (int a = 0; a < errors.length; a++) {
            double score = errors[a] * earlier[start + a];
            sums[a] += score;
            squares[a] += score * score;
        }
    }

    /** Notes which pairs of nodes the model that makes the coming errors links. */
    void follow(Coefficients model) {
        Design design = model.design();
        Set<Integer> linked = new HashSet<>();
        for (int parameter : model.parameters()) {
            if (design.term(parameter) instanceof GraphTerm graph && graph.axis() == 0) {
                int target = graph.target(design.index(parameter));
                int source = graph.source(design.index(parameter), target);
                linked.addAll(
                        List.of(arcs.get(0).edge(target, source), arcs.get(0).edge(source, target)));
            }
        }
        explained.keySet().retainAll(linked);
        linked.forEach(arc -> explained.computeIfAbsent(
                arc,
                key -> IntStream.range(0, 2 * depth)
                        .mapToDouble(k -> arcScores[k / 2][k % 2][arc])
                        .toArray()));
    }

    /** An arc's sum and sum of squares that the model has not explained. */
    private double[] left(int lag, int arc) {
        double[] before = explained.get(arc);
        double[] sums = {arcScores[lag - 1][0][arc], arcScores[lag - 1][1][arc]};
        return before == null ? sums : new double[] {sums[0] - before[2 * lag - 2], sums[1] - before[2 * lag - 1]};
    }

    /**
     * Whether the greatest of some z² passes a threshold times the variance that their median shows: a shock that all
     * nodes share moves them all.
     */
    private static boolean passes(double[] squares, double threshold) {
        double greatest = 0;
        for (double square : squares) {
            greatest = square > greatest ? square : greatest;
        }
        return greatest > threshold && greatest > threshold * inflation(squares);
    }

    private static double inflation(double[] squares) {
        EdgeThreshold all = new EdgeThreshold(0);
        for (double square : squares) {
            all.add(square);
        }
        return all.sureInflation();
    }

    /** A new array of the z² that the model has left in each arc. */
    private double[] leftSquares(int lag) {
        double[] sums = arcScores[lag - 1][0];
        double[] variances = arcScores[lag - 1][1];
        double[] squares = new double[sums.length];
        for (int arc = 0; arc < squares.length; arc++) {
            squares[arc] = square(sums[arc], variances[arc]);
        }
        explained.keySet().forEach(arc -> squares[arc] = square(left(lag, arc)[0], left(lag, arc)[1]));
        return squares;
    }

    /** A new array of each pair's {@link #difference}. */
    private double[] differences(int lag) {
        GraphTerm pairs = new GraphTerm(layout, 0, 1, false, Term.Kind.SPARSE);
        GraphTerm graph = arcs.get(0);
        double[] sums = arcScores[lag - 1][0];
        double[] variances = arcScores[lag - 1][1];
        double[] squares = new double[pairs.count()];
        // A strip at a time, so that the reverse arcs stay in the cache.
        SharedLoop.inBlocks(layout.nodeCount(), STRIP, 10.0 * layout.nodeCount(), (first, end) -> {
            for (int one = first + 1; one < layout.nodeCount(); one++) {
                for (int other = first; other < Math.min(end, one); other++) {
                    int forth = graph.edge(one, other);
                    int back = graph.edge(other, one);
                    squares[pairs.edge(one, other)] =
                            difference(sums[forth], variances[forth], sums[back], variances[back]);
                }
            }
        });
        for (int arc : explained.keySet()) {
            int target = graph.target(arc);
            squares[pairs.edge(target, graph.source(arc, target))] = difference(lag, target, graph.source(arc, target));
        }
        return squares;
    }

    private static double square(double[][] sums, int k) {
        return square(sums[0][k], sums[1][k]);
    }

    private static double square(double sum, double squares) {
        return squares > 0 ? sum * sum / squares : 0;
    }

    /** Each arc's z² as it now stands, by lag, target and source. */
    ArcSquares arcSquares() {
        double[][][] held = arcScores;
        lent = true;
        return (lag, target, source) -> square(held[lag - 1], arcs.get(0).edge(target, source));
    }

    @FunctionalInterface
    interface ArcSquares {
        double of(int lag, int target, int source);
    }

    /**
     * Whether a feature's mean z² is above a share of the variance, and above chance even if its series move as one.
     */
    private boolean shows(double[][] sums) {
        return IntStream.range(0, layout.featureCount()).anyMatch(f -> {
            int nodes = layout.nodeCount();
            double total = IntStream.range(f * nodes, (f + 1) * nodes)
                    .mapToDouble(a -> square(sums, a))
                    .sum();
            return isLarge(total, nodes, 4.5)
                    && total / nodes
                            > Math.max(1 + LEAST_SHARE * count, 10 + 2 * StrictMath.log(layout.featureCount()));
        });
    }

    /** Whether χ² lies so many normal deviations high (Wilson and Hilferty, 1931). */
    private static boolean isLarge(double chiSquare, int freedom, double deviations) {
        double variance = 2.0 / (9 * freedom);
        return freedom > 0 && StrictMath.cbrt(chiSquare / freedom) > 1 - variance + deviations * Math.sqrt(variance);
    }

    /** The deepest lag at which something shows, or 1. */
    public int deepestLag() {
        double threshold = Math.max(
                2 * StrictMath.log(arcs.get(0).count() + 1.0) + 12,
                LEAST_SHARE * count * Math.min(layout.featureCount(), 2));
        return IntStream.range(1, depth)
                        .filter(lag -> shows(ownScores[lag]) || passes(leftSquares(lag + 1), threshold))
                        .max()
                        .orElse(0)
                + 1;
    }

    /** Whether the two directions of some pair differ, or those of the kept edges on the whole. */
    public boolean showsDirections(List<Edge> kept) {
        double threshold = 2 * StrictMath.log(arcs.get(0).count() * depth + 1.0) + 10;
        double sum = kept.stream()
                .mapToDouble(edge -> difference(edge.lag(), edge.targetIndex(), edge.sourceIndex()))
                .sum();
        return (isLarge(sum, kept.size(), 3.5) && isLarge(sum / inflation(differences(1)), kept.size(), 3.5))
                || IntStream.rangeClosed(1, depth).anyMatch(lag -> passes(differences(lag), threshold));
    }

    /** The z² of the difference between the weights that the two directions ask for. */
    private double difference(int lag, int one, int other) {
        double[] forth = left(lag, arcs.get(0).edge(one, other));
        double[] back = left(lag, arcs.get(0).edge(other, one));
        return difference(forth[0], forth[1], back[0], back[1]);
    }

    private static double difference(double forth, double forthSquares, double back, double backSquares) {
        double share = forthSquares / (forthSquares + backSquares);
        double difference = (1 - share) * forth - share * back;
        return forthSquares > 0 && backSquares > 0 ? difference * difference / (share * backSquares) : 0;
    }

    void exchange(State state) throws IOException {
        count = state.value("count", count);
        List<double[]> held = new ArrayList<>();
        explained.forEach((arc, sums) -> held.add(
                DoubleStream.concat(DoubleStream.of(arc), Arrays.stream(sums)).toArray()));
        state.records("explained", held, 1 + 2 * depth, row -> row, row -> row);
        held.forEach(row -> explained.put((int) row[0], Arrays.copyOfRange(row, 1, row.length)));
        state.array("arcs", Arrays.stream(arcScores).flatMap(Arrays::stream).toArray(double[][]::new));
        state.array("own", Arrays.stream(ownScores).flatMap(Arrays::stream).toArray(double[][]::new));
    }
}
