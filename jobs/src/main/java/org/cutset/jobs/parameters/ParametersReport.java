package org.cutset.jobs.parameters;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.parameters.ParameterFit;
import org.cutset.spi.table.CsvOut;

/**
 * The result of {@code fit} for a spec's unknowns.
 *
 * @param errors whether the CSV has columns of Monte Carlo errors
 */
public record ParametersReport(ParameterFit fit, Duration read, boolean errors) implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        write(json, false);
    }

    @Override
    public void writePage(JsonGenerator json) throws IOException {
        write(json, true);
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        new ParameterTable(fit).writeCsv(csv, errors);
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        new ParameterTable(fit).writeText(out);
    }

    private void write(JsonGenerator json, boolean withProfiles) throws IOException {
        new Provenance(fit.method().label(), fit.diagnostics().isEmpty(), read, fit.compileTime(), fit.solveTime())
                .writeJson(json);
        ParameterTable table = new ParameterTable(fit);
        table.writeParameters(json, withProfiles);
        table.writeVerdict(json);
    }
}
