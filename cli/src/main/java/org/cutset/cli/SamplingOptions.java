package org.cutset.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutset.solve.Method;
import org.cutset.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the samplers. */
final class SamplingOptions {
    static final String METHODS = "auto (default), exact, direct, iterative-peeling, esip, blocks or tempered; "
 + "or a baseline: sire-blocks, scalar-gibbs, sheehan-thomas.";

static final String CUTSET = "Peel exactly up to cutsets of K variables, and make no wider block (default 7, or less if memory demands).";

@Option(names = "--cutset", paramLabel = "K", description = CUTSET)
@Nullable
Integer cutset;

    @Option(
            names = "--precision",
            paramLabel = "E",
            description = "Sample until every standard error is under E (default 0.005).")
    @Nullable
    Double precision;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Keep N draws in all, instead of sampling to a precision.")
    @Nullable
    Long draws;

    @Option(
            names = "--burn-in",
            paramLabel = "N",
            description = "Discard the first N draws of each chain (default: a share of the run).")
    @Nullable
    Long burnIn;

    @Option(names = "--chains", paramLabel = "N", description = "Default 4.")
    @Nullable
    Integer chains;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop sampling after this long, such as 90s or 10min (default 60s; none with --draws).")
    @Nullable
    String timeLimit;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "One seed gives one result on any number of threads (default 1).")
    @Nullable
    Long seed;

    /** A solver for the subject with these options. */
    Solver solver(Subject subject, List<String> query, Budget budget, Terminal terminal) {
        Solver solver = Solver.of(subject.network())
                .given(subject.evidence())
                .query(query)
                .memory(budget.bytes())
                .threads(budget.threadCount()).monitor(watch(terminal, 60));
Optional.ofNullable(cutset).ifPresent(solver::cutset);
        Optional.ofNullable(precision).ifPresent(solver::precision);
        Optional.ofNullable(draws).ifPresent(solver::draws);
        Optional.ofNullable(burnIn).ifPresent(solver::burnIn);
        Optional.ofNullable(chains).ifPresent(solver::chains);
        Optional.ofNullable(timeLimit).map(Units::duration).ifPresent(solver::timeLimit);
        Optional.ofNullable(seed).ifPresent(solver::seed);
        return solver;
    }

/** The progress bar of a run with these options. */
Watch watch(Terminal terminal, double defaultSeconds) {
    double unlimited = Double.POSITIVE_INFINITY;
    double seconds = timeLimit != null ? Units.duration(timeLimit).toMillis() / 1e3 : draws == null ? defaultSeconds : unlimited;
    return draws == null ? new Watch(terminal, Objects.requireNonNullElse(precision, 0.005), unlimited, seconds) : new Watch(terminal, 0, draws, seconds);
}

/** Sire blocks must see a sire as his offspring's parent, so gametes cannot stand between them. */
static boolean allowsGametes(Method method) {
    return method != Method.SIRE_BLOCKS && method != Method.SCALAR_GIBBS && method != Method.SHEEHAN_THOMAS;
}
}
