package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cutset.jobs.Context;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Accuracy;
import org.cutset.solve.LogLikelihood;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Spelling;

/** Says how good a solution is: in JSON, in a line for people, and in a warning when it is not good. */
public final class Quality {
    private Quality() {}

    /** What is wrong with a solution, and what to try. */
    public static Optional<String> warning(Solution solution, Context context) {
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            return warning(sampled.diagnostics(), advice(solution.method(), context), context);
        }
        if (solution.accuracy() instanceof Accuracy.Approximate approximate) {
            return Optional.of("iterative peeling is an approximation with no bound on its error"
                    + (approximate.settled() ? "" : ", and its messages did not settle")
                    + "; " + context.option("method") + " auto is exact or states its error");
        }
        return Optional.empty();
    }

    /** Why a run has not converged, and what to raise; the advice ends that sentence. */
    public static Optional<String> warning(Diagnostics diagnostics, String advice, Context context) {
        if (diagnostics.converged()) {
            return Optional.empty();
        }
        return Optional.of((diagnostics.ending() == Diagnostics.Ending.CANCELLED ? "interrupted, and " : "")
                + "NOT CONVERGED: " + String.join("; ", plain(diagnostics.doubts())) + "."
                + (diagnostics.worst().isEmpty()
                        ? ""
                        : " Worst: " + String.join(", ", plain(diagnostics.worst())) + ".")
                + " Raise "
                + (diagnostics.ending() == Diagnostics.Ending.DRAWS
                        ? context.option("draws")
                        : context.option("timeLimit"))
                + advice);
    }

    /** A sampler's verdict in one line. */
    public static String summary(String method, Diagnostics diagnostics) {
        return method + ": " + (diagnostics.converged() ? "converged" : "NOT CONVERGED") + " after "
                + diagnostics.draws() + " draws"
                + (diagnostics.ending() == Diagnostics.Ending.CANCELLED ? " (interrupted)" : "")
                + "; largest standard error " + TextTable.probability(diagnostics.maxMcse())
                + ", R-hat "
                + Spelling.rhat(diagnostics.maxRhat())
                + (diagnostics.rejectionRate() > 0
                        ? ", " + TextTable.fixed(100 * diagnostics.rejectionRate(), 1) + "% rejected"
                        : "")
                + (diagnostics.modes().isEmpty()
                        ? ""
                        : ", " + diagnostics.modes().size() + " modes");
    }

    private static String advice(Method method, Context context) {
        return switch (method) {
            case DIRECT -> ".";
            case ESIP -> " or " + context.option("cutset") + ", or try " + context.option("method") + " blocks.";
            case BLOCKS -> " or " + context.option("cutset") + ", or try " + context.option("method") + " tempered.";
            case TEMPERED -> " or " + context.option("cutset") + ".";
            default -> ", or try " + context.option("method") + " auto.";
        };
    }

    public static void writeJson(JsonGenerator json, Solution solution) throws IOException {
        if (!solution.reason().isEmpty()) {
            json.writeStringField("reason", solution.reason());
        }
        if (solution.method() == Method.SLICED) {
            json.writeNumberField("slices", solution.slices());
        }
        LogLikelihood log = solution.logLikelihood();
        json.writeNumberField(log.exact() ? "logLikelihood" : "logLikelihoodEstimate", log.value());
        if (log.standardError().isPresent()) {
            json.writeNumberField("logLikelihoodError", log.standardError().getAsDouble());
        }
        if (solution.accuracy() instanceof Accuracy.Approximate approximate) {
            json.writeObjectFieldStart("approximation");
            json.writeNumberField("sweeps", approximate.sweeps());
            json.writeNumberField("residual", approximate.residual());
            json.writeBooleanField("settled", approximate.settled());
            json.writeEndObject();
        }
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            writeJson(json, sampled.diagnostics());
        }
    }

    public static void writeJson(JsonGenerator json, Diagnostics diagnostics) throws IOException {
        writeJson(json, "diagnostics", diagnostics);
    }

    public static void writeJson(JsonGenerator json, String key, Diagnostics diagnostics) throws IOException {
        json.writeObjectFieldStart(key);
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
        Json.writeStrings(json, "worst", plain(diagnostics.worst()));
        Json.writeStrings(json, "doubts", plain(diagnostics.doubts()));
        if (!diagnostics.modes().isEmpty()) {
            writeModes(json, diagnostics.modes());
        }
        json.writeEndObject();
    }

    /** The variable of a gamete is named by its individual, a tab and its side, and other added ones have a tab too. */
    private static String plain(String text) {
        return text.replace("\tpaternal", "'s paternal allele")
                .replace("\tmaternal", "'s maternal allele")
                .replace('\t', ' ');
    }

    public static List<String> plain(List<String> texts) {
        return texts.stream().map(Quality::plain).toList();
    }

    private static void writeModes(JsonGenerator json, List<Diagnostics.Mode> modes) throws IOException {
        json.writeArrayFieldStart("modes");
        for (Diagnostics.Mode mode : modes) {
            json.writeStartObject();
            json.writeNumberField("weight", mode.weight());
            json.writeNumberField("standardError", mode.standardError());
            json.writeObjectFieldStart("states");
            for (Map.Entry<String, String> state : mode.states().entrySet()) {
                json.writeStringField(plain(state.getKey()), state.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static String exact(long slices) {
        return slices > 1 ? "exact, in " + slices + " slices" : "exact";
    }

    public static String summary(Solution solution) {
        String quality = exact(solution.slices());
        if (solution.accuracy() instanceof Accuracy.Sampled sampled) {
            quality = summary(solution.method().label(), sampled.diagnostics());
        }
        if (solution.accuracy() instanceof Accuracy.Approximate approximate) {
            quality = String.format(
                    Locale.ROOT,
                    "%s: APPROXIMATE, with no bound on the error; %s after %d sweeps, residual %.1e",
                    solution.method().label(),
                    approximate.settled() ? "settled" : "not settled",
                    approximate.sweeps(),
                    approximate.residual());
        }
        return quality + describe(solution.logLikelihood());
    }

    private static String describe(LogLikelihood log) {
        if (log.exact()) {
            return "; log-likelihood " + TextTable.fixed(log.value(), 6);
        }
        return "; log-likelihood about " + TextTable.fixed(log.value(), 3)
                + (log.standardError().isPresent()
                        ? " (s.e. " + TextTable.probability(log.standardError().getAsDouble()) + ")"
                        : " (its error is not known)");
    }
}
