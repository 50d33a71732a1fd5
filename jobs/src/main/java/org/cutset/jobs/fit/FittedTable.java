package org.cutset.jobs.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.fit.FittedTables;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;

/**
 * One variable's table in a fitted network.
 *
 * @param cases the expected number of cases in each row; empty if the table was fixed
 */
record FittedTable(Variable variable, List<Variable> parents, Table table, List<Double> cases) {
    /** A row with fewer cases than this is shown as having none. */
    private static final double NEXT_TO_NONE = 0.05;

    /** The tables in the order of their variables. A gate has none. */
    static List<FittedTable> of(FittedTables fit) {
        Network network = fit.network();
        return network.factors().stream()
                .filter(factor -> factor.gate().isEmpty())
                .map(factor -> {
                    List<Variable> family = family(network, factor);
                    Variable child = family.get(family.size() - 1);
                    return new FittedTable(
                            child,
                            family.subList(0, family.size() - 1),
                            factor.table(),
                            fit.casesByRow().getOrDefault(child.name(), List.of()));
                })
                .sorted(Comparator.comparingInt(table -> network.indexOf(table.name())))
                .toList();
    }

    /** A factor's parents, and then its child. */
    static List<Variable> family(Network network, Factor factor) {
        return Arrays.stream(factor.scope()).mapToObj(network.variables()::get).toList();
    }

    String name() {
        return variable.name();
    }

    boolean isFixed() {
        return cases.isEmpty();
    }

    int rows() {
        return table.size() / variable.size();
    }

    double[] row(int row) {
        return IntStream.range(0, variable.size())
                .mapToDouble(state -> table.get(row * variable.size() + state))
                .toArray();
    }

    /** Whether some row that has numbers to estimate has no cases to do it with. */
    boolean hasRowWithoutCases() {
        return IntStream.range(0, cases.size())
                .anyMatch(row ->
                        cases.get(row) < NEXT_TO_NONE && Arrays.stream(row(row)).allMatch(cell -> cell < 1));
    }

    /** The parents' states in a row, as in "rain=yes, wind=no". */
    String given(int row) {
        Deque<String> labels = new ArrayDeque<>();
        for (int p = parents.size() - 1, rest = row;
                p >= 0;
                rest /= parents.get(p--).size()) {
            Variable parent = parents.get(p);
            labels.addFirst(parent.name() + "=" + parent.states().get(rest % parent.size()));
        }
        return String.join(", ", labels);
    }
}
