package org.ogl.experiments.internal.results;

import java.util.List;
import org.ogl.OglException;
import org.ogl.experiments.internal.study.Plan;
import org.ogl.internal.Spelling;

/**
 * What a study found.
 *
 * @param comparisons one for each source, in the study's order
 * @param computed how many runs of an estimator were made
 * @param reused how many came from the cache
 */
public record Results(Plan plan, List<Comparison> comparisons, Provenance provenance, long computed, long reused) {
    public Comparison comparison(String source) {
        List<String> names =
                comparisons.stream().map(each -> each.source().name()).toList();
        if (!names.contains(source)) {
            throw new OglException(Spelling.unknown("source", source, names));
        }
        return comparisons.get(names.indexOf(source));
    }
}
