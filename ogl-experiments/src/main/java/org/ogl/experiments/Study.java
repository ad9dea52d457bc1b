package org.ogl.experiments;

import java.nio.file.Path;
import java.util.List;
import org.ogl.experiments.internal.run.Runner;
import org.ogl.experiments.internal.run.Threads;
import org.ogl.experiments.internal.study.Plan;
import org.ogl.experiments.internal.study.StudyReader;

/**
 * A study file, checked and ready to run, as {@code ogl run} does. Estimators on the class path can be named in it, and
 * run in this JVM. Immutable.
 *
 * <pre>{@code
 * Table summary = Study.read(Path.of("study.yaml")).withCache(Path.of("cache")).run().summary();
 * }</pre>
 */
public final class Study {
    private final Plan plan;
    private final Runner runner;

    private Study(Plan plan, Runner runner) {
        this.plan = plan;
        this.runner = runner;
    }

    /**
     * Reads a study and the data that it names. It will run on all cores, with no cache.
     *
     * @param plugins jars whose estimators it may name, beside those that it lists itself
     * @throws org.ogl.OglException for any mistake in it, with the line
     */
    public static Study read(Path file, Path... plugins) {
        return new Study(StudyReader.read(file, List.of(plugins), warning -> {}), new Runner());
    }

    /** This study with a folder in which finished runs are kept, and from which they are reused. */
    public Study withCache(Path folder) {
        return new Study(plan, runner.withCache(folder));
    }

    /** This study on that many threads. Only the timings depend on it. */
    public Study withThreads(int count) {
        return new Study(plan, runner.withWorkers(new Threads(count)));
    }

    /** Runs it. An estimator that fails gets a row that says why, and the others go on. */
    public StudyResults run() {
        return new StudyResults(runner.run(plan));
    }
}
