package org.cutset.jobs.traits;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;
import org.cutset.trait.solve.Prediction;

/** The result of {@code evaluate}. */
record PredictionReport(Pedigree pedigree, Prediction prediction, List<String> shown, Duration read, boolean errors)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        new Provenance(
                        prediction.method().label(),
                        prediction.exact(),
                        read,
                        prediction.compileTime(),
                        prediction.solveTime())
                .writeJson(json);
        Json.writeNumbers(json, "genotypicValues", shown(prediction.values()));
        if (prediction.diagnostics().isPresent()) {
            Json.writeNumbers(json, "standardErrors", shown(prediction.standardErrors()));
            Quality.writeJson(json, prediction.diagnostics().get());
        }
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        // A sampler's table has its errors unasked.
        boolean added = errors && prediction.diagnostics().isEmpty();
        csv.row(added ? List.of("id", "genotypicValue", "standardError") : header("genotypicValue", "standardError"));
        for (String name : shown) {
            List<String> cells = new ArrayList<>(row(name, CsvOut::number));
            if (added) {
                cells.add(prediction.exact() ? "0" : "");
            }
            csv.row(cells);
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        TextTable table = new TextTable(header("genotypic value", "s.e."));
        shown.stream()
                .limit(TextTable.MOST_ROWS)
                .forEach(name -> table.add(row(name, value -> TextTable.significant(value, 4))));
        table.write(out, shown.size());
        out.write("\n"
                + prediction
                        .diagnostics()
                        .map(run -> Quality.summary(prediction.method().label(), run)
                                + " (errors in genetic standard deviations)")
                        .orElse(
                                prediction.exact()
                                        ? "exact"
                                        : "iterative-peeling: APPROXIMATE, with no bound on the error")
                + "\n");
    }

    private List<String> header(String value, String error) {
        return prediction.diagnostics().isPresent() ? List.of("id", value, error) : List.of("id", value);
    }

    private List<String> row(String name, Function<Double, String> format) {
        return Stream.concat(
                        Stream.of(name),
                        Stream.of(prediction.values(), prediction.standardErrors())
                                .flatMap(values -> Stream.ofNullable(values.get(name)))
                                .map(format))
                .toList();
    }

    private Map<String, Double> shown(Map<String, Double> all) {
        Map<String, Double> some = new LinkedHashMap<>(all);
        some.keySet().retainAll(Set.copyOf(shown));
        return some;
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        PageModel.pedigree(pedigree, List.of()).writeTo(json);
    }
}
