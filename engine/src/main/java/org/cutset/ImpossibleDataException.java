package org.cutset;

import java.util.List;

/** The data are proved to have probability 0 under the model. */
public final class ImpossibleDataException extends CutsetException {
    private final List<String> variables;

    public ImpossibleDataException(String message, List<String> variables) {
        super(message, null);
        this.variables = List.copyOf(variables);
    }

    /** A small set of variables whose findings cannot all hold; empty if the model allows nothing at all. */
    public List<String> variables() {
        return variables;
    }
}
