package org.ogl.paper.internal;

import java.util.List;

/**
 * One of the paper's claims, judged by one run.
 *
 * @param claim what it is about
 * @param paper what the paper reports
 * @param measured what this run found
 * @param checks its parts; none if it could not be measured
 * @param cause what explains the failure of any part
 */
public record Claim(String claim, String paper, String measured, List<Check> checks, String cause) {
    Claim(String claim, String paper, String measured, List<Check> checks) {
        this(claim, paper, measured, checks, "");
    }

    /** A part of a claim, with what to say if it fails. */
    record Check(boolean holds, String otherwise) {}

    /** "holds", "partly holds", "fails" or "not measured". */
    public String verdict() {
        if (checks.isEmpty()) {
            return "not measured";
        }
        long held = checks.stream().filter(Check::holds).count();
        return held == checks.size() ? "holds" : held == 0 ? "fails" : "partly holds";
    }

    /** Which parts fail, and why; empty if none does. */
    public String why() {
        List<String> failures = checks.stream()
                .filter(check -> !check.holds())
                .map(Check::otherwise)
                .toList();
        return failures.isEmpty() ? "" : (String.join(" ", failures) + " " + cause).strip();
    }
}
