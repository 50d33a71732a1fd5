package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Solution;
import org.cutset.spi.table.CsvOut;

/** The result of {@code infer}: marginals, the log-likelihood, and how good they are. */
public record SolutionReport(ReportedVariables shown, Solution solution, Duration read, boolean errors)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        Provenance.of(solution, read).writeJson(json);
        shown.writeInterventions(json);
        Quality.writeJson(json, solution);
        shown.writeJson(json, "marginals", solution.marginals());
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            shown.writeJson(json, "standardErrors", sampled.standardErrors());
        }
        shown.writeKeptColumns(json);
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(shown.csvHeader(errors));
        shown.writeCsv(
                csv,
                List.of(),
                solution.marginals(),
                errors ? Optional.of(ErrorColumns.of(solution.accuracy())) : Optional.empty());
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        shown.writeText(
                out,
                solution.marginals(),
                solution.accuracy() instanceof Accuracy.Sampled sampled
                        ? Optional.of(sampled.standardErrors())
                        : Optional.empty());
        out.write("\n" + Quality.summary(solution) + "\n");
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        shown.drawn().writeTo(json);
    }
}
