package org.cutset.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.text.Brief;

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

    /** The probability of each state, in their order. */
    public Map<String, Double> toMap() {
        Map<String, Double> byState = new LinkedHashMap<>();
        for (int state = 0; state < variable.size(); state++) {
            byState.put(variable.states().get(state), probabilities.get(state));
        }
        return Collections.unmodifiableMap(byState);
    }

    @Override
    public String toString() {
        Stream<String> states = IntStream.range(0, probabilities.size())
                .mapToObj(state -> variable.states().get(state) + " " + Brief.number(probabilities.get(state)));
        return variable.name() + ": " + Brief.list(states, probabilities.size(), ", ");
    }
}
