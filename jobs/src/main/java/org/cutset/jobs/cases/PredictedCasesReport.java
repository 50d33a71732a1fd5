package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/** The result of predicting one variable: a row for each case, even an impossible one, and the score. */
public final class PredictedCasesReport implements Report {
    /** A table for people has a column for each state if there are no more than these. */
    private static final int MOST_TEXT_STATES = 6;

    private final CasesReport solved;
    private final HiddenVariable hidden;
    private final PredictionScore score;

    /** Scores cases that were solved without the hidden variable. */
    public PredictedCasesReport(CasesReport solved, HiddenVariable hidden) {
        this.solved = solved;
        this.hidden = hidden;
        score = PredictionScore.of(hidden, solved.outcomes());
    }

    /** What the score leaves out, or why it is infinite. */
    public List<String> warnings() {
        return score.warnings(hidden.cases());
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        solved.provenance().writeJson(json);
        solved.shown().writeInterventions(json);
        json.writeStringField("predicted", hidden.variable().name());
        score.writeJson(json);
        json.writeArrayFieldStart("cases");
        for (int c = 0; c < hidden.cases().size(); c++) {
            json.writeStartObject();
            solved.writeCase(json, c);
            writePrediction(json, c);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePrediction(JsonGenerator json, int c) throws IOException {
        Optional<CasePrediction> prediction = prediction(c);
        if (prediction.isPresent()) {
            json.writeStringField("prediction", prediction.get().state());
            if (prediction.get().isTied()) {
                Json.writeStrings(json, "tied", prediction.get().likeliest());
            }
        }
        if (hidden.truths().get(c).isPresent()) {
            json.writeStringField("truth", hidden.truths().get(c).get());
        }
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        List<String> header = new ArrayList<>(List.of("case", "prediction", "truth"));
        header.addAll(stateHeaders());
        header.addAll(solved.errors() ? ErrorColumns.headers(stateHeaders()) : List.of());
        csv.row(solved.columns().headerAfter(header));
        for (int c = 0; c < hidden.cases().size(); c++) {
            Optional<CasePrediction> prediction = prediction(c);
            List<String> row = new ArrayList<>(List.of(
                    CaseColumns.number(c),
                    prediction.map(CasePrediction::state).orElse(""),
                    hidden.truths().get(c).orElse("")));
            row.addAll(stateCells(prediction, CsvOut::number));
            row.addAll(solved.errors() ? stateCells(prediction, _chance -> "0") : List.of());
            csv.row(solved.columns().cellsAfter(row, c));
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        boolean isWide = hidden.variable().size() <= MOST_TEXT_STATES;
        boolean hasTruths = hidden.hasTruths();
        List<String> header = new ArrayList<>(List.of("case", "prediction"));
        header.addAll(hasTruths ? List.of("truth") : List.of());
        header.addAll(isWide ? stateHeaders() : List.of("probability"));
        TextTable table = new TextTable(solved.columns().headerAfter(header));
        for (int c = 0; c < hidden.cases().size() && !table.isFull(); c++) {
            Optional<CasePrediction> prediction = prediction(c);
            List<String> row = new ArrayList<>(List.of(
                    CaseColumns.number(c),
                    prediction
                            .map(one -> one.state() + (one.isTied() ? " (tied)" : ""))
                            .orElse("(impossible)")));
            row.addAll(hasTruths ? List.of(hidden.truths().get(c).orElse("")) : List.of());
            row.addAll(isWide ? stateCells(prediction, TextTable::probability) : List.of(ownChance(prediction)));
            table.add(solved.columns().cellsAfter(row, c));
        }
        table.write(out, hidden.cases().size());
        out.write("\nexact; " + TextTable.printable(hidden.variable().name()) + ": "
                + score.summary(hidden.cases().size()) + "\n");
    }

    private Optional<CasePrediction> prediction(int c) {
        return CasePrediction.of(solved.outcomes().get(c), hidden.variable());
    }

    private List<String> stateHeaders() {
        return hidden.variable().states().stream()
                .map(state -> "P(" + state + ")")
                .toList();
    }

    private List<String> stateCells(Optional<CasePrediction> prediction, Function<Double, String> format) {
        return prediction
                .map(one -> one.marginal().probabilities().stream().map(format).toList())
                .orElseGet(() -> Collections.nCopies(hidden.variable().size(), ""));
    }

    private static String ownChance(Optional<CasePrediction> prediction) {
        return prediction
                .map(one -> TextTable.probability(one.marginal().probability(one.state())))
                .orElse("");
    }

    @Override
    public void writeModel(JsonGenerator json) throws IOException {
        solved.writeModel(json);
    }
}
