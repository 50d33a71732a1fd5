package org.cutset.cli;

import java.util.List;
import java.util.Optional;
import org.cutset.cli.options.BudgetFlags;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.solve.Solver;

/** Turns options into a solver for a network or a pedigree. */
final class Solvers {
    static final String METHODS = "auto (default), exact, direct, iterative-peeling, esip, blocks or tempered; "
            + "or a baseline: sire-blocks, scalar-gibbs, sheehan-thomas.";

    private Solvers() {}

    static Solver of(LoadedModel loaded, List<String> query, ChainFlags chains, BudgetFlags budget, Terminal terminal) {
        Solver solver = Solver.of(loaded.network()).given(loaded.evidence()).query(query);
        Optional.ofNullable(chains.cutset).ifPresent(solver::cutset);
        return chains.apply(solver, budget, terminal, 60);
    }
}
