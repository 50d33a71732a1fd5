package org.cutset.exact;

import java.util.List;
import org.cutset.network.Table;
import org.cutset.network.Variable;

/** The joint posterior distribution of a few variables, with the last one fastest in the table. */
public record Joint(List<Variable> variables, Table table) {
    /** Copies the variables. */
    public Joint {
        variables = List.copyOf(variables);
    }

    /** The probability of a state for each variable, in order. */
    public double probability(String... states) {
        if (states.length != variables.size()) {
            throw new IllegalArgumentException("expected " + variables.size() + " states, not " + states.length);
        }
        int entry = 0;
        for (int i = 0; i < states.length; i++) {
            entry = entry * variables.get(i).size() + variables.get(i).indexOf(states[i]);
        }
        return table.get(entry);
    }
}
