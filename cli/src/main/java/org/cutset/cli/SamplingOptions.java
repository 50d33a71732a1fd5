package org.cutset.cli;

import java.util.List;
import java.util.Optional;
import org.cutset.cli.options.Budget;
import org.cutset.cli.options.ChainOptions;
import org.cutset.cli.terminal.Terminal;
import org.cutset.solve.Method;
import org.cutset.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the samplers. */
final class SamplingOptions {
    static final String METHODS = "auto (default), exact, direct, iterative-peeling, esip, blocks or tempered; "
            + "or a baseline: sire-blocks, scalar-gibbs, sheehan-thomas.";

    static final String CUTSET =
            "Peel exactly up to cutsets of K variables, and make no wider block (default 7, or less if memory demands).";

    @Option(names = "--cutset", paramLabel = "K", description = CUTSET)
    @Nullable
    Integer cutset;

    @Option(
            names = "--precision",
            paramLabel = "E",
            description = "Sample until every standard error is under E (default 0.005).")
    @Nullable
    Double precision;

    @Mixin
    ChainOptions chains = new ChainOptions();

    /** A solver for the subject with these options. */
    Solver solver(Subject subject, List<String> query, Budget budget, Terminal terminal) {
        Solver solver = Solver.of(subject.network()).given(subject.evidence()).query(query);
        Optional.ofNullable(cutset).ifPresent(solver::cutset);
        return chains.apply(solver, budget, precision, terminal, 60);
    }

    /** Sire blocks must see a sire as his offspring's parent, so gametes cannot stand between them. */
    static boolean allowsGametes(Method method) {
        return method != Method.SIRE_BLOCKS && method != Method.SCALAR_GIBBS && method != Method.SHEEHAN_THOMAS;
    }
}
