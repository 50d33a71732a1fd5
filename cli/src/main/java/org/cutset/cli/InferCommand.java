package org.cutset.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Outcome;
import org.cutset.format.Networks;
import org.cutset.jobs.report.CasesReport;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.SolutionReport;
import org.cutset.network.Evidence;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "infer",
        abbreviateSynopsis = true,
        description = "Every marginal, and the log-likelihood of the data.",
        footer = "%nExample: cutset infer herdbook.csv --recessive 0.05 -o carriers.csv")
final class InferCommand extends ModelCommand {
    private static final int MOST_WARNINGS = 10;

    @Mixin
    ChainFlags chains = new ChainFlags();

    @Option(names = "--method", paramLabel = "NAME", description = Solvers.METHODS)
    String method = "auto";

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description = "A table with a column per variable and a row per case, solved exactly.")
    @Nullable
    Path cases;

    InferCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report answer(Input input) {
        Method chosen = Method.of(method);
        if (cases != null) {
            input.expectCases();
        }
        LoadedModel loaded = input.loaded(PedigreeModels.allowsGametes(chosen));
        drawn = loaded.drawn();
        List<String> query = loaded.query(budget);
        if (cases != null) {
            if (chosen != Method.AUTO && chosen != Method.EXACT) {
                throw new InvalidInputException(
                        "--cases are solved exactly, so --method " + method + " cannot go with it");
            }
            return solveCases(loaded, query, Networks.readCases(cases, loaded.network(), input.readOptions()));
        }
        Duration read = stopwatch.lap();
        Solution solution = loaded.solving(
                Solvers.of(loaded, query, chains, budget, terminal).method(chosen)::solve);
        Quality.warning(solution).ifPresent(terminal::warn);
        return new SolutionReport(loaded.shown(query), solution, read);
    }

    private Report solveCases(LoadedModel loaded, List<String> query, List<Evidence> rows) {
        Duration read = stopwatch.lap();
        JunctionTree tree = loaded.solving(JunctionTree.compiler(loaded.network())
                .given(loaded.evidence())
                .query(query)
                .expecting(rows)
                .memory(budget.bytes())::compile);
        Duration compile = stopwatch.lap();
        List<Outcome> outcomes = tree.inferAll(rows, budget.threadCount());
        int impossible = 0;
        for (int c = 0; c < outcomes.size(); c++) {
            if (outcomes.get(c) instanceof Outcome.Impossible refused && impossible++ < MOST_WARNINGS) {
                terminal.warn("case " + (c + 1) + ": " + refused.reason().getMessage());
            }
        }
        if (impossible > MOST_WARNINGS) {
            terminal.warn(impossible + " cases in all are impossible; the JSON result gives the reason for each");
        }
        return new CasesReport(
                loaded.shown(query), outcomes, new Provenance("exact", true, read, compile, stopwatch.lap()));
    }
}
