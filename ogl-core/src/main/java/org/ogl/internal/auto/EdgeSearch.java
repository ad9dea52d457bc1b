package org.ogl.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ogl.Layout;
import org.ogl.internal.season.Overlap;

/**
 * Forward–backward selection from the last graph. Each node nominates its best missing link, all are fitted together,
 * and links whose z² is under the price leave, the weakest at each node first. No step depends on the nodes' order.
 */
final class EdgeSearch {
    private static final int ROUNDS = 3;
    /** Before the fit, z² ignores what a link shares with the other weights, and so is too low. */
    private static final double NOMINATION = 0.5;

    private static final int MOST_JOINT_EDGES = 1500;
    private static final int MOST_EDGES_PER_NODE = 10;

    private final Layout layout;
    private final Equations equations;
    private final Sandwich sandwich;
    private final Overlap overlap;
    private final double[] featurePenalties;
    private final double edgePenalty;
    private final double samples;

    EdgeSearch(
            Layout layout,
            Equations equations,
            Sandwich sandwich,
            Overlap overlap,
            double[] featurePenalties,
            double edgePenalty,
            double samples) {
        this.layout = layout;
        this.equations = equations;
        this.sandwich = sandwich;
        this.overlap = overlap;
        this.featurePenalties = featurePenalties;
        this.edgePenalty = edgePenalty;
        this.samples = samples;
    }

    /** The limit that bounds a solution's time and memory. */
    static int mostEdges(Layout layout) {
        return JointSums.suits(layout)
                ? MOST_JOINT_EDGES
                : Math.max(MOST_JOINT_EDGES, MOST_EDGES_PER_NODE * layout.nodeCount());
    }

    Coefficients run(List<Link> start) {
        Coefficients solution = solve(start.stream()
                .filter(link -> overlap.allows(link.target(), link.source()))
                .toList());
        for (int round = 0; round < ROUNDS; round++) {
            List<Link> before = solution.links;
            solution = improve(solution);
            if (solution.links.equals(before)) {
                break;
            }
        }
        return solution;
    }

    private Coefficients improve(Coefficients solution) {
        EdgePrice prices = new EdgePrice(samples * layout.featureCount() * (solution.directed ? 1 : 2));
        Arrays.stream(squares(solution)).forEach(prices::add);
        List<Nominee> nominees = nominate(solution, prices);
        double price = prices.price(equations.decorrelates() ? 1 : prices.inflation());
        List<Link> links = new ArrayList<>(solution.links);
        nominees.stream()
                .filter(nominee -> nominee.square > NOMINATION * price)
                .sorted(Comparator.comparingDouble(nominee -> -nominee.square))
                .map(Nominee::link)
                .distinct()
                .limit(mostEdges(layout) - links.size())
                .forEach(links::add);
        Coefficients result = links.size() > solution.links.size() ? solve(links) : solution;
        for (List<Link> kept = prune(result, price); kept.size() < result.links.size(); kept = prune(result, price)) {
            result = solve(kept);
        }
        return result;
    }

    /** Counts the z² of every missing link toward the price, and finds each node's largest. */
    private List<Nominee> nominate(Coefficients solution, EdgePrice prices) {
        int nodes = layout.nodeCount();
        double[][] scores = equations.scores(solution);
        solution.links.forEach(link -> scores[link.target()][link.source()] = Double.NaN);
        Nominee[] best = new Nominee[nodes];
        Arrays.fill(best, new Nominee(new Link(0, 0), 0));
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < (solution.directed ? nodes : i); j++) {
                double score = solution.directed ? scores[i][j] : scores[i][j] + scores[j][i];
                double curvature = equations.curvature(i, j);
                if (i != j && !Double.isNaN(score) && curvature > 0 && overlap.allows(i, j)) {
                    double square = score * score / (curvature * sandwich.excess(i, j, curvature));
                    prices.add(square);
                    offer(best, i, i, j, square);
                    offer(best, j, i, j, square);
                }
            }
        }
        return List.of(best);
    }

    private static void offer(Nominee[] best, int node, int target, int source, double square) {
        if (square > best[node].square) {
            best[node] = new Nominee(new Link(target, source), square);
        }
    }

    /** The links without those under the price that are the weakest at both their ends. */
    private List<Link> prune(Coefficients solution, double price) {
        List<Link> links = solution.links;
        double[] squares = squares(solution);
        int[] weakest = new int[layout.nodeCount()];
        Arrays.fill(weakest, -1);
        for (int k = 0; k < squares.length; k++) {
            for (int node : new int[] {links.get(k).target(), links.get(k).source()}) {
                if (weakest[node] < 0 || squares[k] < squares[weakest[node]]) {
                    weakest[node] = k;
                }
            }
        }
        return IntStream.range(0, squares.length)
                .filter(k -> squares[k] >= price
                        || weakest[links.get(k).target()] != k
                        || weakest[links.get(k).source()] != k)
                .mapToObj(links::get)
                .toList();
    }

    /** Each present link's z², with its own prior taken out: (weight / variance)² / (1 / variance − penalty). */
    private double[] squares(Coefficients solution) {
        double[] squares = new double[solution.links.size()];
        for (int k = 0; k < squares.length; k++) {
            double excess = excess(solution.links.get(k));
            double weight = solution.shared[solution.place(k)];
            double variance = solution.variances[solution.place(k)];
            double spread = excess * variance * (1 - variance * excess * edgePenalty);
            squares[k] = spread > 0 ? weight * weight / spread : 0;
        }
        return squares;
    }

    private Coefficients solve(List<Link> links) {
        double[] penalties = Arrays.copyOf(featurePenalties, featurePenalties.length + links.size());
        for (int k = 0; k < links.size(); k++) {
            penalties[featurePenalties.length + k] = excess(links.get(k)) * edgePenalty;
        }
        return equations.solve(links, penalties);
    }

    /** The factor on a link's variance. */
    double excess(Link link) {
        return sandwich.excess(link.target(), link.source(), equations.curvature(link.target(), link.source()));
    }

    private record Nominee(Link link, double square) {}
}
