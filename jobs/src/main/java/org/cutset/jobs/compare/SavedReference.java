package org.cutset.jobs.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.cutset.LimitExceededException;
import org.cutset.jobs.Context;
import org.cutset.jobs.report.TextTable;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.LogLikelihood;

/**
 * A saved result as the truth. A result holds no copy of its model, so it is tried against every exact answer that is
 * to hand, and failing those against the samplers that converge.
 */
final class SavedReference implements Reference {
    /** An exact answer that fits in this many bytes is quick enough to be found just for a check. */
    private static final long CHECK_BYTES = 32 << 20;

    private static final double ROUNDING = 1e-6;

    /** Estimates disagree if they are this many standard errors apart, and a little more for rare states. */
    private static final double STANDARD_ERRORS = 6;

    private static final double SLACK = 0.002;
    private static final double LOG_SLACK = 0.1;

    private final SavedResult saved;
    private final Optional<SavedResult.Run> run;
    private final Map<String, Map<String, Double>> values;
    private final double errorScale;
    private OptionalDouble fromExact = OptionalDouble.empty();
    private boolean someRunAgrees;
    private boolean someRunDisagrees;

    private SavedReference(SavedResult saved, ComparedModel compared) {
        this.saved = saved;
        values = compared.quantitiesOf(saved);
        run = saved.run();
        errorScale = compared.errorScale();
    }

    /** Reads a result, and refuses it if it proves to be of another model or other data. */
    static SavedReference read(Path file, ComparedModel compared, Context context) {
        SavedReference reference = new SavedReference(SavedResult.read(file, context), compared);
        quickExactAnswer(compared, context).ifPresent(exact -> new MethodScore().add(exact, reference));
        return reference;
    }

    private static Optional<MethodResult> quickExactAnswer(ComparedModel compared, Context context) {
        try {
            return Optional.of(compared.prepare(
                            ComparedMethod.of("exact", OptionalInt.empty()),
                            solver -> solver.memory(Math.min(CHECK_BYTES, context.memory()))
                                    .threads(context.threads()))
                    .get());
        } catch (LimitExceededException e) {
            return Optional.empty();
        }
    }

    @Override
    public double valueOf(int position, Quantity quantity) {
        Double value = values.getOrDefault(quantity.variable(), Map.of()).get(quantity.state());
        if (value == null) {
            throw saved.lacks(quantity.variable());
        }
        return value;
    }

    @Override
    public OptionalLong seed() {
        return run.stream().mapToLong(SavedResult.Run::seed).findFirst();
    }

    @Override
    public void hear(MethodResult result, double largestError) {
        result.logLikelihood().filter(LogLikelihood::exact).ifPresent(this::checkExact);
        if (result.exact()) {
            checkExact(largestError);
        }
        Optional<Diagnostics> converged = result.diagnostics().filter(Diagnostics::converged);
        if (converged.isPresent() && isTrusted()) {
            boolean agrees = largestError <= allowance(converged.get().maxMcse())
                    && !result.logLikelihood().filter(this::isFarFrom).isPresent();
            someRunAgrees |= agrees;
            someRunDisagrees |= !agrees;
        }
    }

    private void checkExact(LogLikelihood exact) {
        LogLikelihood own = saved.logLikelihood().filter(LogLikelihood::exact).orElse(exact);
        if (Math.abs(own.value() - exact.value()) > ROUNDING + 1e-3 * ROUNDING * Math.abs(exact.value())) {
            throw saved.foreign("its log-likelihood is " + TextTable.fixed(own.value(), 6) + ", not "
                    + TextTable.fixed(exact.value(), 6));
        }
    }

    private void checkExact(double largestError) {
        fromExact = OptionalDouble.of(largestError);
        String apart = "it is up to " + TextTable.significant(largestError, 2) + " from the exact answer";
        if (saved.isExact() && largestError > ROUNDING) {
            throw saved.foreign(apart);
        }
        if (isTrusted() && largestError > allowance(0)) {
            throw saved.foreign(apart + ", which its standard errors do not allow, unless its sampler was stuck");
        }
    }

    /** Whether it has a bound on its error. */
    private boolean isTrusted() {
        return saved.isExact() || run.filter(SavedResult.Run::converged).isPresent();
    }

    private double allowance(double standardError) {
        double own = run.map(SavedResult.Run::maxMcse).orElse(0.0);
        return SLACK + STANDARD_ERRORS * errorScale * Math.hypot(own, standardError);
    }

    private boolean isFarFrom(LogLikelihood other) {
        return saved.logLikelihood()
                .filter(own -> Math.abs(own.value() - other.value())
                        > LOG_SLACK + STANDARD_ERRORS * Math.hypot(error(own), error(other)))
                .isPresent();
    }

    private static double error(LogLikelihood log) {
        return log.exact() ? 0 : log.standardError().orElse(Double.POSITIVE_INFINITY);
    }

    private boolean isDoubted() {
        return fromExact.isEmpty() && someRunDisagrees && !someRunAgrees;
    }

    @Override
    public String kind() {
        return saved.isExact() ? "exact" : run.isPresent() ? "sampled" : "approximate";
    }

    @Override
    public String caveat(String quantities) {
        return "Errors are of " + quantities + ", against the saved result " + saved.file() + ". " + quality() + " "
                + check();
    }

    private String quality() {
        if (saved.isExact()) {
            return "It is exact.";
        }
        return run.map(own -> "It was itself sampled, by " + saved.method() + ", and "
                        + (own.converged()
                                ? "its standard errors reach about " + TextTable.probability(errorScale * own.maxMcse())
                                        + "."
                                : "has NOT CONVERGED."))
                .orElse("It is itself APPROXIMATE, from " + saved.method() + ", with no bound on its error.");
    }

    private String check() {
        if (fromExact.isPresent()) {
            return saved.isExact()
                    ? "It matches this model and these data."
                    : "It is up to " + TextTable.fixed(fromExact.getAsDouble(), 5) + " from the exact answer.";
        }
        return isDoubted()
                ? "It MAY BE OF ANOTHER MODEL or other data, since no converged run agrees with it."
                : "No exact answer was to hand to prove that it is of this model and these data.";
    }

    @Override
    public List<String> warnings(Context context) {
        List<String> warnings = new ArrayList<>();
        if (!isTrusted()) {
            warnings.add("the reference " + saved.file()
                    + (run.isPresent() ? " has NOT CONVERGED" : " has no bound on its error")
                    + ", so the errors may be its own");
        }
        if (isDoubted()) {
            warnings.add("the reference " + saved.file() + " may be of another model or other data, since every "
                    + "converged run is further from it than their standard errors allow");
        }
        return warnings;
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("savedReference");
        json.writeStringField("file", saved.file());
        json.writeStringField("method", saved.method());
        json.writeBooleanField("exact", saved.isExact());
        if (run.isPresent()) {
            json.writeBooleanField("converged", run.get().converged());
            json.writeNumberField("maxMcse", run.get().maxMcse());
        }
        json.writeObjectField("maxError", fromExact.isPresent() ? fromExact.getAsDouble() : null);
        json.writeBooleanField("doubted", isDoubted());
        json.writeEndObject();
    }
}
