package org.cutset.jobs.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutset.jobs.report.ErrorColumns;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.SolutionReport;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.MatingRisks;
import org.cutset.solve.Accuracy;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/**
 * The result of {@code infer} for sires by dams, whose main table has a row for each mating.
 *
 * @param parents their own genotype probabilities, with how the whole result was found
 */
public record MatingReport(SolutionReport parents, MatingRisks risks) implements Report {
    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        parents.writeJson(json);
        List<String> keys = header(isSampled(), ErrorColumns::header);
        json.writeArrayFieldStart("risks");
        for (long mating = 0; mating < size(); mating++) {
            Json.writeRow(json, keys, this.<Object>row(mating, isSampled(), id -> id, chance -> chance));
        }
        json.writeEndArray();
    }

    @Override
    public void writeCsv(CsvOut csv) throws IOException {
        csv.row(header(parents.errors(), ErrorColumns::header));
        for (long mating = 0; mating < size(); mating++) {
            csv.row(row(mating, parents.errors(), id -> id, CsvOut::number));
        }
    }

    @Override
    public void writeText(TextOut out) throws IOException {
        TextTable table = new TextTable(header(isSampled(), outcome -> "s.e. " + outcome));
        for (long mating = 0; mating < size() && !table.isFull(); mating++) {
            table.add(row(mating, isSampled(), id -> id, TextTable::probability));
        }
        table.write(out, (int) Math.min(Integer.MAX_VALUE, size()));
        out.write("\n" + Quality.summary(parents.solution()) + "\n");
    }

    /** The page has the matings as lists of numbers, which take a fraction of the rows' room. */
    @Override
    public void writePage(JsonGenerator json) throws IOException {
        Provenance.of(parents.solution(), parents.read()).writeJson(json);
        parents.shown().writeInterventions(json);
        Quality.writeJson(json, parents.solution());
        json.writeObjectFieldStart("matings");
        Json.writeStrings(json, "sires", risks.sires());
        Json.writeStrings(json, "dams", risks.dams());
        Json.writeStrings(json, "outcomes", risks.outcomes());
        json.writeArrayFieldStart("rows");
        for (long mating = 0; mating < size(); mating++) {
            double[] numbers = numbers(mating, isSampled());
            json.writeArray(numbers, 0, numbers.length);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private long size() {
        return (long) risks.sires().size() * risks.dams().size();
    }

    private List<String> header(boolean withErrors, UnaryOperator<String> ofError) {
        List<String> header = new ArrayList<>(List.of("sire", "dam"));
        header.addAll(risks.outcomes());
        if (withErrors) {
            risks.outcomes().forEach(outcome -> header.add(ofError.apply(outcome)));
        }
        return header;
    }

    private <T> List<T> row(long mating, boolean withErrors, Function<String, T> ofId, DoubleFunction<T> ofNumber) {
        List<T> cells = new ArrayList<>();
        cells.add(ofId.apply(sire(mating)));
        cells.add(ofId.apply(dam(mating)));
        Arrays.stream(numbers(mating, withErrors)).mapToObj(ofNumber).forEach(cells::add);
        return cells;
    }

    /** The chance of each outcome, and then perhaps their errors. */
    private double[] numbers(long mating, boolean withErrors) {
        int count = risks.outcomes().size();
        double[] numbers = new double[withErrors ? 2 * count : count];
        Arrays.setAll(
                numbers,
                i -> i < count
                        ? risks.probability(
                                sire(mating), dam(mating), risks.outcomes().get(i))
                        : risks.standardError(
                                sire(mating), dam(mating), risks.outcomes().get(i - count)));
        return numbers;
    }

    private String sire(long mating) {
        return risks.sires().get((int) (mating / risks.dams().size()));
    }

    private String dam(long mating) {
        return risks.dams().get((int) (mating % risks.dams().size()));
    }

    private boolean isSampled() {
        return parents.solution().accuracy() instanceof Accuracy.Sampled;
    }
}
