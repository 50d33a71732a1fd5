package org.cutset.pedigree.weigh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How well one hypothesis explains the data, beside the last of those that were weighed. The logarithm of a likelihood
 * of 0 is negative infinity. A ratio to such a likelihood is infinite, or NaN if both are 0.
 *
 * @param logLikelihood the natural logarithm
 * @param log10Ratio of its likelihood to that of the last hypothesis
 * @param posterior its probability, if all hypotheses were equally likely beforehand
 * @param markers each marker's share of {@code log10Ratio}; empty if the model has no markers
 * @param conflicts the markers whose genotypes it cannot explain
 */
public record Hypothesis(
        String name,
        Value logLikelihood,
        Value log10Ratio,
        Value posterior,
        Map<String, Value> markers,
        List<String> conflicts) {
    /** A number with its Monte Carlo standard error, which is 0 if the number is exact. */
    public record Value(double estimate, double standardError) {}

    /** Copies the map, in its order, and the list. */
    public Hypothesis {
        markers = Collections.unmodifiableMap(new LinkedHashMap<>(markers));
        conflicts = List.copyOf(conflicts);
    }

    /** Whether it gives the data any chance. */
    public boolean isPossible() {
        return logLikelihood.estimate() > Double.NEGATIVE_INFINITY;
    }
}
