package org.cutset.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.spi.text.Brief;

/** One joint draw from the posterior. */
public final class Draw {
    private final Network network;
    private final int[] states;

    Draw(Network network, int[] states) {
        this.network = network;
        this.states = states;
    }

    /** The state of the variable at a position; -1 if a query dropped it. */
    public int state(int variable) {
        return states[variable];
    }

    /** The state of a variable. */
    public String state(String variable) {
        int state = states[network.indexOf(variable)];
        if (state < 0) {
            throw new IllegalArgumentException("'" + variable + "' is not in the query");
        }
        return network.variable(variable).states().get(state);
    }

    /** The state of each variable that a query did not drop, in the network's order. */
    public Map<String, String> toMap() {
        Map<String, String> byName = new LinkedHashMap<>();
        List<Variable> variables = network.variables();
        for (int v = 0; v < variables.size(); v++) {
            if (states[v] >= 0) {
                byName.put(variables.get(v).name(), variables.get(v).states().get(states[v]));
            }
        }
        return Collections.unmodifiableMap(byName);
    }

    @Override
    public String toString() {
        return Brief.states(toMap());
    }
}
