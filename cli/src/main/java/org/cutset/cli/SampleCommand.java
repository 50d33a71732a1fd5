package org.cutset.cli;

import java.time.Duration;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.report.DrawsReport;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        abbreviateSynopsis = true,
        description = "Joint draws from the posterior, one row each.",
        footer = "%nExample: cutset sample family.json --draws 1000 -o draws.csv")
final class SampleCommand extends ModelCommand {
    @Mixin
    ChainFlags chains = new ChainFlags();

    @Option(names = "--method", paramLabel = "NAME", description = Solvers.METHODS)
    String method = "auto";

    SampleCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report answer(Input input) {
        if (chains.draws == null) {
            throw new InvalidInputException("say how many draws you want, with --draws N");
        }
        Method chosen = Method.of(method);
        LoadedModel loaded = input.loaded(PedigreeModels.allowsGametes(chosen));
        drawn = loaded.drawn();
        List<String> query = loaded.query(budget);
        Duration read = stopwatch.lap();
        Solution solution = loaded.solving(
                Solvers.of(loaded, query, chains, budget, terminal).method(chosen)::sample);
        // Direct draws are exact however few they are.
        Quality.warning(solution)
                .filter(_warning -> solution.method() != Method.DIRECT)
                .ifPresent(terminal::warn);
        if (solution.draws().size() < chains.draws) {
            terminal.warn("the run was stopped with " + solution.draws().size() + " of the " + chains.draws + " draws");
        }
        return new DrawsReport(loaded.shown(query), solution, read);
    }
}
