package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.cutset.exact.Explanation;
import org.cutset.spi.table.CsvOut;

/** The result of {@code explain}. */
public record ExplanationReport(ReportedVariables shown, Explanation explanation, Provenance provenance)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        json.writeNumberField("logProbability", explanation.logProbability());
        json.writeObjectFieldStart("configuration");
        for (String name : shown.names()) {
            json.writeStringField(name, explanation.configuration().get(name));
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(header());
        for (String name : shown.names()) {
            csv.row(row(name));
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        TextTable table = new TextTable(header());
        shown.names().stream().limit(TextTable.MOST_ROWS).forEach(name -> table.add(row(name)));
        table.write(out, shown.positions().length);
        out.write("\nexact; ln P(configuration, data) " + TextTable.fixed(explanation.logProbability(), 6) + "\n");
    }

    private List<String> header() {
        return List.of(shown.noun(), shown.individuals() ? "genotype" : "state");
    }

    private List<String> row(String name) {
        return List.of(name, Objects.requireNonNull(explanation.configuration().get(name)));
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        shown.drawn().writeTo(json);
    }
}
