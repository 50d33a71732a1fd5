package org.cutset.cli.options;

import java.util.Objects;
import java.util.Optional;
import org.cutset.cli.terminal.ProgressMonitor;
import org.cutset.cli.terminal.Terminal;
import org.cutset.sampling.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every sampler. */
public final class ChainFlags {
    public static final String CUTSET =
            "Peel exactly up to cutsets of K variables, and make no wider block (default 7, "
                    + "or less if memory demands).";

    @Option(names = "--cutset", paramLabel = "K", description = CUTSET)
    public @Nullable Integer cutset;

    @Option(
            names = "--precision",
            paramLabel = "E",
            description = "Sample until every standard error is under E (default 0.005).")
    public @Nullable Double precision;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Keep N draws in all, instead of running until converged.")
    public @Nullable Long draws;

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
            description = "Stop sampling after this long, such as 90s or 10min (default 60s, 10min for mim; "
                    + "none with --draws).")
    public @Nullable String timeLimit;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "One seed gives one result on any number of threads (default 1).")
    public long seed = 1;

    /** Gives a sampler these options, and a progress bar. */
    public <S extends Sampling<?>> S apply(S sampler, BudgetFlags budget, Terminal terminal, double usualSeconds) {
        Optional.ofNullable(precision).ifPresent(sampler::precision);
        Optional.ofNullable(draws).ifPresent(sampler::draws);
        Optional.ofNullable(burnIn).ifPresent(sampler::burnIn);
        Optional.ofNullable(chains).ifPresent(sampler::chains);
        Optional.ofNullable(timeLimit).map(Units::duration).ifPresent(sampler::timeLimit);
        double unlimited = Double.POSITIVE_INFINITY;
        double seconds = timeLimit != null
                ? (double) Units.duration(timeLimit).toMillis() / 1e3
                : draws == null ? usualSeconds : unlimited;
        ProgressMonitor monitor = draws == null
                ? new ProgressMonitor(terminal, Objects.requireNonNullElse(precision, 0.005), unlimited, seconds)
                : new ProgressMonitor(terminal, 0, draws, seconds);
        sampler.seed(seed).memory(budget.bytes()).threads(budget.threadCount()).monitor(monitor);
        return sampler;
    }
}
