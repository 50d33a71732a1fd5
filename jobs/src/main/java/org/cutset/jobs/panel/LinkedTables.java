package org.cutset.jobs.panel;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.panel.LinkedFigures;
import org.cutset.spi.text.Json;

/** What a run on linked markers adds to the report of {@code impute}. */
record LinkedTables(LinkedFigures figures) {
    private static final int WORST = 5;

    void writeChromosomes(JsonGenerator json) throws IOException {
        Json.writeRows(
                json,
                "chromosomes",
                figures.chromosomes(),
                List.of("name", "markers", "centimorgans", "windows", "crossovers"),
                one -> List.of(one.name(), one.markers(), one.centimorgans(), one.windows(), one.crossovers()));
    }

    /** Writes fields of the object {@code holdout}. */
    void writeHoldout(JsonGenerator json) throws IOException {
        json.writeNumberField("sparseMarkers", figures.sparseMarkers());
        writeAccuracies(json, "byIndividual", "id", figures.byIndividual());
        writeAccuracies(json, "byMarker", "name", figures.byMarker());
        Json.writeRows(
                json,
                "calibration",
                figures.calibration(),
                List.of("from", "to", "calls", "claimed", "right"),
                one -> List.of(one.from(), one.to(), one.calls(), one.claimed(), one.right()));
    }

    private static void writeAccuracies(JsonGenerator json, String key, String label, List<LinkedFigures.Accuracy> rows)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (LinkedFigures.Accuracy row : rows) {
            json.writeStartObject();
            json.writeStringField(label, row.name());
            json.writeNumberField("calls", row.calls());
            json.writeNumberField("concordance", row.concordance());
            json.writeObjectField(
                    "correlation",
                    row.correlation().isPresent() ? row.correlation().getAsDouble() : null);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void writeChromosomes(TextOut out) throws IOException {
        TextTable table = new TextTable(List.of("chromosome", "markers", "cM", "crossovers"));
        figures.chromosomes().stream()
                .limit(TextTable.MOST_ROWS)
                .forEach(one -> table.add(List.of(
                        one.name(),
                        "" + one.markers(),
                        TextTable.fixed(one.centimorgans(), 1),
                        "" + one.crossovers())));
        table.write(out, figures.chromosomes().size());
        out.write("\n");
    }

    void writeHoldout(TextOut out) throws IOException {
        writeWorst(out, "worst imputed individuals", figures.byIndividual());
        writeWorst(out, "worst imputed markers", figures.byMarker());
        TextTable table = new TextTable(List.of("probability", "calls", "claimed", "right"));
        figures.calibration()
                .forEach(one -> table.add(List.of(
                        TextTable.fixed(one.from(), 2) + " to " + TextTable.fixed(one.to(), 2),
                        "" + one.calls(),
                        TextTable.fixed(one.claimed(), 3),
                        TextTable.fixed(one.right(), 3))));
        table.write(out, 0);
        out.write("\n");
    }

    private static void writeWorst(TextOut out, String heading, List<LinkedFigures.Accuracy> rows) throws IOException {
        TextTable table = new TextTable(List.of(heading, "calls", "concordance", "correlation"));
        rows.stream()
                .sorted(Comparator.comparingDouble(LinkedFigures.Accuracy::concordance))
                .limit(WORST)
                .forEach(one -> table.add(List.of(
                        one.name(),
                        "" + one.calls(),
                        TextTable.fixed(one.concordance(), 3),
                        fixed(one.correlation()))));
        table.write(out, 0);
        out.write("\n");
    }

    private static String fixed(OptionalDouble correlation) {
        return correlation.isPresent() ? TextTable.fixed(correlation.getAsDouble(), 3) : "-";
    }
}
