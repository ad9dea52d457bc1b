package org.ogl.internal.lasso;

import java.util.Arrays;
import org.ogl.Layout;
import org.ogl.internal.Heap;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Overlap;

/**
 * The Lasso on a working set of edges, with the self weights eliminated: minimise ½ xᵀHx − cᵀx + τ Σ |edge|, where H
 * and c are the Schur complements of the self weights' diagonal block. The unknowns are the links, then the edges.
 *
 * <p>Two edges meet in H only at a common node, so H is its diagonal, the {@link Meetings} and a dense column for each
 * link. Inner loops run over the edges, as the other counts are too small to pay for a loop.
 */
final class Problem {
    /** A sum of squares below this has faded away, and its inverse might overflow. */
    static final double NEGLIGIBLE = 1e-200;

    /** Room for a small graph to become complete, as it does when λ dips, without allocating. */
    private static final int RESERVED_EDGES = 200;

    final Sums sums;
    final Shape shape;
    final int links;
    final SelfWeights self;
    final Meetings meetings = new Meetings();
    /** An edge's Gram entry with a self weight of its target, or of either end, at [feature][unknown]. */
    final double[][] withSelf;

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
    /** {@link #withSelf}, the link columns and the cross sums, in the order in which {@link EdgeSums} writes them. */
    private final double[][] moments;
    /** {@link #withSelf} over that self weight's sum of squares, at [feature][arc]. */
    private final double[][] ratios;
    /** The arcs into each node as a linked list, newest first; arc 2k enters edge k's target, 2k + 1 its source. */
    private final int[] lastArc;

    private final int[] degree;
    /** The node that each arc comes from. */
    int[] origin = new int[0];

    private int[] previousArc = new int[0];
    private int reducedUnknowns;
    private int reducedMeetings;

    Problem(Layout layout, Sums sums) {
        this.layout = layout;
        this.sums = sums;
        shape = sums.shape;
        links = shape.links;
        self = new SelfWeights(sums);
        withSelf = new double[shape.features][0];
        linkColumns = new double[links][0];
        moments = new double[shape.moments()][];
        ratios = new double[shape.features][0];
        lastArc = new int[shape.nodes];
        degree = new int[shape.nodes];
        reserve(links + 2 + (int) Math.min(Shape.pairs(shape.nodes, shape.directed), RESERVED_EDGES));
    }

    int capacity() {
        return x.length;
    }

    private void reserve(int capacity) {
        target = Arrays.copyOf(target, capacity);
        source = Arrays.copyOf(source, capacity);
        previousArc = Arrays.copyOf(previousArc, 2 * capacity);
        origin = Arrays.copyOf(origin, 2 * capacity);
        cross = Arrays.copyOf(cross, capacity);
        diagonal = Arrays.copyOf(diagonal, capacity);
        scale = Arrays.copyOf(scale, capacity);
        x = Arrays.copyOf(x, capacity);
        sign = Arrays.copyOf(sign, capacity);
        Arrays.setAll(withSelf, f -> Arrays.copyOf(withSelf[f], capacity));
        Arrays.setAll(ratios, f -> Arrays.copyOf(ratios[f], 2 * capacity));
        Arrays.setAll(linkColumns, p -> Arrays.copyOf(linkColumns[p], capacity));
        System.arraycopy(withSelf, 0, moments, 0, shape.features);
        System.arraycopy(linkColumns, 0, moments, shape.features, links);
        moments[moments.length - 1] = cross;
    }

    boolean isFree(int k) {
        return k < links || sign[k] != 0;
    }

    /** Whether the self weights leave anything of an unknown's column, so that its diagonal can scale a step. */
    boolean canMove(int k) {
        return diagonal[k] > Cholesky.SINGULAR * scale[k] + NEGLIGIBLE;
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
        reduce();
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
        reduce();
    }

    /** Starts from the present sums, with no edge. */
    void clear() {
        size = links;
        reducedUnknowns = links;
        meetings.size = 0;
        reducedMeetings = 0;
        Arrays.fill(lastArc, -1);
        Arrays.fill(degree, 0);
        sums.spread();
        self.eliminate(linkColumns, cross, scale);
        for (int p = 0; p < links; p++) {
            diagonal[p] = linkColumns[p][p];
        }
    }

    /** The unknown of an edge, or −1 if it is not in the working set. */
    int find(int to, int from) {
        int arc = lastArc[to];
        while (arc >= 0 && origin[arc] != from) {
            arc = previousArc[arc];
        }
        return arc >> 1;
    }

