package org.cutset.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Brief;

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

    /**
     * A finding for each variable of a map, as in a JSON file of findings. A value is a state, a collection of possible
     * states, or a map from states to their likelihoods.
     *
     * @throws InvalidInputException if a value is none of those, or null
     */
    public static Evidence of(Map<String, ?> byVariable) {
        return new Evidence(byVariable.entrySet().stream()
                .map(entry -> FindingValues.toFinding(entry.getKey(), entry.getValue()))
                .toList());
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

    /**
     * The map from which {@link #of(Map)} makes the same evidence. Several findings about one variable become one, with
     * the product of their likelihoods.
     */
    public Map<String, Object> toMap() {
        Map<String, Finding> joined = new LinkedHashMap<>();
        findings.forEach(finding -> joined.merge(finding.variable(), finding, FindingValues::product));
        Map<String, Object> values = new LinkedHashMap<>();
        joined.forEach((variable, finding) -> values.put(variable, FindingValues.toValue(finding)));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return findings.isEmpty() ? "no findings" : Brief.list(findings.stream(), findings.size(), ", ");
    }
}
