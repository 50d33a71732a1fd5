package org.cutset.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A distribution for each of some variables of a network. */
public interface Marginals {
    /** The network that the positions refer to. */
    Network network();

    /** Whether the variable at this position has a distribution here; a query leaves the others out. */
    boolean covers(int variable);

    /** The probability of a state of a variable that is {@link #covers covered}, both by position. */
    double probability(int variable, int state);

    /** The distribution of a variable. */
    default Marginal marginal(String name) {
        int position = network().indexOf(name);
        Variable variable = network().variables().get(position);
        return new Marginal(
                variable,
                IntStream.range(0, variable.size())
                        .mapToObj(state -> probability(position, state))
                        .toList());
    }

    /** The distribution of each variable that is {@link #covers covered}, by name and state, in the network's order. */
    default Map<String, Map<String, Double>> toMap() {
        Map<String, Map<String, Double>> byName = new LinkedHashMap<>();
        List<Variable> variables = network().variables();
        for (int v = 0; v < variables.size(); v++) {
            if (covers(v)) {
                String name = variables.get(v).name();
                byName.put(name, marginal(name).toMap());
            }
        }
        return Collections.unmodifiableMap(byName);
    }
}
