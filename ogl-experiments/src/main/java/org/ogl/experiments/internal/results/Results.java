package org.ogl.experiments.internal.results;

import java.util.List;
import org.ogl.experiments.internal.study.Plan;

/**
 * What a study found.
 *
 * @param comparisons one for each source, in the study's order
 * @param computed how many runs of an estimator were made
 * @param reused how many came from the cache
 */
public record Results(Plan plan, List<Comparison> comparisons, Provenance provenance, long computed, long reused) {}
