package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.Heap;
import org.ogl.internal.season.Overlap;

/**
 * The Lasso on a working set of edges, with the self weights eliminated: minimise ½ xᵀHx − cᵀx + τ Σ |edge|, where H
 * and c are the Schur complements of the self weights' diagonal block. The unknowns are the links, then the edges.
 *
 * <p>Two edges meet in H only at a common node, so H is a {@link Star} for each node and a dense column for each link.
 */
final class Problem {
    /** A sum of squares below this has faded away, and its inverse might overflow. */
    static final double NEGLIGIBLE = 1e-200;

    final Sums sums;
    final Shape shape;
    final int links;
    final Star[] stars;
    /** 1 / Σ U[i,f]² at [f][i], or 0 for a constant series. */
    final double[][] inverse;

    final double[][] linkColumns;
    int size;
    int[] target = new int[0];
    int[] source = new int[0];
    double[] cross = new double[0];
    double[] diagonal = new double[0];
    /** The diagonal before elimination, against which a pivot is judged. */
    double[] scale = new double[0];
    /** The present point. */
    double[] x = new double[0];
    /** The sign that an active edge must keep; 0 for a link, and for an edge that is held at 0. */
    double[] sign = new double[0];

    private final Layout layout;
    private final double[] moments;
    private final double[] ratios;
    private double bytes;

    Problem(Layout layout, Sums sums) {
        this.layout = layout;
        this.sums = sums;
        shape = sums.shape;
        links = shape.links;
        stars = new Star[shape.nodes];
        Arrays.setAll(stars, i -> new Star());
        inverse = new double[shape.features][shape.nodes];
        linkColumns = new double[links][0];
        moments = new double[shape.moments()];
        ratios = new double[shape.features];
        bytes = LassoSettings.sumBytes(layout, shape.directed);
        reserve(links + 16);
    }

    int capacity() {
        return x.length;
    }

    private void reserve(int capacity) {
        target = Arrays.copyOf(target, capacity);
        source = Arrays.copyOf(source, capacity);
        cross = Arrays.copyOf(cross, capacity);
        diagonal = Arrays.copyOf(diagonal, capacity);
        scale = Arrays.copyOf(scale, capacity);
        x = Arrays.copyOf(x, capacity);
        sign = Arrays.copyOf(sign, capacity);
        Arrays.setAll(linkColumns, p -> Arrays.copyOf(linkColumns[p], capacity));
    }

    boolean isFree(int k) {
        return k < links || sign[k] != 0;
    }

    /** Starts from the present sums at these weights, with those of their edges that are allowed. */
    void load(Weights weights, Overlap overlap) {
        clear();
        System.arraycopy(weights.link, 0, x, 0, links);
        for (int e = 0; e < weights.edges; e++) {
            if (overlap.allows(weights.target[e], weights.source[e])) {
                int k = append(weights.target[e], weights.source[e]);
                x[k] = weights.edge[e];
                sign[k] = Math.signum(x[k]);
            }
        }
    }

    /** Adds every other allowed edge, held at 0. */
    void complete(Overlap overlap) {
        for (int i = 0; i < shape.nodes; i++) {
            for (int j = 0; j < shape.sources(i); j++) {
                if (j != i && overlap.allows(i, j) && find(i, j) < 0) {
                    append(i, j);
                }
            }
        }
    }

    /** Starts from the present sums, with no edge. */
    void clear() {
        size = links;
        for (Star star : stars) {
            star.degree = 0;
        }
        for (int p = 0; p < links; p++) {
            Arrays.fill(linkColumns[p], 0, links, 0);
            cross[p] = sums.linkCross[p];
            scale[p] = 0;
        }
        for (int f = 0; f < shape.features; f++) {
            double[] squares = sums.own[f][f];
            for (int i = 0; i < squares.length; i++) {
                inverse[f][i] = squares[i] > NEGLIGIBLE ? 1 / squares[i] : 0;
            }
            addLinksInto(f);
        }
        for (int p = 0; p < links; p++) {
            diagonal[p] = linkColumns[p][p];
        }
    }

    private void addLinksInto(int f) {
        double[][] own = sums.own[f];
        for (int g = 0; g < shape.features; g++) {
            if (g != f) {
                int p = shape.link[f][g];
                scale[p] += sums.featureTotal[g][g];
                cross[p] -= dot(own[g], inverse[f], sums.ownCross[f]);
                for (int h = 0; h <= g; h++) {
                    if (h != f) {
                        int q = shape.link[f][h];
                        linkColumns[p][q] += sums.featureTotal[g][h] - dot(own[g], inverse[f], own[h]);
                        linkColumns[q][p] = linkColumns[p][q];
                    }
                }
            }
        }
    }

