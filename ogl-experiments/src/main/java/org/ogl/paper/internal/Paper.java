package org.ogl.paper.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.experiments.internal.results.Results;
import org.ogl.experiments.internal.results.Row;
import org.ogl.experiments.internal.results.Standing;
import org.ogl.experiments.internal.results.Tables;
import org.ogl.experiments.internal.study.Plan;
import org.ogl.experiments.internal.study.StudyReader;
import org.ogl.io.internal.AtomicFile;
import org.ogl.io.internal.CsvWriter;
import org.ogl.io.internal.Failures;
import org.ogl.report.internal.Cell;
import org.ogl.report.internal.DataTable;
import org.ogl.report.internal.Page;
import org.ogl.report.internal.Section;

/** Runs the experiments of Jiang, Bigot and Maabout (arXiv 2107.08020), and writes their report. */
public final class Paper {
    /** The paper's runs of each simulation. */
    public static final int FULL_RUNS = 30;

    public static final int QUICK_RUNS = 3;

    /** Times vary little with the series, and the paper's solvers are slow. */
    private static final int MOST_TIMING_RUNS = 4;

    private final Path folder;
    private final Function<Plan, Results> runner;
    private final Consumer<String> warnings;

    /** The runner is handed each study in turn. */
    public Paper(Path folder, Function<Plan, Results> runner, Consumer<String> warnings) {
        this.folder = folder;
        this.runner = runner;
        this.warnings = warnings;
    }

    /**
     * Writes everything into the folder, and gives the verdicts.
     *
     * @param runs of each simulation
     * @param data the series of the real-data study, which is left out without one
     */
    public List<Claim> reproduce(int runs, @Nullable RealData data) {
        AtomicFile.folder(folder);
        Experiment illustration = simulate(StudyFile.load("illustration"));
        Experiment ks = simulate(StudyFile.load("ks-truth").with("runs", runs));
        Experiment kp = simulate(StudyFile.load("kp-truth").with("runs", runs));
        Experiment timing = simulate(StudyFile.load("timing").with("runs", Math.min(runs, MOST_TIMING_RUNS)));
        Experiment real = data == null ? null : observe(data);

        List<Claim> claims = new ArrayList<>(new Claims(ks, kp, timing).all());
        claims.add(data == null || real == null ? RealDataClaim.leftOut() : RealDataClaim.of(real, data));
        Page page = new Page(
                "Online graph topology learning from matrix-valued time series",
                "The experiments of Jiang, Bigot and Maabout (arXiv 2107.08020), run again by OGL.");
        judge(page.section("Claims"), claims, runs);
        new Illustration(new Part(page.section("Illustration"), illustration, folder)).write();
        Simulations.procedures(new Part(page.section("Lasso and Wald"), ks, folder));
        Section own = page.section("KS truth")
                .text("The same series, against a full vector autoregression (OLS) and the three Kronecker-product"
                        + " estimators of Chen, Xiao and Yang (2021): Proj, LSE and MLEs.");
        Simulations.comparison(new Part(own, ks, folder));
        Section other = page.section("KP truth")
                .text(
                        "Series from the competitors' model, a dense Kronecker product, which no Kronecker sum can match.");
        Simulations.comparison(new Part(other, kp, folder));
        Simulations.timing(new Part(page.section("Time per update"), timing, folder), ks);
        Section realSection = page.section("Real data");
        List<Experiment> experiments = new ArrayList<>(List.of(illustration, ks, kp, timing));
        if (data == null || real == null) {
            realSection
                    .warning("The real-data study was left out, because no data was given. To run it, use one of:")
                    .code("""
                            ogl paper --download                           # fetches USHCN v2.5 from NOAA
                            ogl paper --ushcn DIR                          # a folder of its files or archives
                            ogl paper --data FILE --positions STATIONS.csv # any series of your own""");
        } else {
            new RealDataReport(new Part(realSection, real, folder), data).write();
            experiments.add(real);
        }
        account(page.section("Provenance"), experiments);
        AtomicFile.writeString(folder.resolve("report.html"), page.html());
        return claims;
    }

    private Path studies() {
        return folder.resolve("studies");
    }

    private Experiment simulate(StudyFile file) {
        Experiment experiment = run(file, StudyReader.parse(file.text(), file.name() + ".yaml", studies()));
        for (Row row : experiment.comparison().rows()) {
            if (row.standing() == Standing.FAILED) {
                throw new OglException(row.label() + " failed in the study " + file.name() + ": " + row.status());
            }
        }
        return experiment;
    }

    private Experiment observe(RealData data) {
        StudyFile file = data.study();
        data.save(studies().resolve(file.name() + ".csv"));
        Experiment experiment = run(file, data.plan(studies()));
        if (RealDataReport.ranAway(experiment)) {
            warnings.accept(RealDataReport.runaway(experiment));
        }
        return experiment;
    }

    private Experiment run(StudyFile file, Plan plan) {
        AtomicFile.writeString(studies().resolve(file.name() + ".yaml"), file.text());
        Results results = runner.apply(plan);
        Tables.write(results, studies().resolve(file.name()));
        return new Experiment(file.name(), results);
    }

    private void judge(Section section, List<Claim> claims, int runs) {
        CsvWriter.write(folder.resolve("claims.csv"), csv -> {
            csv.header("claim", "paper", "measured", "verdict");
            for (Claim claim : claims) {
                csv.text(claim.claim())
                        .text(claim.paper())
                        .text((claim.measured() + " " + claim.why()).strip())
                        .text(claim.verdict())
                        .endRow();
            }
        });
        if (runs < FULL_RUNS) {
            section.warning(
                    "This is a short run: " + Failures.count(runs, "run") + " of each simulation, where the paper has "
                            + FULL_RUNS + ". A close verdict may differ in the full one.");
        }
        DataTable table = new DataTable(
                "Each verdict is computed from this run. ks-auto is OGL's own estimator: it is shown beside the"
                        + " paper's, and takes no part in a verdict.",
                List.of("Claim", "The paper", "This run", "Verdict"));
        for (Claim claim : claims) {
            table.row(
                    Cell.text(claim.claim()),
                    Cell.text(claim.paper()),
                    Cell.text(claim.measured()),
                    Cell.text(claim.verdict()).strong());
        }
        section.table(table);
        Map<String, String> reasons = new LinkedHashMap<>();
        claims.stream()
                .filter(claim -> !claim.why().isEmpty())
                .forEach(claim -> reasons.put(claim.claim(), claim.why()));
        if (!reasons.isEmpty()) {
            section.text("What does not hold, and why:").facts(reasons);
        }
    }

    /** Says once what the studies have in common, and the rest for each. */
    private static void account(Section section, List<Experiment> experiments) {
        section.text("Each study is in the folder studies, with its results as CSV. Copy one, change it and run it:")
                .code("ogl run studies/ks-truth.yaml --out my-results");
        Map<String, String> common =
                new LinkedHashMap<>(experiments.get(0).results().provenance().facts());
        experiments.forEach(experiment -> common.entrySet()
                .retainAll(experiment.results().provenance().facts().entrySet()));
        Map<String, String> facts = new LinkedHashMap<>(common);
        for (Experiment experiment : experiments) {
            experiment.results().provenance().facts().forEach((label, value) -> {
                if (!common.containsKey(label)) {
                    facts.put(label + " of " + experiment.name(), value);
                }
            });
        }
        section.facts(facts);
    }
}
