package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.exact.Explanation;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.ExplanationReport;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.format.Cases;
import org.cutset.spi.inference.ExplainedCase;
import org.cutset.spi.table.CsvOut;

/**
 * The result of {@code explain} for cases. An impossible one has no rows in CSV.
 *
 * @param ranked whether a list of the best was asked for, even one of a single configuration
 */
public record ExplainedCasesReport(
        ReportedVariables shown, Cases cases, List<ExplainedCase> explained, boolean ranked, Provenance provenance)
        implements Report {
    /** A table for people has a column for each of so many variables. */
    private static final int MOST_COLUMNS = 8;

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        shown.writeInterventions(json);
        List<String> names = shown.names();
        json.writeArrayFieldStart("cases");
        for (int c = 0; c < explained.size(); c++) {
            json.writeStartObject();
            columns().writeJson(json, c);
            if (explained.get(c) instanceof ExplainedCase.Best best) {
                ExplanationReport.writeFields(json, best.configurations(), best.slices(), ranked, names);
            } else {
                json.writeStringField(
                        "error",
                        ((ExplainedCase.Impossible) explained.get(c)).reason().getMessage());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        String state = shown.individuals() ? "genotype" : "state";
        csv.row(columns().headerAfter(row("case", "rank", List.of(shown.noun(), state), "logProbability")));
        List<String> names = shown.names();
        for (int c = 0; c < explained.size(); c++) {
            CsvOut own = csv.endingWith(columns().cells(c));
            int rank = 0;
            for (Explanation explanation : configurations(c)) {
                String place = Integer.toString(++rank);
                String log = CsvOut.number(explanation.logProbability());
                for (String name : names) {
                    List<String> cells = List.of(name, ExplanationReport.state(explanation, name));
                    own.row(row(CaseColumns.number(c), place, cells, log));
                }
            }
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        List<String> names = shown.names().stream().limit(MOST_COLUMNS).toList();
        TextTable table = new TextTable(columns().headerAfter(row("case", "rank", names, "ln P")));
        for (int c = 0; c < explained.size() && !table.isFull(); c++) {
            addRows(table, c, names);
        }
        table.write(
                out,
                IntStream.range(0, explained.size())
                        .map(c -> Math.max(1, configurations(c).size()))
                        .sum());
        int left = shown.positions().length - names.size();
        if (left > 0) {
            out.write("... and " + left + " more in each configuration: choose some with "
                    + out.options().apply("query") + ", or see all with " + out.asCsv() + "\n");
        }
        out.write("\nexact; ln P is that of the configuration and the case's data together\n");
    }

    private void addRows(TextTable table, int c, List<String> names) {
        List<Explanation> best = configurations(c);
        if (best.isEmpty()) {
            List<String> none = Collections.nCopies(names.size(), "");
            table.add(columns().cellsAfter(row(CaseColumns.number(c), "", none, "impossible"), c));
        }
        for (int rank = 1; rank <= best.size() && !table.isFull(); rank++) {
            Explanation explanation = best.get(rank - 1);
            List<String> states = names.stream()
                    .map(name -> ExplanationReport.state(explanation, name))
                    .toList();
            String log = TextTable.fixed(explanation.logProbability(), 6);
            table.add(columns().cellsAfter(row(CaseColumns.number(c), Integer.toString(rank), states, log), c));
        }
    }

    private List<String> row(String number, String rank, List<String> states, String logProbability) {
        List<String> cells = new ArrayList<>(ranked ? List.of(number, rank) : List.of(number));
        cells.addAll(states);
        cells.add(logProbability);
        return cells;
    }

    private List<Explanation> configurations(int c) {
        return explained.get(c) instanceof ExplainedCase.Best best ? best.configurations() : List.of();
    }

    private CaseColumns columns() {
        return new CaseColumns(cases);
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        shown.drawn().writeTo(json);
        PageModel.cases(cases.findings()).writeTo(json);
    }
}
