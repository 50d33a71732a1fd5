package org.cutset.solve;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.internal.pairs.PairValues;

/**
 * What to observe next.
 *
 * @param ranked every candidate, best first; those that tie keep their order
 * @param solution the marginals of the candidates and the targets. Its method, times and diagnostics are those of the
 *     whole work. Where the best candidate has over 1 bit, the diagnostics give errors as shares of its bits.
 */
public record Suggestions(List<Suggestion> ranked, Solution solution) {
    /** Sums that differ by less are equal but for rounding. */
    private static final double ROUNDING = 1e-11;

    /** Copies the list. */
    public Suggestions {
        ranked = List.copyOf(ranked);
    }

    static Suggestions of(List<String> candidates, PairValues found, Solution solution) {
        return new Suggestions(
                IntStream.range(0, candidates.size())
                        .mapToObj(c -> new Suggestion(
                                candidates.get(c),
                                found.values()[c][0] < ROUNDING / 10 ? 0 : found.values()[c][0],
                                found.errors()[c][0]))
                        .sorted(Comparator.comparingLong(one -> -Math.round(one.bits() / ROUNDING)))
                        .toList(),
                solution);
    }

    /**
     * One candidate.
     *
     * @param bits the mutual information of its test's result and each target, summed over the targets
     * @param standardError the Monte Carlo standard error of the bits; 0 if they are exact
     */
    public record Suggestion(String variable, double bits, double standardError) {}
}
