package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.exact.Explanation;
import org.cutset.exact.Explanations;
import org.cutset.spi.table.CsvOut;

/**
 * The result of {@code explain}.
 *
 * @param ranked whether a list of the best was asked for, even one of a single configuration
 */
public record ExplanationReport(
        ReportedVariables shown, Explanations explanations, boolean ranked, Provenance provenance) implements Report {
    /** A table for people has a column for each of so many configurations. */
    private static final int MOST_COLUMNS = 10;

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        shown.writeInterventions(json);
        writeFields(json, explanations.best(), explanations.slices(), ranked, shown.names());
    }

    /** Writes the best configuration of these variables, and all of the list if it is ranked. */
    public static void writeFields(
            JsonGenerator json, List<Explanation> best, long slices, boolean ranked, List<String> names)
            throws IOException {
        if (slices > 1) {
            json.writeNumberField("slices", slices);
        }
        writeFields(json, best.get(0), names);
        if (ranked) {
            json.writeArrayFieldStart("explanations");
            for (Explanation explanation : best) {
                json.writeStartObject();
                writeFields(json, explanation, names);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void writeFields(JsonGenerator json, Explanation explanation, List<String> names)
            throws IOException {
        json.writeNumberField("logProbability", explanation.logProbability());
        json.writeObjectFieldStart("configuration");
        for (String name : names) {
            json.writeStringField(name, state(explanation, name));
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(
                ranked
                        ? List.of("rank", shown.noun(), stateNoun(), "logProbability")
                        : List.of(shown.noun(), stateNoun()));
        List<String> names = shown.names();
        for (int rank = 1; rank <= explanations.best().size(); rank++) {
            Explanation explanation = explanations.best().get(rank - 1);
            for (String name : names) {
                csv.row(
                        ranked
                                ? List.of(
                                        Integer.toString(rank),
                                        name,
                                        state(explanation, name),
                                        CsvOut.number(explanation.logProbability()))
                                : List.of(name, state(explanation, name)));
            }
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        List<Explanation> columns =
                explanations.best().stream().limit(MOST_COLUMNS).toList();
        TextTable table = new TextTable(ReportedVariables.joined(
                List.of(shown.noun()),
                ranked
                        ? IntStream.rangeClosed(1, columns.size())
                                .mapToObj(rank -> "rank " + rank)
                                .toList()
                        : List.of(stateNoun())));
        shown.names().stream()
                .limit(TextTable.MOST_ROWS)
                .forEach(name -> table.add(ReportedVariables.joined(
                        List.of(name),
                        columns.stream().map(one -> state(one, name)).toList())));
        table.write(out, shown.positions().length);
        out.write("\n" + Quality.exact(explanations.slices()) + "; ln P(configuration, data) "
                + columns.stream()
                        .map(one -> TextTable.fixed(one.logProbability(), 6))
                        .collect(Collectors.joining(", "))
                + "\n");
        out.writeRest(explanations.best().size() - columns.size());
    }

    private String stateNoun() {
        return shown.individuals() ? "genotype" : "state";
    }

    /** The state of a variable that the explanation has. */
    public static String state(Explanation explanation, String name) {
        return Objects.requireNonNull(explanation.configuration().get(name));
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        shown.drawn().writeTo(json);
    }
}
