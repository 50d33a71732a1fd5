package org.cutset.jobs.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Spelling;

/**
 * The result of {@code compare}.
 *
 * @param caveats what the errors are measured against, and what else a reader must know, a paragraph each
 * @param seeds one for each run of a sampler
 */
record ComparisonReport(
        Reference reference,
        List<String> caveats,
        List<Long> seeds,
        Map<ComparedMethod, MethodScore> scores,
        Provenance provenance)
        implements Report {
    /** A figure of a method, or its standard error. */
    private interface Measure {
        Optional<Double> of(Figures figures, String key);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        provenance.writeJson(json);
        json.writeStringField("reference", reference.kind());
        reference.writeJson(json);
        json.writeStringField("caveat", String.join(" ", caveats));
        json.writeNumberField("repeats", seeds.size());
        json.writeFieldName("seeds");
        json.writeArray(seeds.stream().mapToLong(Long::longValue).toArray(), 0, seeds.size());
        json.writeObjectFieldStart("methods");
        for (Map.Entry<ComparedMethod, MethodScore> method : scores.entrySet()) {
            json.writeObjectFieldStart(method.getKey().name());
            writeJson(json, method.getValue());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeJson(JsonGenerator json, MethodScore score) throws IOException {
        writeFigures(json, score, Figures::mean);
        json.writeStringField("verdict", score.verdict());
        json.writeStringField("worst", score.worst().orElse(null));
        json.writeNumberField("runs", score.runs());
        if (isRepeated() && score.isSampled()) {
            json.writeObjectFieldStart("standardErrors");
            writeFigures(json, score, score::standardError);
            json.writeEndObject();
        }
    }

    private static void writeFigures(JsonGenerator json, MethodScore score, Measure measure) throws IOException {
        for (String key : MethodScore.FIGURES) {
            json.writeObjectField(key, measure.of(score.figures(), key).orElse(null));
        }
        json.writeObjectFieldStart("byState");
        for (Map.Entry<String, Figures> state : score.byState().entrySet()) {
            json.writeObjectFieldStart(state.getKey());
            for (String key : MethodScore.STATE_FIGURES) {
                json.writeObjectField(key, measure.of(state.getValue(), key).orElse(null));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        List<String> header = new ArrayList<>(List.of("method"));
        header.addAll(MethodScore.FIGURES);
        header.add("verdict");
        if (isRepeated()) {
            header.add("runs");
            header.addAll(ErrorColumns.headers(MethodScore.FIGURES));
        }
        csv.row(header);
        for (Map.Entry<ComparedMethod, MethodScore> method : scores.entrySet()) {
            csv.row(csvRow(method.getKey().name(), method.getValue()));
        }
    }

    private List<String> csvRow(String name, MethodScore score) {
        List<String> row = new ArrayList<>(List.of(name));
        row.addAll(csvCells(score, Figures::mean));
        row.add(score.verdict());
        if (isRepeated()) {
            row.add(Integer.toString(score.runs()));
            row.addAll(csvCells(score, score::standardError));
        }
        return row;
    }

    private static List<String> csvCells(MethodScore score, Measure measure) {
        return MethodScore.FIGURES.stream()
                .map(key -> measure.of(score.figures(), key).map(CsvOut::number).orElse(""))
                .toList();
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        ScoreTables tables = new ScoreTables(scores);
        tables.writeMethods(out);
        tables.writeStates(out);
        out.write("\n");
        if (scores.values().stream().anyMatch(score -> score.runs() > 1)) {
            out.write("A sampler's figures are averages over the seeds " + Spelling.list(seeds)
                    + ", with standard errors in brackets.\n");
        }
        for (String caveat : caveats) {
            out.write(TextTable.printable(caveat) + "\n");
        }
    }

    private boolean isRepeated() {
        return seeds.size() > 1;
    }
}
