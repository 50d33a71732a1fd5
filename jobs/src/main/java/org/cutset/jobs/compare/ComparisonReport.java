package org.cutset.jobs.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.sampling.Diagnostics;
import org.cutset.spi.table.CsvOut;

/**
 * The result of {@code compare}.
 *
 * @param reference what served as the truth: "exact" or "long run"
 * @param caveat the same in words, with the unit of the errors
 */
public record ComparisonReport(String reference, String caveat, List<Row> rows, Provenance provenance)
        implements Report {
    private static final List<String> FIGURES =
            List.of("meanError", "maxError", "seconds", "minEss", "essPerSecond", "rejectionRate");

    /**
     * How one method did.
     *
     * @param figures by their JSON keys; those that do not apply are left out
     * @param verdict the method's own opinion of its result, or why it has none
     */
    public record Row(String name, Map<String, Double> figures, String verdict) {
        /** A method that gave an answer with these absolute errors. */
        public static Row of(
                String name,
                DoubleSummaryStatistics errors,
                Duration time,
                Optional<Diagnostics> diagnostics,
                String verdict) {
            double seconds = Provenance.seconds(time);
            Map<String, Double> figures = new HashMap<>(Map.of(
                    "meanError", errors.getAverage(), "maxError", Math.max(0, errors.getMax()), "seconds", seconds));
            diagnostics.ifPresent(run -> figures.putAll(Map.of(
                    "minEss",
                    run.minEss(),
                    "essPerSecond",
                    run.minEss() / seconds,
                    "rejectionRate",
                    run.rejectionRate())));
            return new Row(
                    name,
                    figures,
                    diagnostics
                            .map(run -> run.converged() ? "converged" : "NOT CONVERGED")
                            .orElse(verdict));
        }
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        json.writeStringField("reference", reference);
        json.writeStringField("caveat", caveat);
        json.writeObjectFieldStart("methods");
        for (Row row : rows) {
            json.writeObjectFieldStart(row.name());
            for (String key : FIGURES) {
                json.writeFieldName(key);
                Double figure = row.figures().get(key);
                if (figure == null) {
                    json.writeNull();
                } else {
                    json.writeNumber(figure);
                }
            }
            json.writeStringField("verdict", row.verdict());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(line("method", FIGURES.stream(), "verdict"));
        for (Row row : rows) {
            csv.row(line(row.name(), FIGURES.stream().map(key -> cell(row, key, CsvOut::number)), row.verdict()));
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        TextTable table = new TextTable(
                List.of("method", "mean error", "largest error", "seconds", "ESS", "ESS/s", "rejected", "verdict"));
        for (Row row : rows) {
            table.add(line(
                    row.name(),
                    Stream.of(
                            cell(row, "meanError", error -> TextTable.fixed(error, 5)),
                            cell(row, "maxError", error -> TextTable.fixed(error, 5)),
                            cell(row, "seconds", seconds -> TextTable.fixed(seconds, 2)),
                            cell(row, "minEss", ess -> TextTable.fixed(ess, 0)),
                            cell(row, "essPerSecond", rate -> TextTable.fixed(rate, 0)),
                            cell(row, "rejectionRate", rate -> TextTable.fixed(100 * rate, 1) + "%")),
                    row.verdict()));
        }
        table.write(out, rows.size());
        out.write("\n" + caveat + "\n");
    }

    private static String cell(Row row, String key, Function<Double, String> format) {
        return Optional.ofNullable(row.figures().get(key)).map(format).orElse("");
    }

    private static List<String> line(String first, Stream<String> middle, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
                .toList();
    }
}
