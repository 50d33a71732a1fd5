package org.cutset.jobs.parameters;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;
import org.cutset.parameters.ParameterEstimate;
import org.cutset.parameters.ParameterFit;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Brief;
import org.cutset.spi.text.Json;

/** A fit's estimates and its verdict, in each format. */
public record ParameterTable(ParameterFit fit) {
    private static final List<String> FIGURES = List.of("estimate", "se", "low", "high");
    private static final int DIGITS = 4;

    static String withInterval(ParameterEstimate one) {
        return shown(one.estimate(), one) + " (95% from " + shown(one.low(), one) + " to " + shown(one.high(), one)
                + ")";
    }

    /** Writes the field {@code parameters}. */
    void writeParameters(JsonGenerator json, boolean withProfiles) throws IOException {
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, ParameterEstimate> named : fit.parameters().entrySet()) {
            ParameterEstimate one = named.getValue();
            json.writeObjectFieldStart(named.getKey());
            writeFigures(json, figures(one));
            json.writeBooleanField("onBound", one.onBound());
            if (one.sampling().isPresent()) {
                json.writeObjectFieldStart("mcse");
                writeFigures(json, errors(one));
                json.writeEndObject();
            }
            if (withProfiles) {
                json.writeArrayFieldStart("profile");
                for (ParameterEstimate.ProfilePoint point : one.profile()) {
                    json.writeArray(new double[] {point.value(), point.drop()}, 0, 2);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Writes the fields that say how far the estimates can be trusted. */
    void writeVerdict(JsonGenerator json) throws IOException {
        if (fit.logLikelihood().isPresent()) {
            json.writeNumberField("logLikelihood", fit.logLikelihood().getAsDouble());
        }
        json.writeBooleanField("converged", fit.converged());
        Json.writeStrings(json, "doubts", Quality.plain(fit.doubts()));
        Json.writeStrings(json, "unidentified", fit.unidentified());
        json.writeArrayFieldStart("otherPeaks");
        for (Map<String, Double> peak : fit.otherPeaks()) {
            json.writeStartObject();
            for (Map.Entry<String, Double> value : peak.entrySet()) {
                json.writeNumberField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (fit.diagnostics().isPresent()) {
            Quality.writeJson(json, fit.diagnostics().get());
        }
    }

    void writeCsv(CsvOut csv, boolean withErrors) throws IOException {
        List<String> header = new ArrayList<>(List.of("name"));
        header.addAll(FIGURES);
        if (withErrors) {
            FIGURES.forEach(figure -> header.add("mcse(" + figure + ")"));
        }
        csv.row(header);
        for (Map.Entry<String, ParameterEstimate> named : fit.parameters().entrySet()) {
            List<String> row = new ArrayList<>(List.of(named.getKey()));
            DoubleStream.concat(
                            Arrays.stream(figures(named.getValue())),
                            withErrors ? Arrays.stream(errors(named.getValue())) : DoubleStream.empty())
                    .forEach(value -> row.add(Double.isFinite(value) ? CsvOut.number(value) : ""));
            csv.row(row);
        }
    }

    public void writeText(TextOut out) throws IOException {
        boolean sampled = fit.diagnostics().isPresent();
        TextTable table = new TextTable(
                sampled
                        ? List.of("name", "estimate", "s.e.", "95% from", "to", "Monte Carlo s.e.", "")
                        : List.of("name", "estimate", "s.e.", "95% from", "to", ""));
        fit.parameters().forEach((name, one) -> {
            List<String> row = new ArrayList<>(List.of(
                    name,
                    shown(one.estimate(), one),
                    rounded(figures(one)[1], 3),
                    shown(one.low(), one),
                    shown(one.high(), one)));
            one.sampling().ifPresent(errors -> row.add(largest(errors, one.identified())));
            row.add(one.identified() ? one.onBound() ? "on a bound" : "" : "NOT IDENTIFIED");
            table.add(row);
        });
        table.write(out, fit.parameters().size());
        out.write("\n" + summary() + "\n");
    }

    private String summary() {
        String verdict = fit.converged() ? "converged" : "NOT CONVERGED";
        return fit.diagnostics()
                .map(run -> "Monte Carlo EM by " + fit.method().label() + ": " + verdict + " after " + run.draws()
                        + " draws")
                .orElseGet(() -> "exact: " + verdict + "; log-likelihood "
                        + Brief.logarithm(fit.logLikelihood().orElseThrow()));
    }

    /** The largest error of the estimate and the ends of its interval. */
    private static String largest(ParameterEstimate.SamplingErrors errors, boolean withEstimate) {
        double largest = Math.max(withEstimate ? errors.estimate() : 0, Math.max(errors.low(), errors.high()));
        return Double.isFinite(largest) ? rounded(largest, 2) : "not known";
    }

    private static double[] figures(ParameterEstimate one) {
        return new double[] {one.estimate(), one.standardError().orElse(Double.NaN), one.low(), one.high()};
    }

    private static double[] errors(ParameterEstimate one) {
        return one.sampling()
                .map(errors -> new double[] {errors.estimate(), errors.standardError(), errors.low(), errors.high()})
                .orElseGet(() -> new double[FIGURES.size()]);
    }

    /** What is absent or infinite is null. */
    private static void writeFigures(JsonGenerator json, double[] figures) throws IOException {
        for (int i = 0; i < figures.length; i++) {
            if (Double.isFinite(figures[i])) {
                json.writeNumberField(FIGURES.get(i), figures[i]);
            } else {
                json.writeNullField(FIGURES.get(i));
            }
        }
    }

    /** A value with enough digits to show the width of its interval. */
    private static String shown(double value, ParameterEstimate one) {
        double size = Math.abs(value) / (one.high() - one.low());
        return rounded(value, size > 10 && Double.isFinite(size) ? DIGITS - 1 + (int) Math.log10(size) : DIGITS);
    }

    private static String rounded(double value, int digits) {
        if (Double.isNaN(value)) {
            return "";
        }
        return Double.isInfinite(value)
                ? "no limit"
                : value == 0 || value == 1 ? CsvOut.number(value) : TextTable.significant(value, digits);
    }
}
