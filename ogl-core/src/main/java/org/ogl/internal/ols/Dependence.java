package org.ogl.internal.ols;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ogl.Layout;
import org.ogl.internal.Spelling;
import org.ogl.internal.State;
import org.ogl.internal.algebra.DenseAlgebra;
import org.ogl.internal.algebra.LeastNorm.Relation;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.season.Pair;

/** The series that are constant or combinations of others. It notices when one stops being so. */
final class Dependence {
    /** A series is named as part of a relation from this share of the dependent one's variance. */
    private static final double NAMED_SHARE = 1e-8;

    private final Layout layout;
    private final List<Relation> relations = new ArrayList<>();
    /** How much more squared error each relation can take and still count as exact. */
    private double[] slack = new double[0];

    Dependence(Layout layout) {
        this.layout = layout;
    }

    void set(List<Relation> found, double[][] xx) {
        relations.clear();
        relations.addAll(found);
        slack = found.stream()
                .mapToDouble(relation -> DenseAlgebra.DEPENDENT * xx[relation.variable()][relation.variable()])
                .toArray();
    }

    int count() {
        return relations.size();
    }

    /** Takes a pair, and says whether the rank may have risen. */
    boolean isBrokenBy(Pair pair) {
        boolean broken = false;
        for (int k = 0; k < slack.length; k++) {
            double miss = Rows.dot(relations.get(k).weights(), pair.previous());
            slack[k] -= pair.weight() * miss * miss;
            broken |= slack[k] < 0;
        }
        return broken;
    }

    /** Names the combinations; constant series are named by the seasonal estimator. */
    List<String> warnings(double[][] xx) {
        List<String> combined = new ArrayList<>();
        for (Relation relation : relations) {
            List<String> parts = parts(relation, xx);
            if (!parts.isEmpty()) {
                combined.add(layout.seriesName(relation.variable()) + " (from " + Spelling.some(parts) + ")");
            }
        }
        return combined.isEmpty()
                ? List.of()
                : List.of("Least squares has many solutions, and takes the smallest, because these series follow"
                        + " exactly from others: " + Spelling.some(combined) + ".");
    }

    private List<String> parts(Relation relation, double[][] xx) {
        double[] weights = relation.weights();
        int variable = relation.variable();
        return IntStream.range(0, variable)
                .filter(k -> weights[k] * weights[k] * xx[k][k] > NAMED_SHARE * xx[variable][variable])
                .mapToObj(layout::seriesName)
                .toList();
    }

    void exchange(State state) throws IOException {
        int size = layout.size();
        int count = state.bounded(relations.size(), 0, size);
        if (state.isRestoring()) {
            slack = new double[count];
        }
        state.array(slack);
        for (int k = 0; k < count; k++) {
            if (state.isRestoring()) {
                relations.add(new Relation(state.bounded(0, 0, size - 1), new double[size]));
            } else {
                state.bounded(relations.get(k).variable(), 0, size - 1);
            }
            state.array(relations.get(k).weights());
        }
    }
}
