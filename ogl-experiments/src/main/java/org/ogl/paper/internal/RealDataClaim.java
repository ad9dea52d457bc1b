package org.ogl.paper.internal;

import java.util.List;
import org.ogl.paper.internal.Claim.Check;
import org.ogl.paper.internal.Methods.Method;
import org.ogl.report.internal.Numbers;

/** Judges the paper's claim about real data. */
final class RealDataClaim {
    static final String WALDS_INTERCEPT = "The authors' program forecasts with the"
            + " intercept of the unprojected OLS, which does not fit the projected matrix; OGL centres by the seasonal"
            + " means, as the paper's formula does for the Lasso.";

    private static final String CLAIM = "USHCN: the Lasso predicts best, Wald poorly";
    private static final String PAPER = "The Lasso is ahead of every other estimator, and Wald far behind.";

    /** "Poorly": more than this multiple of the Lasso's error. */
    private static final double POORLY = 1.1;

    private RealDataClaim() {}

    static Claim leftOut() {
        return new Claim(CLAIM, PAPER, "Left out: no data was given. Use --download, --ushcn or --data.", List.of());
    }

    static Claim of(Experiment study, RealData data) {
        List<Method> rivals = Methods.join(List.of(Methods.WALD), Methods.BASELINES).stream()
                .filter(method -> !Double.isNaN(study.sharedError(method)))
                .toList();
        double lasso = study.sharedError(Methods.REAL_LASSO);
        String place = "On " + data.name() + (data.ushcn() ? "" : ", not USHCN") + ", ";
        if (Double.isNaN(lasso) || !rivals.contains(Methods.WALD)) {
            return new Claim(CLAIM, PAPER, place + "the Lasso or Wald has no result.", List.of());
        }
        double rival = Claims.least(rivals, study::sharedError);
        String runaway = Runaway.happened(study) ? " Its λ ran away: the paper's λ and η do not suit these data." : "";
        return new Claim(
                CLAIM,
                PAPER,
                place + "prediction error from t=" + study.fromOls() + ": "
                        + Claims.listed(Methods.join(List.of(Methods.REAL_LASSO), rivals), study::sharedError) + ".",
                List.of(
                        new Check(
                                lasso < rival,
                                "The Lasso does not predict best: its error is "
                                        + Numbers.brief(100 * (lasso / rival - 1)) + "% above the lowest." + runaway),
                        new Check(
                                study.sharedError(Methods.WALD) > POORLY * lasso,
                                "Wald does not predict poorly. " + WALDS_INTERCEPT)));
    }
}
