package org.cutset.solve;

import org.cutset.network.Network;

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
}