    /** Adds an edge, held at 0, and returns its unknown. Call {@link #reduce} after the last. */
    int append(int to, int from) {
        // One place stays spare for the moments of an edge outside the working set.
        if (size + 1 == capacity()) {
            reserve(2 * size);
        }
        int k = size++;
        sums.edges.read(to, from, moments, k);
        target[k] = to;
        source[k] = from;
        x[k] = 0;
        sign[k] = 0;
        scale[k] = sums.edgeScale(to, from);
        diagonal[k] = scale[k];
        enter(2 * k, to, from);
        if (!shape.directed) {
            enter(2 * k + 1, from, to);
        }
        return k;
    }

    private void enter(int arc, int node, int from) {
        while (!meetings.hasRoom(degree[node])) {
            double bytes =
                    LassoSettings.sumBytes(layout, shape.directed) + 3.0 * Meetings.BYTES * meetings.entry.length;
            Heap.require(bytes, "a graph with this many edges", layout, "use a larger lambda or a later start");
            meetings.grow();
        }
        int m = meetings.size;
        for (int other = lastArc[node]; other >= 0; other = previousArc[other]) {
            meetings.set(m++, arc, other >> 1, sums.edges.total(from, origin[other]));
        }
        meetings.size = m;
        origin[arc] = from;
        previousArc[arc] = lastArc[node];
        lastArc[node] = arc;
        degree[node]++;
    }

    /** Eliminates the self weights from the entries of the edges that were appended. */
    void reduce() {
        double back = shape.sides() - 1;
        for (int f = 0; f < shape.features; f++) {
            double[] entries = withSelf[f];
            double[] ratio = ratios[f];
            double[] inverse = self.inverse[f];
            double[] ownCross = sums.ownCross[f];
            for (int k = reducedUnknowns; k < size; k++) {
                int to = target[k];
                int from = source[k];
                double atTarget = entries[k] * inverse[to];
                double atSource = back * entries[k] * inverse[from];
                diagonal[k] -= (atTarget + atSource) * entries[k];
                cross[k] -= atTarget * ownCross[to] + atSource * ownCross[from];
                ratio[2 * k] = atTarget;
                ratio[2 * k + 1] = atSource;
            }
            meetings.eliminate(reducedMeetings, ratio, entries);
        }
        for (int p = 0; p < links; p++) {
            double[] column = linkColumns[p];
            double[] one = ratios[shape.linkTarget[p]];
            double[] two = ratios[shape.linkSource[p]];
            double[] own = sums.ownLink[p];
            for (int k = reducedUnknowns; k < size; k++) {
                column[k] = shape.sides() * column[k]
                        - (one[2 * k] + back * two[2 * k]) * own[target[k]]
                        - (one[2 * k + 1] + two[2 * k + 1]) * own[source[k]];
            }
        }
        reducedUnknowns = size;
        reducedMeetings = meetings.size;
    }

    /** Writes H times a vector. */
    void multiply(double[] vector, double[] image) {
        multiplyApartFromMeetings(vector, image);
        meetings.addProduct(vector, image);
    }

    void multiplyApartFromMeetings(double[] vector, double[] image) {
        for (int k = links; k < size; k++) {
            image[k] = diagonal[k] * vector[k];
        }
        for (int p = 0; p < links; p++) {
            image[p] = Rows.dot(linkColumns[p], vector, 0, size);
        }
        Rows.addAll(image, vector, linkColumns, 0, links, links, size);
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
        System.arraycopy(vector, 0, weights.link, 0, links);
        weights.edges = 0;
        for (int k = links; k < size; k++) {
            if (vector[k] != 0) {
                weights.addEdge(target[k], source[k], vector[k]);
            }
        }
        self.recover(this, vector, share, weights);
    }

    /** The slack of any edge at the present point, which the weights must hold. */
    double slack(int to, int from, Weights weights) {
        sums.edges.read(to, from, moments, size);
        double slack = cross[size] - explained(to, from, weights);
        for (int p = 0; p < links; p++) {
            slack -= shape.sides() * x[p] * linkColumns[p][size];
        }
        return shape.directed ? slack : slack - explained(from, to, weights);
    }

    private double explained(int node, int from, Weights weights) {
        double sum = 0;
        for (int f = 0; f < shape.features; f++) {
            sum += weights.self[f * shape.nodes + node] * withSelf[f][size];
        }
        for (int arc = lastArc[node]; arc >= 0; arc = previousArc[arc]) {
            sum += x[arc >> 1] * sums.edges.total(from, origin[arc]);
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
            double share = crossing(k, goal[k]);
            if (share < first) {
                first = share;
            }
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
