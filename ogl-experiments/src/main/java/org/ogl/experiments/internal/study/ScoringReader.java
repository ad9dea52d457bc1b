package org.ogl.experiments.internal.study;

import java.util.List;
import org.ogl.OglException;

/** Reads the keys of a study that say what is measured, and where. */
final class ScoringReader {
    static final List<String> KEYS =
            List.of("metrics", "rank", "from", "horizon", "stride", "every", "at", "snapshots", "averages");

    private ScoringReader() {}

    /** Steps beyond the last row are refused. */
    static Scoring read(Field study, int lastRow) {
        List<Metric> metrics = study.get("metrics")
                .map(list -> list.someItems().stream()
                        .map(item -> item.as(Metric::parse))
                        .distinct()
                        .toList())
                .orElse(List.of(Metric.values()));
        Metric rank = study.get("rank")
                .map(field -> field.as(key -> rankable(Metric.parse(key), metrics)))
                .orElseGet(() -> metrics.contains(Metric.MSE_RATIO)
                        ? Metric.MSE_RATIO
                        : metrics.stream()
                                .filter(metric -> metric.sign() != 0)
                                .findFirst()
                                .orElse(metrics.get(0)));
        return new Scoring(
                metrics,
                rank,
                study.get("from").map(field -> step(field, 0, lastRow)).orElse(Scoring.AUTOMATIC),
                study.get("horizon").map(field -> step(field, 1, lastRow)).orElse(1),
                study.get("stride").map(field -> field.whole(1)).orElse(1),
                study.get("every").map(field -> field.whole(1)).orElse(Scoring.AUTOMATIC),
                steps(study.items("at"), lastRow),
                steps(study.items("snapshots"), lastRow),
                study.items("averages").stream()
                        .map(field -> step(field, 0, lastRow))
                        .distinct()
                        .toList());
    }

    private static Metric rankable(Metric rank, List<Metric> metrics) {
        if (!metrics.contains(rank) || rank.sign() == 0) {
            throw new OglException("cannot rank by " + rank.key() + ": "
                    + (rank.sign() == 0 ? "neither more nor less of it is better" : "it is not among the metrics"));
        }
        return rank;
    }

    private static List<Integer> steps(List<Field> items, int lastRow) {
        return items.stream()
                .map(item -> item.text().equals("last") ? Scoring.LAST : step(item, 0, lastRow))
                .toList();
    }

    static int step(Field field, int least, int lastRow) {
        int step = field.whole(least);
        if (step > lastRow) {
            throw field.refusal("step " + step + " is past the last row, " + lastRow + " (rows count from 0)");
        }
        return step;
    }
}
