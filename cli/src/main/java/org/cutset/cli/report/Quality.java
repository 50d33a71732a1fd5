package org.cutset.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.cutset.internal.text.Json;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Diagnostics;
import org.cutset.solve.LogLikelihood;
import org.cutset.solve.Solution;

/** Says how good a solution is: in JSON, in a line for people, and in a warning when it is not good. */
public final class Quality {
    private Quality() {}

    /** What is wrong with a solution, and what to try. */
    public static Optional<String> warning(Solution solution) {
        if (solution.accuracy() instanceof Accuracy.Sampled sampled
                && !sampled.diagnostics().converged()) {
            Diagnostics diagnostics = sampled.diagnostics();
            String longer = diagnostics.ending() == Diagnostics.Ending.DRAWS ? "--draws" : "--time-limit";
            return Optional.of("NOT CONVERGED: " + String.join("; ", diagnostics.doubts()) + ". Worst: "
                    + String.join(", ", diagnostics.worst()) + ". Raise " + longer + ".");
        }
        return Optional.empty();
    }

    static void writeJson(JsonGenerator json, Solution solution) throws IOException {
        if (!solution.reason().isEmpty()) {
            json.writeStringField("reason", solution.reason());
        }
        if (solution.logLikelihood().isPresent()) {
            LogLikelihood log = solution.logLikelihood().get();
            json.writeNumberField(log.exact() ? "logLikelihood" : "logLikelihoodEstimate", log.value());
            if (log.standardError().isPresent()) {
                json.writeNumberField("logLikelihoodError", log.standardError().getAsDouble());
            }
        }
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            writeJson(json, sampled.diagnostics());
        }
    }

    private static void writeJson(JsonGenerator json, Diagnostics diagnostics) throws IOException {
        json.writeObjectFieldStart("diagnostics");
        json.writeBooleanField("converged", diagnostics.converged());
        json.writeNumberField("draws", diagnostics.draws());
        json.writeNumberField("chains", diagnostics.chains());
        json.writeNumberField("maxMcse", diagnostics.maxMcse());
        json.writeNumberField("minEss", diagnostics.minEss());
        json.writeNumberField("maxRhat", diagnostics.maxRhat());
        json.writeNumberField("rejectionRate", diagnostics.rejectionRate());
        json.writeNumberField("seed", diagnostics.seed());
        json.writeStringField(
                "stoppedBy",
                switch (diagnostics.ending()) {
                    case PRECISION -> "precision";
                    case DRAWS -> "draws";
                    case TIME_LIMIT -> "time-limit";
                    case CANCELLED -> "interrupt";
                });
        Json.writeStrings(json, "worst", diagnostics.worst());
        Json.writeStrings(json, "doubts", diagnostics.doubts());
        json.writeEndObject();
    }

    static String summary(Solution solution) {
        String quality = "exact";
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            Diagnostics diagnostics = sampled.diagnostics();
            quality = solution.method().label() + ": " + (diagnostics.converged() ? "converged" : "NOT CONVERGED")
                    + " after " + diagnostics.draws() + " draws"
                    + (diagnostics.ending() == Diagnostics.Ending.CANCELLED ? " (interrupted)" : "")
                    + "; largest standard error " + TextTable.probability(diagnostics.maxMcse()) + ", R-hat "
                    + TextTable.fixed(diagnostics.maxRhat(), 3);
        }
        return quality + solution.logLikelihood().map(Quality::describe).orElse("");
    }

    private static String describe(LogLikelihood log) {
        if (log.exact()) {
            return "; log-likelihood " + TextTable.fixed(log.value(), 6);
        }
        return "; log-likelihood about " + TextTable.fixed(log.value(), 3)
                + (log.standardError().isPresent()
                        ? " (s.e. " + TextTable.fixed(log.standardError().getAsDouble(), 3) + ")"
                        : "");
    }
}
