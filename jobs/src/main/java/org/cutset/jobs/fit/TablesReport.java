package org.cutset.jobs.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.fit.FittedTables;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.network.Evidence;
import org.cutset.network.Network;
import org.cutset.spi.format.NetworkSources;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/**
 * The result of fitting a network's tables.
 *
 * @param shown the tables to report
 * @param cases the number of cases that were used
 */
record TablesReport(FittedTables fit, List<FittedTable> shown, long cases, double prior, Provenance provenance)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        json.writeNumberField("logLikelihood", fit.logLikelihood());
        json.writeBooleanField("converged", fit.converged());
        Json.writeStrings(json, "unidentified", fit.unidentified());
        json.writeNumberField("prior", prior);
        json.writeNumberField("starts", fit.starts());
        json.writeNumberField("passes", fit.passes());
        json.writeNumberField("casesUsed", cases);
        json.writeFieldName("impossibleCases");
        int[] numbers = fit.impossibleCases().stream().mapToInt(c -> c + 1).toArray();
        json.writeArray(numbers, 0, numbers.length);
        writeTables(json);
        writeCasesByRow(json);
        NetworkSources.writeInResult(fit.network(), json);
    }

    private void writeTables(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("tables");
        for (FittedTable table : shown) {
            json.writeArrayFieldStart(table.name());
            for (int row = 0; row < table.rows(); row++) {
                json.writeArray(table.row(row), 0, table.variable().size());
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writeCasesByRow(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("casesByRow");
        for (FittedTable table : shown) {
            if (!table.isFixed()) {
                json.writeFieldName(table.name());
                json.writeArray(
                        table.cases().stream().mapToDouble(Double::doubleValue).toArray(), 0, table.rows());
            }
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(List.of("variable", "given", "state", "probability", "cases"));
        for (FittedTable table : shown) {
            for (int row = 0; row < table.rows(); row++) {
                String given = table.given(row);
                String count =
                        table.isFixed() ? "" : CsvOut.number(table.cases().get(row));
                double[] cells = table.row(row);
                for (int state = 0; state < cells.length; state++) {
                    csv.row(List.of(
                            table.name(),
                            given,
                            table.variable().states().get(state),
                            CsvOut.number(cells[state]),
                            count));
                }
            }
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        TextTable text = new TextTable(List.of("variable", "given", "cases", "probabilities"));
        for (FittedTable table : shown) {
            for (int row = 0; row < table.rows() && !text.isFull(); row++) {
                String count = table.isFixed()
                        ? "fixed"
                        : TextTable.fixed(table.cases().get(row), 1);
                text.add(List.of(table.name(), table.given(row), count, describe(table, row)));
            }
        }
        text.write(out, shown.stream().mapToInt(FittedTable::rows).sum());
        out.write("\nem: " + (fit.converged() ? "converged" : "NOT CONVERGED") + "; log-likelihood of " + cases
                + (cases == 1 ? " case " : " cases ") + TextTable.fixed(fit.logLikelihood(), 4) + "\n");
    }

    private static String describe(FittedTable table, int row) {
        double[] cells = table.row(row);
        return IntStream.range(0, cells.length)
                .mapToObj(state -> table.variable().states().get(state) + " " + TextTable.probability(cells[state]))
                .collect(Collectors.joining(", "));
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        PageModel.network(fit.network(), Evidence.none()).writeTo(json);
    }

    @Override
    public Optional<Network> network() {
        return Optional.of(fit.network());
    }
}
