package org.cutset.network;

/** A table over some of a network's variables, which are given by position. The last variable runs fastest. */
public final class Factor {
    private final int[] scope;
    private final Table table;
    private final boolean conditional;

    private Factor(int[] scope, Table table, boolean conditional) {
        this.scope = scope.clone();
        this.table = table;
        this.conditional = conditional;
    }

    /** The distribution of the scope's last variable given the others: each row sums to 1. */
    public static Factor conditional(Table table, int... scope) {
        if (scope.length == 0) {
            throw new IllegalArgumentException("a conditional distribution needs a variable");
        }
        return new Factor(scope, table, true);
    }

    /** Weights that are taken as they stand, as in a Markov network. */
    public static Factor weights(Table table, int... scope) {
        return new Factor(scope, table, false);
    }

    /** A copy of the variables' positions. */
    public int[] scope() {
        return scope.clone();
    }

    /** The entries. */
    public Table table() {
        return table;
    }

    /** Whether this is the distribution of its last variable given the others. */
    public boolean isConditional() {
        return conditional;
    }
}
