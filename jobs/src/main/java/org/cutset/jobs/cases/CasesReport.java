package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cutset.exact.Outcome;
import org.cutset.exact.Posterior;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.format.Cases;
import org.cutset.spi.table.CsvOut;

/** The result of {@code infer --cases}. Cases are numbered from 1, and an impossible one has no rows in CSV. */
public record CasesReport(
        ReportedVariables shown, Cases cases, List<Outcome> outcomes, Provenance provenance, boolean errors)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        shown.writeInterventions(json);
        json.writeArrayFieldStart("cases");
        for (int c = 0; c < outcomes.size(); c++) {
            json.writeStartObject();
            writeCase(json, c);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the fields of one case. */
    void writeCase(JsonGenerator json, int c) throws IOException {
        columns().writeJson(json, c);
        if (outcomes.get(c) instanceof Posterior posterior) {
            json.writeNumberField("logLikelihood", posterior.logLikelihood());
            shown.writeJson(json, "marginals", posterior);
        } else {
            json.writeStringField(
                    "error", ((Outcome.Impossible) outcomes.get(c)).reason().getMessage());
        }
    }

    CaseColumns columns() {
        return new CaseColumns(cases);
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(columns().headerAfter(ReportedVariables.joined(List.of("case"), shown.csvHeader(errors))));
        for (int c = 0; c < outcomes.size(); c++) {
            if (outcomes.get(c) instanceof Posterior posterior) {
                shown.writeCsv(
                        csv.endingWith(columns().cells(c)),
                        List.of(CaseColumns.number(c)),
                        posterior,
                        errors ? Optional.of(ErrorColumns.ZEROS) : Optional.empty());
            }
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        if (columns().isEmpty()) {
            writeTableForEach(out);
        } else {
            writeOneTable(out);
        }
    }

    private void writeOneTable(TextOut out) throws IOException {
        TextTable table =
                new TextTable(columns().headerAfter(List.of("case", shown.noun(), "probabilities", "log-likelihood")));
        for (int c = 0; c < outcomes.size() && !table.isFull(); c++) {
            if (outcomes.get(c) instanceof Posterior posterior) {
                addRows(table, c, posterior);
            } else {
                table.add(columns().cellsAfter(List.of(CaseColumns.number(c), "", "impossible", ""), c));
            }
        }
        long rows = outcomes.stream()
                .mapToLong(outcome -> outcome instanceof Posterior ? shown.positions().length : 1)
                .sum();
        table.write(out, (int) Math.min(Integer.MAX_VALUE, rows));
        out.write("\nexact\n");
    }

    private void addRows(TextTable table, int c, Posterior posterior) {
        for (int i = 0; i < shown.positions().length && !table.isFull(); i++) {
            int v = shown.positions()[i];
            List<String> own = List.of(
                    CaseColumns.number(c),
                    shown.variable(v).name(),
                    shown.likeliest(v, posterior),
                    TextTable.fixed(posterior.logLikelihood(), 6));
            table.add(columns().cellsAfter(own, c));
        }
    }

    private void writeTableForEach(TextOut out) throws IOException {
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
        PageModel.cases(cases.findings()).writeTo(json);
    }
}
