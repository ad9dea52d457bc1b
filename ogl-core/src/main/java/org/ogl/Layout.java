package org.ogl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names of a sample's N nodes and F features, and where each cell stands in its array. Immutable. */
public final class Layout {
    private static final long MAX_CELLS = Integer.MAX_VALUE - 8L;

    private final List<String> nodes;
    private final List<String> features;

    private Layout(List<String> nodes, List<String> features) {
        this.nodes = distinct("node", nodes);
        this.features = distinct("feature", features);
    }

    /** A layout with these names, in this order; refuses an empty list or a repeated name. */
    public static Layout of(List<String> nodes, List<String> features) {
        checkShape(nodes.size(), features.size());
        return new Layout(nodes, features);
    }

    /** A layout with nodes n0, n1, … and features f0, f1, …. */
    public static Layout of(int nodes, int features) {
        checkShape(nodes, features);
        return new Layout(numbered("n", nodes), numbered("f", features));
    }

    private static void checkShape(int nodes, int features) {
        if (nodes < 1 || features < 1 || (long) nodes * features > MAX_CELLS) {
            throw new OglException("a sample needs at least one node and one feature, and at most " + MAX_CELLS
                    + " cells; got " + nodes + " nodes and " + features + " features");
        }
    }

    private static List<String> numbered(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }

    private static List<String> distinct(String kind, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new OglException("the " + kind + " '" + name + "' is named twice");
            }
        }
        return List.copyOf(names);
    }

    /** The nodes' names. */
    public List<String> nodes() {
        return nodes;
    }

    /** The features' names. */
    public List<String> features() {
        return features;
    }

    /** N. */
    public int nodeCount() {
        return nodes.size();
    }

    /** F. */
    public int featureCount() {
        return features.size();
    }

    /** N·F, the length of a sample. */
    public int size() {
        return nodes.size() * features.size();
    }

    /** Where a cell stands in a sample: feature·N + node. */
    public int index(int node, int feature) {
        return feature * nodes.size() + node;
    }

    /** The name of the series at an index, as {@code node:feature}. */
    public String seriesName(int index) {
        return nodes.get(index % nodes.size()) + ":" + features.get(index / nodes.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout that && nodes.equals(that.nodes) && features.equals(that.features);
    }

    @Override
    public int hashCode() {
        return 31 * nodes.hashCode() + features.hashCode();
    }

    @Override
    public String toString() {
        return "N=" + nodes.size() + ", F=" + features.size();
    }
}
