package org.ogl.experiments;

import java.nio.file.Path;
import org.ogl.experiments.internal.results.Results;
import org.ogl.experiments.internal.results.Tables;
import org.ogl.report.internal.study.StudyReport;
import tech.tablesaw.api.Table;

/** What a {@link Study} found. Each call makes a new table, with the columns of the CSV file of that name. */
public final class StudyResults {
    private final Results results;

    StudyResults(Results results) {
        this.results = results;
    }

    /** A row for each source and estimator, the best first: its status, mean scores, standard errors and p-value. */
    public Table summary() {
        return Tables.summary(results);
    }

    /** Each run's scores. */
    public Table runs() {
        return Tables.runs(results);
    }

    /** Each metric's mean and standard deviation over the runs, against the step. */
    public Table curves() {
        return Tables.curves(results);
    }

    /** Each metric's mean and standard error at the steps that the study lists under {@code at}. */
    public Table checkpoints() {
        return Tables.checkpoints(results);
    }

    /** Writes all the files of {@code ogl run} into a folder, which is made if need be. */
    public void write(Path folder) {
        Tables.write(results, folder);
        StudyReport.write(results, folder);
    }
}
