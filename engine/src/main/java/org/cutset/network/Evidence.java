package org.cutset.network;

import java.util.ArrayList;
import java.util.List;

/** Findings that hold together. Several about one variable are independent, so their likelihoods multiply. */
public record Evidence(List<Finding> findings) {
    private static final Evidence NONE = new Evidence(List.of());

    /** Copies the findings. */
    public Evidence {
        findings = List.copyOf(findings);
    }

    /** No findings. */
    public static Evidence none() {
        return NONE;
    }

    /** One variable in one state. */
    public static Evidence of(String variable, String state) {
        return of(new Finding.State(variable, state));
    }

    /** These findings. */
    public static Evidence of(Finding... findings) {
        return new Evidence(List.of(findings));
    }

    /** This evidence and one more observed state. */
    public Evidence and(String variable, String state) {
        return and(of(variable, state));
    }

    /** This evidence and the other. */
    public Evidence and(Evidence other) {
        List<Finding> both = new ArrayList<>(findings);
        both.addAll(other.findings);
        return new Evidence(both);
    }
}
