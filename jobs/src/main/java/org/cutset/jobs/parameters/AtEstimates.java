package org.cutset.jobs.parameters;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.parameters.ParameterFit;
import org.cutset.spi.table.CsvOut;

/** An answer for which unknowns were fitted first, with their estimates. */
public record AtEstimates(Report answer, ParameterFit fit) implements Report {
    /** The answer, with the fit if there was one. */
    public static Report of(Report answer, Optional<ParameterFit> fit) {
        return fit.<Report>map(found -> new AtEstimates(answer, found)).orElse(answer);
    }

    /** Writes the fields {@code parameters} and {@code fit}, which keeps the fit's verdict apart from the answer's. */
    public static void write(JsonGenerator json, ParameterFit fit, boolean withProfiles) throws IOException {
        ParameterTable table = new ParameterTable(fit);
        table.writeParameters(json, withProfiles);
        json.writeObjectFieldStart("fit");
        json.writeStringField("method", fit.method().label());
        json.writeBooleanField("exact", fit.diagnostics().isEmpty());
        json.writeNumberField("seconds", Provenance.seconds(fit.compileTime().plus(fit.solveTime())));
        table.writeVerdict(json);
        json.writeEndObject();
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        answer.writeJson(json);
        write(json, fit, false);
    }

    @Override
    public void writePage(JsonGenerator json) throws IOException {
        answer.writePage(json);
        write(json, fit, true);
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        answer.writeCsv(csv);
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        answer.writeText(out);
        out.write("\nThis answer takes these estimates as known:\n");
        new ParameterTable(fit).writeText(out);
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        answer.writeModel(json);
    }

    @Override
    public void writeOwnFormat(OutputStream out, boolean compressed) throws IOException {
        answer.writeOwnFormat(out, compressed);
    }

    @Override
    public void close() {
        answer.close();
    }
}
