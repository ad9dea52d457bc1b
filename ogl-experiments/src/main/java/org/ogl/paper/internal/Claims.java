package org.ogl.paper.internal;

import static org.ogl.experiments.internal.study.Metric.LAMBDA;
import static org.ogl.experiments.internal.study.Metric.MICROS_PER_UPDATE;
import static org.ogl.experiments.internal.study.Metric.PREDICTION_ERROR;
import static org.ogl.experiments.internal.study.Metric.RMSD;
import static org.ogl.paper.internal.Methods.BASELINES;
import static org.ogl.paper.internal.Methods.LASSO;
import static org.ogl.paper.internal.Methods.LASSOS;
import static org.ogl.paper.internal.Methods.LASSO_SLOW;
import static org.ogl.paper.internal.Methods.WALD;
import static org.ogl.report.internal.Numbers.brief;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ogl.experiments.internal.results.Curve;
import org.ogl.paper.internal.Claim.Check;
import org.ogl.paper.internal.Methods.Method;

/** Judges the paper's claims about simulated series, by means over runs. */
record Claims(Experiment ks, Experiment kp, Experiment timing) {
    private static final int EARLY = 50;
    private static final int TURN = 200;
    private static final int WALD_START = 320;

    /** "Barely": the largest is within this multiple of the smallest. */
    private static final double BARELY = 1.1;

    /** "Near" a step: within this factor of it. */
    private static final double NEAR = 1.5;

    List<Claim> all() {
        return List.of(beatBaselines(), stepSize(), prediction(), penalty(), wald(), productTruth(), time());
    }

    static double least(List<Method> methods, ToDoubleFunction<Method> value) {
        return methods.stream().mapToDouble(value).min().orElseThrow();
    }

    static double most(List<Method> methods, ToDoubleFunction<Method> value) {
        return methods.stream().mapToDouble(value).max().orElseThrow();
    }

    static String listed(List<Method> methods, ToDoubleFunction<Method> value) {
        return methods.stream()
                .map(method ->
                        method.label().replaceFirst(", (.*)", " ($1)") + " " + brief(value.applyAsDouble(method)))
                .collect(Collectors.joining(", "));
    }

    private static String byStepSize(ToDoubleFunction<Method> value) {
        return LASSOS.stream().map(lasso -> brief(value.applyAsDouble(lasso))).collect(Collectors.joining(", "))
                + " for η = 5×10⁻⁷, 10⁻⁶, 5×10⁻⁶";
    }

    private Claim beatBaselines() {
        List<Method> procedures = Methods.join(LASSOS, List.of(WALD));
        boolean always = ks.curves(RMSD).apply(WALD).points().stream()
                .map(Curve.Point::t)
                .allMatch(t -> most(procedures, m -> ks.at(m, RMSD, t)) < least(BASELINES, m -> ks.at(m, RMSD, t)));
        double worst = most(procedures, ks::sharedError);
        double rival = least(BASELINES, ks::sharedError);
        return new Claim(
                "KS truth: both KS procedures beat every baseline",
                "Lasso and Wald are ahead of OLS, Proj, LSE and MLEs in RMSD and in prediction.",
                "RMSD at t=" + ks.end() + ": "
                        + listed(Methods.join(List.of(LASSO, WALD), BASELINES), m -> ks.score(m, RMSD))
                        + ". Prediction error from t=" + ks.fromOls() + ": at most " + brief(worst)
                        + " for Lasso and Wald, at least " + brief(rival) + " for the baselines.",
                List.of(
                        new Check(always, "At some step from t=" + WALD_START + " a baseline has the lower RMSD."),
                        new Check(worst < rival, "A baseline predicts better than one of the procedures.")));
    }

    /** The share of a method's RMSD at a step that is gone by the end. */
    private double fall(Method method, int from) {
        return 1 - ks.score(method, RMSD) / ks.at(method, RMSD, from);
    }

