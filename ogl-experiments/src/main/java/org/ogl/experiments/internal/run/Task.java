package org.ogl.experiments.internal.run;

import java.io.Serializable;
import org.ogl.experiments.internal.study.Entry;

/**
 * One estimator's pass over one run of one source: the unit that is spread over workers and cached.
 *
 * @param source its place in the plan
 */
public record Task(int source, int run, Entry entry) implements Serializable {}
