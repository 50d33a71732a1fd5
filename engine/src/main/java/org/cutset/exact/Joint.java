package org.cutset.exact;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.spi.text.Brief;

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

    /** The probability of each combination of states, in the table's order. */
    public Map<List<String>, Double> toMap() {
        Map<List<String>, Double> byStates = new LinkedHashMap<>();
        for (int entry = 0; entry < table.size(); entry++) {
            byStates.put(states(entry), table.get(entry));
        }
        return Collections.unmodifiableMap(byStates);
    }

    private List<String> states(int entry) {
        String[] states = new String[variables.size()];
        int rest = entry;
        for (int i = states.length - 1; i >= 0; i--) {
            states[i] = variables.get(i).states().get(rest % variables.get(i).size());
            rest /= variables.get(i).size();
        }
        return List.of(states);
    }

    @Override
    public String toString() {
        Stream<String> rows = IntStream.range(0, table.size())
                .mapToObj(entry -> String.join(", ", states(entry)) + ": " + Brief.number(table.get(entry)));
        return variables.stream().map(Variable::name).collect(Collectors.joining(", ")) + "\n"
                + Brief.list(rows, table.size(), "\n");
    }
}
