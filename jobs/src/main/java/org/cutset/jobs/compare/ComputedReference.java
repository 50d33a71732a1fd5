package org.cutset.jobs.compare;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.cutset.LimitExceededException;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ProgressMonitor;
import org.cutset.jobs.report.Quality;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Sampling;

/** The exact answer, or where that is out of reach a long run. */
record ComputedReference(String method, double[] values, Optional<Diagnostics> diagnostics, double errorScale)
        implements Reference {
    /** A long run aims at this share of the candidates' standard error, and may take this many times as long. */
    private static final double LONG_PRECISION = 0.25;

    private static final int LONG_TIME = 3;

    static ComputedReference of(ComparedModel compared, ChainOptions chains, Context context) {
        MethodResult result = solve(compared, sampler -> lengthen(sampler, chains, context));
        DoubleStream.Builder values = DoubleStream.builder();
        result.quantities().forEach(quantity -> values.add(quantity.value()));
        return new ComputedReference(
                result.method(), values.build().toArray(), result.diagnostics(), compared.errorScale());
    }

    private static MethodResult solve(ComparedModel compared, Consumer<Sampling<?>> effort) {
        try {
            return compared.prepare(ComparedMethod.of("exact", OptionalInt.empty()), effort)
                    .get();
        } catch (LimitExceededException e) {
            return compared.prepare(ComparedMethod.of("auto", OptionalInt.empty()), effort)
                    .get();
        }
    }

    private static void lengthen(Sampling<?> sampler, ChainOptions chains, Context context) {
        double precision = LONG_PRECISION * chains.precisionOrUsual();
        Duration limit = chains.time(context).orElse(ChainOptions.USUAL_TIME).multipliedBy(LONG_TIME);
        sampler.memory(context.memory())
                .threads(context.threads())
                .seed(chains.seedOrUsual() + 1)
                .precision(precision)
                .timeLimit(limit)
                .monitor(new ProgressMonitor(context, precision, Double.POSITIVE_INFINITY, limit.toMillis() / 1e3)
                        .withoutPartialResult());
    }

    @Override
    public double valueOf(int position, Quantity quantity) {
        return values[position];
    }

    @Override
    public OptionalLong seed() {
        return diagnostics.stream().mapToLong(Diagnostics::seed).findFirst();
    }

    @Override
    public String kind() {
        return diagnostics.isEmpty() ? "exact" : "long run";
    }

    @Override
    public String caveat(String quantities) {
        return diagnostics
                .map(run -> String.format(
                        Locale.ROOT,
                        "There is no exact answer. Errors are of %s, against a long run of %s, "
                                + "whose own standard errors reach about %.4f.%s",
                        quantities,
                        method,
                        errorScale * run.maxMcse(),
                        run.converged() ? "" : " That run has NOT CONVERGED."))
                .orElse("Errors are of " + quantities + ", against the exact answer.");
    }

    @Override
    public List<String> warnings(Context context) {
        return diagnostics.flatMap(run -> Quality.warning(run, ".", context)).stream()
                .map(warning -> "the reference: " + warning)
                .toList();
    }
}
