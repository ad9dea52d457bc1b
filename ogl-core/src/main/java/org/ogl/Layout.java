package org.ogl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;
import org.ogl.internal.Spelling;

/**
 * The names of a sample's N nodes and F features, and where each cell stands in its array. Immutable.
 *
 * <p>A tensor has further axes between the two. Its cells stay one flat array, with the nodes varying fastest, then
 * each further axis, then the features. So what knows no axes can take each combination of the later ones for a
 * feature.
 */
public final class Layout {
    private static final long MAX_CELLS = Integer.MAX_VALUE - 8L;

    private final List<Axis> axes;
    private final List<String> nodes;
    private final List<String> features;
    private final List<String> inputs;
    private final int nodeCount;
    private final int size;

    private volatile @Nullable Map<String, Integer> indices;

    private Layout(List<Axis> axes, List<String> inputs) {
        this.axes = axes;
        this.inputs = inputs;
        nodes = axes.get(0).levels();
        List<String> combined = axes.get(axes.size() - 1).levels();
        for (int k = axes.size() - 2; k > 0; k--) {
            List<String> levels = axes.get(k).levels();
            combined = combined.stream()
                    .flatMap(later -> levels.stream().map(level -> level + ":" + later))
                    .toList();
        }
        features = distinct("feature", combined);
        nodeCount = nodes.size();
        size = nodeCount * features.size();
    }

    /** A layout with these names, in this order; refuses an empty list or a repeated name. */
    public static Layout of(List<String> nodes, List<String> features) {
        checkShape(nodes.size(), features.size());
        return new Layout(
                List.of(
                        new Axis("node", distinct("node", nodes), 1),
                        new Axis("feature", List.copyOf(features), nodes.size())),
                List.of());
    }

    /** A layout with nodes n0, n1, … and features f0, f1, …. */
    public static Layout of(int nodes, int features) {
        checkShape(nodes, features);
        return of(numbered("n", nodes), numbered("f", features));
    }

    /** This layout with a further axis, after those that it has and before the features. */
    public Layout withAxis(String name, List<String> levels) {
        checkShape(nodeCount(), (long) featureCount() * levels.size());
        List<Axis> more = new ArrayList<>(axes);
        Axis last = more.remove(more.size() - 1);
        more.add(new Axis(name, distinct(name, levels), last.stride()));
        more.add(new Axis(last.name(), last.levels(), last.stride() * levels.size()));
        distinct("axis", more.stream().map(Axis::name).toList());
        return new Layout(List.copyOf(more), inputs);
    }

    /**
     * This layout with these inputs: columns that are known in advance, with a value at each node, and not forecast.
     */
    public Layout withInputs(List<String> names) {
        checkShape(nodeCount(), (long) featureCount() + names.size());
        return new Layout(axes, distinct("input", names));
    }

    private static void checkShape(int nodes, long features) {
        if (nodes < 1 || features < 1 || (double) nodes * (double) features > (double) MAX_CELLS) {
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

    /** The features' names; in a tensor, those of every combination of the later axes, as {@code band:feature}. */
    public List<String> features() {
        return features;
    }

    /** The nodes' axis, any further ones, and the features'. */
    public List<Axis> axes() {
        return axes;
    }

    /** The inputs' names. */
    public List<String> inputs() {
        return inputs;
    }

    /** The length of a step's inputs, in which input m of node n has the index m·N + n. */
    public int inputSize() {
        return nodeCount * inputs.size();
    }

    /** N. */
    public int nodeCount() {
        return nodeCount;
    }

    /** F. */
    public int featureCount() {
        return features.size();
    }

    /** N·F, the length of a sample. */
    public int size() {
        return size;
    }

    /** Where a cell stands in a sample: feature·N + node. */
    public int index(int node, int feature) {
        return feature * nodeCount + node;
    }

    /**
     * A new sample from a matrix with a row for each node and a column for each feature.
     *
     * @throws OglException if the matrix is not N × F
     */
    public double[] sample(double[][] matrix) {
        double[] sample = new double[size()];
        for (int n = 0; n < Math.max(matrix.length, 1); n++) {
            if (matrix.length != nodeCount() || matrix[n].length != featureCount()) {
                throw new OglException("a sample needs a row for each node and a column for each feature, at " + this
                        + "; this has " + matrix.length + " rows"
                        + (matrix.length == 0 ? "" : ", and row " + n + " has " + matrix[n].length + " columns"));
            }
            for (int f = 0; f < featureCount(); f++) {
                sample[index(n, f)] = matrix[n][f];
            }
        }
        return sample;
    }

    /** A new N × F matrix from a sample, or from anything else with a value for each series, such as a forecast. */
    public double[][] matrix(double[] sample) {
        Checks.length("the sample", sample, this);
        double[][] matrix = new double[nodeCount()][featureCount()];
        for (int i = 0; i < sample.length; i++) {
            matrix[i % nodeCount()][i / nodeCount()] = sample[i];
        }
        return matrix;
    }

    /** The index of the series with a {@link #seriesName}; refuses an unknown one, with the nearest match. */
    public int index(String seriesName) {
        Map<String, Integer> known = indices;
        if (known == null) {
            known = IntStream.range(0, size())
                    .boxed()
                    .collect(Collectors.toMap(this::seriesName, i -> i, (one, other) -> -1));
            indices = known;
        }
        Integer index = known.get(seriesName);
        if (index == null) {
            throw new OglException(Spelling.unknown("series", seriesName, new TreeSet<>(known.keySet())));
        }
        if (index < 0) {
            throw new OglException("two series are named '" + seriesName + "', since a name has a colon in it");
        }
        return index;
    }

    /** The name of the series at an index, as {@code node:feature}. */
    public String seriesName(int index) {
        return nodes.get(index % nodes.size()) + ":" + features.get(index / nodes.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout that && axes.equals(that.axes) && inputs.equals(that.inputs);
    }

    @Override
    public int hashCode() {
        return 31 * axes.hashCode() + inputs.hashCode();
    }

    @Override
    public String toString() {
        return "N=" + nodes.size() + ", F=" + features.size();
    }
}
