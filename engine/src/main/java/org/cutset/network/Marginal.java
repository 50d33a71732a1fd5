package org.cutset.network;

import java.util.List;

/** The distribution of one variable, in the order of its states. */
public record Marginal(Variable variable, List<Double> probabilities) {
    /** Copies the probabilities. */
    public Marginal {
        probabilities = List.copyOf(probabilities);
    }

    /** The probability of one state. */
    public double probability(String state) {
        return probabilities.get(variable.indexOf(state));
    }
}
