package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.network.Marginals;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/**
 * The variables that a result reports, and how their marginals are laid out.
 *
 * @param interventions the state of each variable that was forced
 * @param drawn writes the model for a page
 * @param individuals whether they share their states, so that each is one row with a column for each genotype
 */
public record ReportedVariables(
        Network network,
        int[] positions,
        boolean individuals,
        Map<String, String> interventions,
        Listing listing,
        Json.Fields drawn) {
    private static final int MOST_TEXT_COLUMNS = 10;

    public Variable variable(int position) {
        return network.variables().get(position);
    }

    public List<String> names() {
        return Arrays.stream(positions).mapToObj(v -> variable(v).name()).toList();
    }

    public String noun() {
        return individuals ? "id" : "variable";
    }

    /** Says which variables were forced, lest their states be taken for conclusions. */
    public void writeInterventions(JsonGenerator json) throws IOException {
        if (!interventions.isEmpty()) {
            json.writeObjectFieldStart("interventions");
            for (Map.Entry<String, String> forced : interventions.entrySet()) {
                json.writeStringField(forced.getKey(), forced.getValue());
            }
            json.writeEndObject();
        }
    }

    public void writeJson(JsonGenerator json, String key, Marginals marginals) throws IOException {
        json.writeObjectFieldStart(key);
        for (int v : positions) {
            json.writeObjectFieldStart(variable(v).name());
            for (int state = 0; state < variable(v).size(); state++) {
                json.writeNumberField(variable(v).states().get(state), marginals.probability(v, state));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Writes the kept columns of each individual, if there are any. */
    void writeKeptColumns(JsonGenerator json) throws IOException {
        if (!listing.kept().isEmpty()) {
            json.writeObjectFieldStart("columns");
            List<String> headers = listing.headers();
            for (int v : positions) {
                json.writeFieldName(variable(v).name());
                Json.writeRow(json, headers, List.copyOf(listing.cells(v)));
            }
            json.writeEndObject();
        }
    }

    /** The columns of {@link #writeCsv}. */
    public List<String> csvHeader(boolean withErrors) {
        if (!individuals) {
            return joined(List.of("variable", "state", "probability"), withErrors ? List.of("se") : List.of());
        }
        List<String> genotypes = genotypes();
        return joined(
                joined(joined(List.of("id"), genotypes), withErrors ? ErrorColumns.headers(genotypes) : List.of()),
                listing.headers());
    }

    /** Writes the rows, each after the given cells. */
    public void writeCsv(CsvOut csv, List<String> lead, Marginals marginals, Optional<ErrorColumns> errors)
            throws IOException {
        List<String> genotypes = individuals ? genotypes() : List.of();
        for (int v : positions) {
            IntFunction<String> chance = state -> state < 0 ? "0" : CsvOut.number(marginals.probability(v, state));
            if (individuals) {
                List<String> cells = row(v, genotypes, chance);
                errors.ifPresent(own -> addCells(cells, v, genotypes, state -> own.cell(v, state)));
                cells.addAll(listing.cells(v));
                csv.row(joined(lead, cells));
                continue;
            }
            for (int state = 0; state < variable(v).size(); state++) {
                List<String> cells =
                        List.of(variable(v).name(), variable(v).states().get(state), chance.apply(state));
                csv.row(joined(
                        lead,
                        errors.isEmpty()
                                ? cells
                                : joined(cells, List.of(errors.get().cell(v, state)))));
            }
        }
    }

    /** Writes a row for each variable; with errors, the largest of its states' ends the row. */
    public void writeText(TextOut out, Marginals marginals, Optional<Marginals> errors) throws IOException {
        List<String> genotypes = individuals ? genotypes() : List.of();
        boolean wide = individuals && genotypes.size() <= MOST_TEXT_COLUMNS;
        TextTable table = new TextTable(joined(
                joined(
                        wide ? joined(List.of(noun()), genotypes) : List.of(noun(), "probabilities"),
                        errors.isPresent() ? List.of("s.e.") : List.of()),
                listing.headers()));
        Optional<Listing.Excerpt> excerpt =
                positions.length > TextTable.MOST_ROWS ? listing.excerpt().get() : Optional.empty();
        int[] rows = excerpt.map(Listing.Excerpt::positions).orElse(positions);
        for (int i = 0; i < rows.length && !table.isFull(); i++) {
            int v = rows[i];
            List<String> cells = wide
                    ? row(
                            v,
                            genotypes,
                            state -> state < 0 ? "" : TextTable.probability(marginals.probability(v, state)))
                    : List.of(variable(v).name(), likeliest(v, marginals));
            table.add(joined(
                    joined(
                            cells,
                            errors.stream().map(error -> largest(v, error)).toList()),
                    listing.cells(v)));
        }
        table.write(out, positions.length);
        if (excerpt.isPresent()) {
            out.write("(" + excerpt.get().caption() + ")\n");
        }
    }

    private String largest(int v, Marginals errors) {
        return TextTable.probability(IntStream.range(0, variable(v).size())
                .mapToDouble(state -> errors.probability(v, state))
                .max()
                .orElse(0));
    }

    /** All states if they are few, and otherwise the most probable. */
    public String likeliest(int v, Marginals marginals) {
        Stream<Integer> states = IntStream.range(0, variable(v).size()).boxed();
        boolean many = variable(v).size() > 6;
        if (many) {
            states = states.sorted(Comparator.comparingDouble(state -> -marginals.probability(v, state)))
                    .limit(4);
        }
        return states.map(state ->
                        variable(v).states().get(state) + " " + TextTable.probability(marginals.probability(v, state)))
                .collect(Collectors.joining(", ", "", many ? ", ..." : ""));
    }

    /** Everyone's genotypes; on X, the females' and then the males'. */
    private List<String> genotypes() {
        Set<List<String>> kinds = new LinkedHashSet<>();
        List<String> last = List.of();
        for (int v : positions) {
            if (!variable(v).states().equals(last)) {
                last = variable(v).states();
                kinds.add(last);
            }
        }
        return kinds.stream()
                .sorted(Comparator.comparingInt(states -> -states.size()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<String> row(int v, List<String> genotypes, IntFunction<String> cell) {
        List<String> cells = new ArrayList<>(List.of(variable(v).name()));
        addCells(cells, v, genotypes, cell);
        return cells;
    }

    /** Adds a cell for each genotype, whose state is -1 if this individual has none such. */
    private void addCells(List<String> cells, int v, List<String> genotypes, IntFunction<String> cell) {
        List<String> own = variable(v).states();
        for (int column = 0; column < genotypes.size(); column++) {
            cells.add(cell.apply(own.size() == genotypes.size() ? column : own.indexOf(genotypes.get(column))));
        }
    }

    public static List<String> joined(List<String> first, List<String> second) {
        return first.isEmpty()
                ? second
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
