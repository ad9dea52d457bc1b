package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ogl.Layout;
import org.ogl.fixtures.Numbers;
import org.ogl.internal.season.Overlap;

/** The search on equations whose links are orthogonal, so that each has one z² whatever else is fitted. */
class EdgeSearchTest {
    private static final double PENALTY = 30;
    private static final double SAMPLES = 9000;

    private static final class Orthogonal implements Equations {
        final Layout layout;
        final boolean directed;
        final Map<Link, Double> squares = new HashMap<>();
        final List<List<Link>> tried = new ArrayList<>();
        final Sandwich sandwich;
        final List<Overlap> overlap = new ArrayList<>();
        boolean decorrelates = true;

        /** A few loud pairs give every link a sandwich factor of its own. */
        Orthogonal(int nodes, boolean directed) {
            layout = Layout.of(nodes, 2);
            this.directed = directed;
            sandwich = new Sandwich(layout, directed);
            Batch batch = new Batch(9, layout.size());
            Made.pairs(layout, 0, Made.NEVER, Numbers.gaussian(9, layout.size(), 1), pair -> {
                batch.add(pair);
                overlap.add(pair.nodes());
            });
            sandwich.add(batch, new Coefficients(layout, directed, List.of()), this);
        }

        List<Link> possible() {
            List<Link> links = new ArrayList<>();
            for (int i = 0; i < layout.nodeCount(); i++) {
                for (int j = 0; j < layout.nodeCount(); j++) {
                    if (directed ? i != j : j < i) {
                        links.add(new Link(i, j));
                    }
                }
            }
            return links;
        }

        double price() {
            // An undirected edge's score has two products for each feature.
            EdgePrice prices = new EdgePrice(SAMPLES * (directed ? 2 : 4));
            possible().forEach(link -> prices.add(squares.getOrDefault(link, 0.0)));
            return prices.price(decorrelates ? 1 : prices.inflation());
        }

        /** Gives a link this share of the price, on which it has a say itself. */
        void place(Link link, double share) {
            for (int round = 0; round < 30; round++) {
                squares.put(link, share * price());
            }
        }

        List<Link> search(Link... start) {
            tried.clear();
            return new EdgeSearch(layout, this, sandwich, overlap.get(0), new double[4], PENALTY, SAMPLES)
                    .run(List.of(start))
                    .links;
        }

        double excess(Link link) {
            return sandwich.excess(link.target(), link.source(), curvature(link.target(), link.source()));
        }

        double score(Link link) {
            return Math.sqrt(squares.getOrDefault(link, 0.0) * curvature(link.target(), link.source()) * excess(link));
        }

        @Override
        public Coefficients solve(List<Link> links, double[] penalties) {
            tried.add(List.copyOf(links));
            Coefficients solution = new Coefficients(layout, directed, links);
            for (int k = 0; k < links.size(); k++) {
                Link link = links.get(k);
                assertEquals(excess(link) * PENALTY, penalties[4 + k], 1e-9);
                solution.variances[4 + k] = 1 / (curvature(link.target(), link.source()) + penalties[4 + k]);
                solution.shared[4 + k] = score(link) * solution.variances[4 + k];
            }
            return solution;
        }

        /** A present link keeps its score, which the search must not read. */
        @Override
        public double[][] scores(Coefficients coefficients) {
            double[][] scores = new double[layout.nodeCount()][layout.nodeCount()];
            for (Link link : possible()) {
                scores[link.target()][link.source()] += (directed ? 1 : 0.25) * score(link);
                scores[link.source()][link.target()] += (directed ? 0 : 0.75) * score(link);
            }
            return scores;
        }

        @Override
        public double curvature(int target, int source) {
            return 40 + target + source;
        }

        @Override
        public double featureCurvature(int target, int source) {
            throw new AssertionError();
        }

        @Override
        public double selfCurvature(int series) {
            throw new AssertionError();
        }

        @Override
        public double[] weighted(double[] error) {
            return Arrays.stream(error).map(x -> 9 * x).toArray();
        }

        @Override
        public boolean decorrelates() {
            return decorrelates;
        }
    }

    @ParameterizedTest
    @CsvSource({"6,false,true", "6,true,true", "21,false,true", "21,false,false"})
    void aLinkIsTriedFromHalfThePriceAndKeptFromThePrice(int nodes, boolean directed, boolean decorrelates) {
        Orthogonal equations = new Orthogonal(nodes, directed);
        equations.decorrelates = decorrelates;
        Random random = new Random(2);
        equations.possible().forEach(link -> equations.squares.put(link, 2.5 * random.nextDouble()));
        Link clear = new Link(1, 0);
        Link doubtful = directed ? new Link(2, 5) : new Link(5, 2);
        equations.squares.put(clear, 60.0);
        assertTrue(equations.excess(doubtful) > 2);
        for (double share : new double[] {0.499, 0.501, 0.999, 1.001}) {
            equations.place(doubtful, share);
            List<Link> expected = share > 1 ? List.of(clear, doubtful) : List.of(clear);
            assertEquals(expected, equations.search(clear, doubtful));
            assertEquals(Set.copyOf(expected), Set.copyOf(equations.search()));
            assertEquals(share > 0.5, equations.tried.get(1).contains(doubtful));
        }
    }

    @Test
    void eachNodeAddsItsBestLinkInEachOfThreeRounds() {
        Orthogonal equations = new Orthogonal(6, false);
        equations
                .possible()
                .forEach(link -> equations.squares.put(link, 900.0 - 10 * link.target() - 100 * link.source()));
        List<Link> links = equations.search();
        // Every node's best link goes to node 0, its next to node 1, and so on.
        assertEquals(
                equations.possible().stream()
                        .sorted(Comparator.comparingInt(Link::source))
                        .limit(12)
                        .toList(),
                links);
        assertEquals(
                List.of(0, 5, 9, 12), equations.tried.stream().map(List::size).toList());
    }

    @Test
    void onlyALinkThatIsTheWeakestAtBothItsEndsLeaves() {
        Orthogonal equations = new Orthogonal(6, false);
        Link[] path = {new Link(1, 0), new Link(2, 1), new Link(3, 2), new Link(4, 3), new Link(5, 4)};
        double[] squares = {0.1, 0.2, 0.4, 0.3, 90};
        for (int k = 0; k < path.length; k++) {
            equations.squares.put(path[k], squares[k]);
        }
        equations.search(path);
        assertEquals(
                List.of(List.of(path), List.of(path[1], path[2], path[4]), List.of(path[2], path[4]), List.of(path[4])),
                equations.tried);
    }

    @Test
    void aNodeNominatesTheArcsOutOfItToo() {
        Orthogonal equations = new Orthogonal(3, true);
        equations.squares.put(new Link(0, 1), 900.0);
        equations.squares.put(new Link(0, 2), 800.0);
        equations.search();
        assertEquals(List.of(new Link(0, 1), new Link(0, 2)), equations.tried.get(1));
    }
}
