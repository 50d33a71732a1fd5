package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cutset.exact.Outcome;
import org.cutset.exact.Posterior;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.table.CsvOut;

/** The result of {@code infer --cases}. Cases are numbered from 1, and an impossible one has no rows in CSV. */
public record CasesReport(ReportedVariables shown, List<Outcome> outcomes, Provenance provenance, boolean errors)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        shown.writeInterventions(json);
        json.writeArrayFieldStart("cases");
        for (Outcome outcome : outcomes) {
            json.writeStartObject();
            if (outcome instanceof Posterior posterior) {
                json.writeNumberField("logLikelihood", posterior.logLikelihood());
                shown.writeJson(json, "marginals", posterior);
            } else {
                json.writeStringField(
                        "error", ((Outcome.Impossible) outcome).reason().getMessage());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(ReportedVariables.joined(List.of("case"), shown.csvHeader(errors)));
        for (int c = 0; c < outcomes.size(); c++) {
            if (outcomes.get(c) instanceof Posterior posterior) {
                shown.writeCsv(
                        csv,
                        List.of(Integer.toString(c + 1)),
                        posterior,
                        errors ? Optional.of(ErrorColumns.ZEROS) : Optional.empty());
            }
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        int count = Math.min(outcomes.size(), Math.max(1, TextTable.MOST_ROWS / (shown.positions().length + 3)));
        for (int c = 0; c < count; c++) {
            if (outcomes.get(c) instanceof Posterior posterior) {
                out.write("case " + (c + 1) + ": exact; log-likelihood " + TextTable.fixed(posterior.logLikelihood(), 6)
                        + "\n");
                shown.writeText(out, posterior, Optional.empty());
            } else {
                out.write("case " + (c + 1) + ": impossible\n");
            }
            out.write("\n");
        }
        out.writeRest(outcomes.size() - count);
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        shown.drawn().writeTo(json);
    }
}
