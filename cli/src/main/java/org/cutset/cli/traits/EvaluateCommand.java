package org.cutset.cli.traits;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.options.ReportCommand;
import org.cutset.cli.options.TableFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.solve.Method;
import org.cutset.trait.solve.Evaluator;
import org.cutset.trait.solve.Prediction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code evaluate} command. */
@Command(
        name = "evaluate",
        abbreviateSynopsis = true,
        description = "Best prediction of genotypic values under a finite locus model.",
        footer =
                "%n--precision is in genetic standard deviations.%n%nExample: cutset evaluate flock.json -o values.csv")
public final class EvaluateCommand extends ReportCommand {
    @Parameters(
            index = "0",
            paramLabel = "SPEC",
            description = "A JSON spec with a pedigree, records, a trait and its loci.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (default), exact, esip, blocks, iterative-peeling, sire-blocks or scalar-gibbs.")
    String method = "auto";

    @Mixin
    ChainFlags chains = new ChainFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    public EvaluateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        Method chosen = Method.of(method);
        ComparedValues loaded = ComparedValues.read(
                SpecFile.open(file, tables.readOptions(terminal, output::protect)), budget, terminal);
        drawn = PageModel.pedigree(loaded.model().pedigree(), List.of());
        Evaluator evaluator = chains.apply(Evaluator.of(loaded.model()).method(chosen), budget, terminal, 60);
        Optional.ofNullable(chains.cutset).ifPresent(evaluator::cutset);
        Duration read = stopwatch.lap();
        Prediction prediction = evaluator.predict();
        prediction
                .diagnostics()
                .flatMap(run -> Quality.warning(
                        run, chosen == Method.BLOCKS || chosen == Method.AUTO ? "." : ", or try --method blocks."))
                .ifPresent(terminal::warn);
        if (!prediction.exact() && prediction.diagnostics().isEmpty()) {
            terminal.warn("iterative peeling is an approximation with no bound on its error; "
                    + "--method auto gives standard errors");
        }
        return new PredictionReport(prediction, loaded.shown(), read);
    }
}