    private Claim stepSize() {
        List<Method> smaller = LASSOS.subList(0, 2);
        return new Claim(
                "A larger η converges faster for some 200 samples, then slower",
                "The RMSD of η=5×10⁻⁶ falls fastest up to about t=200, and slowest after it.",
                "RMSD at t=" + TURN + ": " + byStepSize(m -> ks.at(m, RMSD, TURN)) + ". At t=" + ks.end() + ": "
                        + byStepSize(m -> ks.score(m, RMSD)) + ".",
                List.of(
                        new Check(
                                ks.at(LASSO, RMSD, TURN) < least(smaller, m -> ks.at(m, RMSD, TURN)),
                                "The largest η is not ahead at t=" + TURN + "."),
                        new Check(
                                fall(LASSO, TURN) < least(smaller, m -> fall(m, TURN)),
                                "The largest η does not slow down: after t=" + TURN + " it loses "
                                        + percent(fall(LASSO, TURN)) + " of its RMSD, and the smallest "
                                        + percent(fall(LASSO_SLOW, TURN))
                                        + ". The best λ keeps falling as samples arrive, and the smaller steps leave"
                                        + " λ too high, which shrinks the true edges.")));
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private Claim prediction() {
        ToDoubleFunction<Method> error = m -> ks.score(m, PREDICTION_ERROR);
        double ratio = most(LASSOS, error) / least(LASSOS, error);
        return new Claim(
                "η barely affects prediction",
                "The three step sizes have much the same prediction error.",
                "Prediction error at t=" + ks.end() + ": " + byStepSize(error) + "; they span " + percent(ratio - 1)
                        + ".",
                List.of(new Check(ratio <= BARELY, "They differ by more than " + percent(BARELY - 1) + ".")));
    }

    private Claim penalty() {
        double first = ks.at(LASSO, LAMBDA, 20);
        return new Claim(
                "λ falls for every η",
                "From 0.03, all three fall.",
                "λ at t=" + ks.end() + ": " + byStepSize(m -> ks.score(m, LAMBDA)) + ".",
                List.of(new Check(
                        most(LASSOS, m -> ks.score(m, LAMBDA)) < first, "One λ ends no lower than it began.")));
    }

    private Claim wald() {
        ToDoubleFunction<Method> error = m -> ks.score(m, PREDICTION_ERROR);
        return new Claim(
                "Wald's RMSD falls fast, but it predicts worse than the Lasso",
                "Wald's RMSD falls faster than the Lasso's, and its prediction error is well above the Lasso's.",
                "From t=" + WALD_START + " to " + ks.end() + ", Wald loses " + percent(fall(WALD, WALD_START))
                        + " of its RMSD and the Lasso at most " + percent(most(LASSOS, m -> fall(m, WALD_START)))
                        + ". Prediction error from each one's start, as the paper averages it: "
                        + listed(List.of(WALD, LASSO), error) + ". On the same steps: "
                        + listed(List.of(WALD, LASSO), ks::sharedError) + ".",
                List.of(
                        new Check(
                                fall(WALD, WALD_START) > most(LASSOS, m -> fall(m, WALD_START)),
                                "Wald's RMSD does not fall faster than the Lasso's."),
                        new Check(
                                error.applyAsDouble(WALD) > BARELY * most(LASSOS, error),
                                "Averaged as in the paper, Wald's error is at most a little above the Lasso's. "
                                        + RealDataClaim.WALDS_INTERCEPT)));
    }

    /** The first step from which one curve stays below another. */
    static OptionalInt passes(Curve rival, Curve leader) {
        OptionalInt since = OptionalInt.empty();
        for (Curve.Point point : rival.points()) {
            if (!(point.mean() < Experiment.at(leader, point.t()))) {
                since = OptionalInt.empty();
            } else if (since.isEmpty()) {
                since = OptionalInt.of(point.t());
            }
        }
        return since;
    }

    private OptionalInt passesLasso(Method rival) {
        return passes(kp.curves(RMSD).apply(rival), kp.curves(RMSD).apply(LASSO));
    }

    private String passing(Method rival) {
        OptionalInt step = passesLasso(rival);
        return rival.label() + (step.isEmpty() ? " never" : " at t=" + step.getAsInt());
    }

    private boolean passesNear(Method rival, int step) {
        return passesLasso(rival).stream().anyMatch(t -> t >= step / NEAR && t <= step * NEAR);
    }

    private Claim productTruth() {
        List<Method> early = List.of(Methods.LSE, Methods.MLES);
        return new Claim(
                "KP truth: the Lasso leads early; MLEs passes it near t=200, LSE near 500, Proj never",
                "In RMSD, the Lasso is best on few samples. MLEs passes it at about t=200 and LSE at about t=500; Proj has not by t=800.",
                "RMSD at t=" + EARLY + ": " + listed(Methods.join(List.of(LASSO), early), m -> kp.at(m, RMSD, EARLY))
                        + ". The Lasso is passed for good by " + passing(Methods.MLES) + ", " + passing(Methods.LSE)
                        + ", " + passing(Methods.PROJ) + ".",
                List.of(
                        new Check(
                                kp.at(LASSO, RMSD, EARLY) < least(early, m -> kp.at(m, RMSD, EARLY)),
                                "The Lasso does not lead at t=" + EARLY + "."),
                        new Check(passesNear(Methods.MLES, 200), "MLEs does not pass it near t=200."),
                        new Check(passesNear(Methods.LSE, 500), "LSE does not pass it near t=500."),
                        new Check(passesLasso(Methods.PROJ).isEmpty(), "Proj does pass it.")),
                "No Kronecker sum is close to this truth, so the Lasso's RMSD stalls at " + brief(kp.score(LASSO, RMSD))
                        + " while the others' keeps falling. When they cross depends on how the truth is drawn, which"
                        + " the paper does not say.");
    }

    private Claim time() {
        Method homotopy = Methods.HOMOTOPIES.get(2);
        ToDoubleFunction<Method> millis = m -> timing.score(m, MICROS_PER_UPDATE) / 1000;
        return new Claim(
                "An update takes 0.20 s by homotopy, over 3 s by batch, 25 s by Wald",
                "The authors' program on their machine. Only the order is judged here.",
                "Milliseconds: " + listed(List.of(homotopy, Methods.BATCH, WALD, Methods.ACTIVE_SET), millis) + ".",
                List.of(
                        new Check(
                                millis.applyAsDouble(homotopy) < millis.applyAsDouble(Methods.BATCH),
                                "The homotopy is not faster than the batch solver: here that starts from the last"
                                        + " solution and works on small running sums, while the homotopy still"
                                        + " follows a leg for each of a sample's 100 values."),
                        new Check(
                                millis.applyAsDouble(WALD) > most(List.of(homotopy, Methods.BATCH), millis),
                                "Wald is not the slowest: here one Cholesky factor serves all its nested tests.")));
    }
}
