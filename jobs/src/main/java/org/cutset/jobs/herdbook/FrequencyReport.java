package org.cutset.jobs.herdbook;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.AlleleFrequencies;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Proportion;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/**
 * The allele frequencies in the groups of a column.
 *
 * @param members the IDs in each group
 * @param isOfSome whether a query or a filter left anyone out
 */
record FrequencyReport(
        String column, Map<String, List<String>> members, boolean isOfSome, AlleleFrequencies frequencies)
        implements Report {
    private static final List<String> FIGURES =
            List.of("mean", "low", "high", "standardError", "lowError", "highError");

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("frequencies");
        for (Map.Entry<String, Map<String, Proportion.Interval>> group :
                frequencies.groups().entrySet()) {
            json.writeObjectFieldStart(group.getKey());
            json.writeNumberField("individuals", size(group.getKey()));
            json.writeObjectFieldStart("alleles");
            for (Map.Entry<String, Proportion.Interval> allele :
                    group.getValue().entrySet()) {
                json.writeFieldName(allele.getKey());
                Json.writeRow(json, FIGURES, List.copyOf(figures(allele.getValue())));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        List<String> figures = FIGURES.subList(0, 3);
        csv.row(Stream.of(List.of("group", "individuals", "allele"), figures, ErrorColumns.headers(figures))
                .flatMap(List::stream)
                .toList());
        for (Map.Entry<String, Map<String, Proportion.Interval>> group :
                frequencies.groups().entrySet()) {
            for (Map.Entry<String, Proportion.Interval> allele :
                    group.getValue().entrySet()) {
                csv.row(Stream.concat(
                                Stream.of(group.getKey(), Integer.toString(size(group.getKey())), allele.getKey()),
                                figures(allele.getValue()).stream().map(CsvOut::number))
                        .toList());
            }
        }
    }

    /** Of two alleles only the last is shown, since the other has the rest. */
    @Override
    public void writeText(TextOut out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        frequencies
                .groups()
                .forEach((group, alleles) -> alleles.entrySet().stream()
                        .skip(alleles.size() == 2 ? 1 : 0)
                        .forEach(allele -> rows.add(row(group, allele.getKey(), allele.getValue()))));
        out.write(TextTable.printable("Allele frequencies by " + column)
                + (isOfSome ? ", among the reported individuals alone" : "") + ":\n");
        TextTable table = new TextTable(List.of(column, "individuals", "allele", "frequency", "95% interval", "s.e."));
        // The latest years matter most.
        int left = Math.max(0, rows.size() - TextTable.MOST_ROWS);
        rows.subList(left, rows.size()).forEach(table::add);
        table.write(out, rows.size() - left);
        if (left > 0) {
            out.write("... and " + left + " more before these: see them with "
                    + out.options().apply("table") + " frequencies and " + out.asCsv() + "\n");
        }
        if (frequencies.solution().accuracy() instanceof Accuracy.Exact) {
            Diagnostics run = frequencies.diagnostics();
            out.write("\nthe frequencies are exact; their intervals "
                    + (run.converged() ? "converged" : "have NOT CONVERGED") + " after " + run.draws() + " draws\n");
        }
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("by");
        json.writeStringField("column", column);
        Json.writeStrings(json, "groups", List.copyOf(members.keySet()));
        json.writeEndObject();
    }

    private List<String> row(String group, String allele, Proportion.Interval interval) {
        return List.of(
                group,
                Integer.toString(size(group)),
                allele,
                TextTable.probability(interval.mean()),
                TextTable.fixed(interval.low(), 4) + " to " + TextTable.fixed(interval.high(), 4),
                TextTable.fixed(
                        Math.max(interval.standardError(), Math.max(interval.lowError(), interval.highError())), 4));
    }

    private int size(String group) {
        return members.getOrDefault(group, List.of()).size();
    }

    private static List<Double> figures(Proportion.Interval interval) {
        return List.of(
                interval.mean(),
                interval.low(),
                interval.high(),
                interval.standardError(),
                interval.lowError(),
                interval.highError());
    }
}
