package org.cutset.jobs.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ProgressMonitor;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.sampling.Sampling;

/** Runs a comparison: the reference first, and then each method. */
record Comparison(ChainOptions chains, Context context) {
    /** A long run aims at this share of the candidates' standard error, and may take this many times as long. */
    private static final double LONG_PRECISION = 0.25;

    private static final int LONG_TIME = 3;

    /** The candidates with these names. */
    public List<ComparedMethod> candidates(List<String> names) {
        OptionalInt cutset = chains.cutset() == null ? OptionalInt.empty() : OptionalInt.of(chains.cutset());
        return names.stream()
                .map(String::strip)
                .distinct()
                .map(name -> ComparedMethod.of(name, cutset))
                .toList();
    }

    public Report run(ComparedModel compared, List<String> names, Stopwatch stopwatch) {
        Map<String, Supplier<MethodResult>> entries = new LinkedHashMap<>();
        for (ComparedMethod candidate : candidates(names.isEmpty() ? compared.usualMethods() : names)) {
            entries.put(
                    candidate.name(),
                    compared.prepare(candidate, sampler -> chains.apply(sampler, context, ChainOptions.USUAL_TIME)));
        }
        Duration read = stopwatch.lap();
        MethodResult reference = reference(compared);
        reference
                .diagnostics()
                .flatMap(run -> Quality.warning(run, ".", context))
                .ifPresent(warning -> context.warn("the reference: " + warning));
        List<ComparisonReport.Row> rows = scoreUntilStopped(entries, reference);
        return new ComparisonReport(
                reference.exact() ? "exact" : "long run",
                caveat(compared, reference),
                rows,
                new Provenance("compare", false, read, Duration.ZERO, stopwatch.lap()));
    }

    /** A stop keeps the rows so far, if there are any. */
    private List<ComparisonReport.Row> scoreUntilStopped(
            Map<String, Supplier<MethodResult>> entries, MethodResult reference) {
        List<ComparisonReport.Row> rows = new ArrayList<>();
        try {
            entries.forEach((name, entry) -> {
                if (context.mustStop()) {
                    throw new CancellationException("the comparison was stopped");
                }
                context.setHoldsDraws(false);
                rows.add(score(name, entry, reference));
            });
        } catch (CancellationException e) {
            if (rows.isEmpty() || !context.mustStop()) {
                throw e;
            }
            context.warn("interrupted, so these methods are left out: "
                    + String.join(
                            ", ", entries.keySet().stream().skip(rows.size()).toList()));
        }
        return rows;
    }

    private MethodResult reference(ComparedModel compared) {
        try {
            return compared.prepare(ComparedMethod.of("exact", OptionalInt.empty()), this::lengthen)
                    .get();
        } catch (LimitExceededException e) {
            return compared.prepare(ComparedMethod.of("auto", OptionalInt.empty()), this::lengthen)
                    .get();
        }
    }

    /** Its seed differs, so that no candidate shares its luck. */
    private void lengthen(Sampling<?> sampler) {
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

    private ComparisonReport.Row score(String name, Supplier<MethodResult> entry, MethodResult reference) {
        try {
            MethodResult result = entry.get();
            DoubleSummaryStatistics errors = IntStream.range(0, result.values().length)
                    .mapToDouble(i -> Math.abs(result.values()[i] - reference.values()[i]))
                    .summaryStatistics();
            return ComparisonReport.Row.of(
                    name, errors, result.time(), result.diagnostics(), result.exact() ? "exact" : "approximate");
        } catch (LimitExceededException e) {
            context.warn(name + ": " + e.describe(context::nameOf));
            return new ComparisonReport.Row(name, Map.of(), "over a limit");
        }
    }

    private static String caveat(ComparedModel compared, MethodResult reference) {
        return reference
                .diagnostics()
                .map(run -> String.format(
                        Locale.ROOT,
                        "There is no exact answer. Errors are of %s, against a long run of %s, "
                                + "whose own standard errors reach %.4f.",
                        compared.quantities(),
                        reference.method(),
                        run.maxMcse()))
                .orElse("Errors are of " + compared.quantities() + ", against the exact answer.");
    }
}
