package org.cutset.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Spelling;

/** A discrete variable with its states, in order. */
public record Variable(String name, List<String> states) {
    private static final int FEW_STATES = 8;

    /** Checks that there is at least one state, and none twice. */
    public Variable {
        states = List.copyOf(states);
        if (states.isEmpty()) {
            throw new InvalidInputException("variable '" + name + "' has no states");
        }
        Set<String> seen = new HashSet<>();
        for (int s = 0; s < states.size(); s++) {
            String state = states.get(s);
            if (states.size() <= FEW_STATES ? states.indexOf(state) < s : !seen.add(state)) {
                throw new InvalidInputException("variable '" + name + "' has the state '" + state + "' twice");
            }
        }
    }

    /** The number of states. */
    public int size() {
        return states.size();
    }

    /**
     * The position of a state.
     *
     * @throws InvalidInputException if there is no such state, naming the nearest
     */
    public int indexOf(String state) {
        int index = states.indexOf(state);
        if (index < 0) {
            throw new InvalidInputException(
                    "variable '" + name + "' has no state '" + state + "'" + Spelling.suggest(state, states));
        }
        return index;
    }
}
