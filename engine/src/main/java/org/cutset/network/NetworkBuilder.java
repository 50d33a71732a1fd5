package org.cutset.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Spelling;

/** Builds a {@link Network} by name. Declare a variable before any table that mentions it. */
public final class NetworkBuilder {
    private static final double ROW_TOLERANCE = 0.01 + 1e-12;

    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final List<Factor> factors = new ArrayList<>();
    private final BitSet described = new BitSet();

    NetworkBuilder() {}

    /** Declares a variable. */
    public NetworkBuilder variable(String name, String... states) {
        return variable(name, List.of(states));
    }

    /** Declares a variable. */
    public NetworkBuilder variable(String name, List<String> states) {
        Variable variable = new Variable(name, states);
        if (positions.putIfAbsent(name, variables.size()) != null) {
            throw new InvalidInputException("variable '" + name + "' is declared twice");
        }
        variables.add(variable);
        return this;
    }

    /** The declared variable of this name. */
    public Variable declared(String name) {
        return variables.get(position(name));
    }

    /**
     * Gives a variable its distribution: a row per parent configuration, last parent fastest. A row within 0.01 of
     * summing to 1 is rescaled; any other is refused.
     */
    public NetworkBuilder table(String child, List<String> parents, double... probabilities) {
        int[] scope = Stream.concat(parents.stream(), Stream.of(child))
                .mapToInt(this::position)
                .toArray();
        FactorCheck.checkShape(variables, scope, probabilities.length);
        if (described.get(position(child))) {
            throw new InvalidInputException("variable '" + child + "' has two tables");
        }
        double[] rows = probabilities.clone();
        int states = declared(child).size();
        for (int row = 0; row < rows.length / states; row++) {
            rescale(rows, row, states, scope);
        }
        factors.add(Factor.conditional(Table.of(rows), scope));
        described.set(position(child));
        return this;
    }

    /** Adds weights that are taken as they stand, last variable fastest. */
    public NetworkBuilder factor(List<String> scope, double... weights) {
        int[] members = scope.stream().mapToInt(this::position).toArray();
        FactorCheck.checkShape(variables, members, weights.length);
        factors.add(Factor.weights(Table.of(weights), members));
        return this;
    }

    /** The network. Unless it has a {@link #factor}, every variable must have its table. */
    public Network build() {
        int missing = described.nextClearBit(0);
        if (missing < variables.size() && described.cardinality() == factors.size()) {
            throw new InvalidInputException(
                    "variable '" + variables.get(missing).name() + "' has no table");
        }
        return Network.of(variables, factors);
    }

    private void rescale(double[] rows, int row, int states, int[] scope) {
        double sum = 0;
        for (int entry = row * states; entry < (row + 1) * states; entry++) {
            if (!(rows[entry] >= 0)) {
                throw new InvalidInputException(
                        describeRow(scope, row) + " holds " + rows[entry] + ", which is no probability");
            }
            sum += rows[entry];
        }
        if (!(Math.abs(sum - 1) <= ROW_TOLERANCE)) {
            throw new InvalidInputException(describeRow(scope, row) + " sums to " + (float) sum + ", not 1");
        }
        // A row that is off by rounding alone is left, so that writing and reading a network changes no bit.
        if (Math.abs(sum - 1) > Math.min(states * Math.ulp(1.0), 1e-10)) {
            for (int entry = row * states; entry < (row + 1) * states; entry++) {
                rows[entry] /= sum;
            }
        }
    }

    private String describeRow(int[] scope, int row) {
        Deque<String> labels = new ArrayDeque<>();
        int rest = row;
        for (int i = scope.length - 2; i >= 0; i--) {
            Variable parent = variables.get(scope[i]);
            labels.addFirst(parent.name() + "=" + parent.states().get(rest % parent.size()));
            rest /= parent.size();
        }
        String table = "the table of '" + variables.get(scope[scope.length - 1]).name() + "'";
        return labels.isEmpty() ? table : "the row for " + String.join(", ", labels) + " in " + table;
    }

    private int position(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new InvalidInputException(
                    "there is no variable '" + name + "'" + Spelling.suggest(name, positions.keySet()));
        }
        return position;
    }
}
