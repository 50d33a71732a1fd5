package org.cutset.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Expected;
import org.cutset.internal.table.Rows;
import org.cutset.internal.table.TableReader;
import org.cutset.internal.text.Faults;
import org.cutset.internal.text.Source;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.Variable;

/** Reads cases: a column for each variable, a row for each case. */
public final class CaseTable {
    private static final Set<String> LABEL_COLUMNS = Set.of("", "id", "case", "row");

    private final Source source;
    private final Map<String, Variable> byFoldedName = new HashMap<>();
    private final Network network;

    private CaseTable(Source source, Network network) {
        this.source = source;
        this.network = network;
        Set<String> ambiguous = new HashSet<>();
        for (Variable variable : network.variables()) {
            if (byFoldedName.put(Cells.lower(variable.name()), variable) != null) {
                ambiguous.add(Cells.lower(variable.name()));
            }
        }
        byFoldedName.keySet().removeAll(ambiguous);
    }

    public static List<Evidence> read(Source source, Network network, Optional<String> sheet) {
        return new CaseTable(source, network).read(sheet);
    }

    private List<Evidence> read(Optional<String> sheet) {
        Predicate<String> isName = header -> variable(header).isPresent();
        // A UAI file numbers its variables and its states alike.
        Set<String> states = network.variables().stream()
                .flatMap(variable -> variable.states().stream())
                .collect(Collectors.toSet());
        boolean namesAreValues = states.stream().anyMatch(isName);
        Rows rows = TableReader.read(
                source, new Expected(isName, 1, isName, Optional.of(states::contains), true, namesAreValues), sheet);
        if (rows.header().stream().noneMatch(isName)) {
            throw new InvalidInputException(
                    source.name() + ": no row names a variable of the network; the first must be a header");
        }
        Map<Integer, Variable> columns = columns(rows);
        List<Evidence> cases = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            int at = row;
            cases.add(rows.blame(row, () -> readCase(rows, at, columns)));
        }
        return cases;
    }

    private Map<Integer, Variable> columns(Rows rows) {
        Map<Integer, Variable> columns = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < rows.header().size(); column++) {
            String header = rows.header().get(column);
            if (variable(header).isEmpty() && LABEL_COLUMNS.contains(Cells.lower(header))) {
                if (!rows.isBlank(column)) {
                    source.guess("column " + (column + 1) + " taken as row labels");
                }
                continue;
            }
            Variable variable =
                    Faults.in(source.name(), () -> variable(header).orElseGet(() -> network.variable(header)));
            if (!seen.add(variable.name())) {
                throw new InvalidInputException(source.name() + ": two columns are named '" + header + "'");
            }
            columns.put(column, variable);
        }
        return columns;
    }

    private Optional<Variable> variable(String header) {
        return Optional.ofNullable(
                network.contains(header) ? network.variable(header) : byFoldedName.get(Cells.lower(header)));
    }

    private Evidence readCase(Rows rows, int row, Map<Integer, Variable> columns) {
        List<Finding> findings = new ArrayList<>();
        List<String> cells = rows.row(row);
        columns.forEach((column, variable) -> state(variable, cells.get(column))
                .ifPresent(state -> findings.add(new Finding.State(variable.name(), state))));
        return new Evidence(findings);
    }

    /** A declared state is data, even if it is spelt like a missing value. */
    private Optional<String> state(Variable variable, String cell) {
        if (variable.states().contains(cell)) {
            return Optional.of(cell);
        }
        // Spreadsheets rewrite true as TRUE, 1.0 as 1, and 0.5 as 0,5.
        List<String> alike = variable.states().stream()
                .filter(state -> Cells.isSameValue(state, cell))
                .toList();
        if (alike.size() == 1) {
            source.guess("states matched whatever their case or number format");
            return Optional.of(alike.get(0));
        }
        return Cells.isMissing(cell)
                ? Optional.empty()
                : Optional.of(variable.states().get(variable.indexOf(cell)));
    }
}