    private static double dot(double[] a, double[] b, double[] c) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i] * c[i];
        }
        return sum;
    }

    /** The unknown of an edge, or −1 if it is not in the working set. */
    int find(int to, int from) {
        int slot = stars[to].slotOf(from);
        return slot < 0 ? -1 : stars[to].unknown[slot];
    }

    /** Adds an edge, held at 0, and returns its unknown. */
    int append(int to, int from) {
        if (size == capacity()) {
            reserve(2 * size);
        }
        int k = size++;
        sums.edges.read(to, from, moments);
        target[k] = to;
        source[k] = from;
        x[k] = 0;
        sign[k] = 0;
        diagonal[k] = 0;
        scale[k] = sums.edgeScale(to, from);
        cross[k] = moments[moments.length - 1];
        enter(k, to, from);
        if (!shape.directed) {
            enter(k, from, to);
        }
        for (int p = 0; p < links; p++) {
            linkColumns[p][k] = moments[shape.features + p];
        }
        return k;
    }

    /** Puts an edge into a node's star, and eliminates that node's self weights from its entries. */
    private void enter(int k, int node, int from) {
        int features = shape.features;
        Star star = stars[node];
        if (star.degree == star.capacity()) {
            bytes += star.grow(features);
            Heap.require(bytes, "a graph with this many edges", layout, "use a larger lambda or a later start");
        }
        int slot = star.degree++;
        star.unknown[slot] = k;
        star.source[slot] = from;
        for (int f = 0; f < features; f++) {
            star.withSelf[slot * features + f] = moments[f];
            ratios[f] = moments[f] * inverse[f][node];
            cross[k] -= ratios[f] * sums.ownCross[f][node];
        }
        int stride = star.capacity();
        for (int other = 0; other <= slot; other++) {
            double entry = sums.edges.total(from, star.source[other]);
            for (int f = 0; f < features; f++) {
                entry -= ratios[f] * star.withSelf[other * features + f];
            }
            star.gram[slot * stride + other] = entry;
            star.gram[other * stride + slot] = entry;
        }
        diagonal[k] += star.gram[slot * stride + slot];
        for (int p = 0; p < links; p++) {
            int f = shape.linkTarget[p];
            int g = shape.linkSource[p];
            moments[features + p] -= (shape.directed ? ratios[f] : ratios[f] + ratios[g]) * sums.own[f][g][node];
        }
    }

    /** Writes H times a vector. */
    void multiply(double[] vector, double[] image) {
        Arrays.fill(image, 0, size, 0);
        for (int p = 0; p < links; p++) {
            image[p] = Loops.dot(linkColumns[p], vector, size);
            Loops.addScaled(image, vector[p], linkColumns[p], links, size);
        }
        for (Star star : stars) {
            star.addProduct(vector, image);
        }
    }

    /** Writes the present point as weights. */
    void publish(Weights weights) {
        expand(x, 1, weights);
    }

    /**
     * Writes a vector as weights, with the self weights that were eliminated.
     *
     * @param share 1 for a point, 0 for a direction, which the cross sums do not enter
     */
    void expand(double[] vector, double share, Weights weights) {
        int nodes = shape.nodes;
        int features = shape.features;
        double[] self = weights.self;
        System.arraycopy(vector, 0, weights.link, 0, links);
        weights.edges = 0;
        for (int k = links; k < size; k++) {
            if (vector[k] != 0) {
                weights.addEdge(target[k], source[k], vector[k]);
            }
        }
        Arrays.fill(self, 0);
        for (int i = 0; i < nodes; i++) {
            Star star = stars[i];
            for (int slot = 0; slot < star.degree; slot++) {
                double weight = vector[star.unknown[slot]];
                for (int f = 0; f < features; f++) {
                    self[f * nodes + i] += weight * star.withSelf[slot * features + f];
                }
            }
        }
        for (int p = 0; p < links; p++) {
            int to = shape.linkTarget[p] * nodes;
            int from = shape.linkSource[p] * nodes;
            double[] own = sums.own[shape.linkTarget[p]][shape.linkSource[p]];
            double back = shape.directed ? 0 : vector[p];
            for (int i = 0; i < nodes; i++) {
                self[to + i] += vector[p] * own[i];
                self[from + i] += back * own[i];
            }
        }
        for (int f = 0; f < features; f++) {
            for (int i = 0; i < nodes; i++) {
                self[f * nodes + i] = (share * sums.ownCross[f][i] - self[f * nodes + i]) * inverse[f][i];
            }
        }
    }

    /** The slack of any edge at the present point, which the weights must hold. */
    double slack(int to, int from, Weights weights) {
        sums.edges.read(to, from, moments);
        double slack = moments[moments.length - 1] - explained(to, from, weights);
        for (int p = 0; p < links; p++) {
            slack -= x[p] * moments[shape.features + p];
        }
        return shape.directed ? slack : slack - explained(from, to, weights);
    }

    private double explained(int node, int from, Weights weights) {
        double sum = 0;
        for (int f = 0; f < shape.features; f++) {
            sum += weights.self[f * shape.nodes + node] * moments[f];
        }
        Star star = stars[node];
        for (int slot = 0; slot < star.degree; slot++) {
            sum += x[star.unknown[slot]] * sums.edges.total(from, star.source[slot]);
        }
        return sum;
    }

    /** The share of the way to a goal at which an edge reaches 0; above 1 if it keeps its sign all the way. */
    double crossing(int k, double goal) {
        return goal * sign[k] < 0 ? x[k] / (x[k] - goal) : Double.POSITIVE_INFINITY;
    }

    /** The least {@link #crossing}. Without a penalty no sign binds. */
    double firstCrossing(double[] goal, double penalty) {
        double first = Double.POSITIVE_INFINITY;
        for (int k = links; k < size && penalty > 0; k++) {
            first = Math.min(first, crossing(k, goal[k]));
        }
        return first;
    }

    /** Moves a share of the way to a goal; an edge that reaches 0 is held there. */
    void advance(double[] goal, double share) {
        for (int k = 0; k < size; k++) {
            if (crossing(k, goal[k]) <= share) {
                x[k] = 0;
                sign[k] = 0;
            } else {
                x[k] += share * (goal[k] - x[k]);
            }
        }
    }

    /** Moves to a point, and takes the edges' signs from it. */
    void moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, size);
        for (int k = links; k < size; k++) {
            sign[k] = Math.signum(x[k]);
        }
    }
}
