package org.cutset.jobs.herdbook;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.sampling.Diagnostics;
import org.cutset.spi.table.CsvOut;

/**
 * The result of {@code infer} on a pedigree, with further parts after the individuals' own.
 *
 * @param verdict that on the parts' draws, if the individuals' own result is exact
 * @param table the part whose table is the CSV
 */
record HerdbookReport(
        Report individuals,
        Optional<CohortParents> cohorts,
        Optional<Diagnostics> verdict,
        List<Report> parts,
        Report table)
        implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        individuals.writeJson(json);
        if (verdict.isPresent()) {
            Quality.writeJson(json, verdict.get());
        }
        if (cohorts.isPresent()) {
            cohorts.get().writeJson(json);
        }
        for (Report part : parts) {
            part.writeJson(json);
        }
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        table.writeCsv(csv);
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        individuals.writeText(out);
        for (Report part : parts) {
            out.write("\n");
            part.writeText(out);
        }
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        individuals.writeModel(json);
        for (Report part : parts) {
            part.writeModel(json);
        }
    }
}
