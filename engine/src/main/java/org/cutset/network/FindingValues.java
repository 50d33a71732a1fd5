package org.cutset.network;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.cutset.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Findings as the plain values of a map: a state, a collection of states, or likelihoods by state. */
final class FindingValues {
    private FindingValues() {}

    static Finding toFinding(String variable, @Nullable Object value) {
        if (value instanceof Collection<?> states) {
            return new Finding.OneOf(
                    variable,
                    states.stream().map(state -> state(variable, state)).toList());
        }
        if (value instanceof Map<?, ?> weights) {
            Map<String, Double> byState = new HashMap<>();
            weights.forEach((state, weight) -> byState.put(state(variable, state), likelihood(variable, weight)));
            return new Finding.Likelihood(variable, byState);
        }
        return new Finding.State(variable, state(variable, value));
    }

    private static String state(String variable, @Nullable Object value) {
        if (value instanceof String state) {
            return state;
        }
        throw new InvalidInputException("a state of '" + variable + "' must be a string, not " + value);
    }

    private static double likelihood(String variable, @Nullable Object value) {
        if (value instanceof Number weight) {
            return weight.doubleValue();
        }
        throw new InvalidInputException("a likelihood of '" + variable + "' must be a number, not " + value);
    }

    static Object toValue(Finding finding) {
        if (finding instanceof Finding.State seen) {
            return seen.state();
        }
        return finding instanceof Finding.OneOf some
                ? some.states()
                : Collections.unmodifiableMap(likelihoods(finding));
    }

    /** The one finding that says what two about a variable do. */
    static Finding product(Finding first, Finding second) {
        if (first.equals(second) && !(first instanceof Finding.Likelihood)) {
            return first;
        }
        Map<String, Double> other = likelihoods(second);
        Map<String, Double> both = likelihoods(first);
        both.replaceAll((state, weight) -> weight * other.getOrDefault(state, 0.0));
        return new Finding.Likelihood(first.variable(), both);
    }

    /** A new map, in which a state that is not listed has 0. */
    private static Map<String, Double> likelihoods(Finding finding) {
        Map<String, Double> byState = new TreeMap<>();
        if (finding instanceof Finding.State seen) {
            byState.put(seen.state(), 1.0);
        } else if (finding instanceof Finding.OneOf some) {
            some.states().forEach(state -> byState.put(state, 1.0));
        } else {
            byState.putAll(((Finding.Likelihood) finding).byState());
        }
        return byState;
    }
}
