package org.cutset.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.options.ModelFlags;
import org.cutset.cli.options.Output;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.Context;
import org.cutset.jobs.fit.FitRequest;
import org.cutset.jobs.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code fit} command. */
@Command(
        name = "fit",
        abbreviateSynopsis = true,
        description = "Maximum-likelihood estimates of a network's tables. -o also takes .bif, .xmlbif, .net and .uai.",
        footer = "%nExample: cutset fit alarm.bif --cases patients.csv --prior 1 -o fitted.bif")
public final class FitCommand extends ReportCommand {
    @Mixin
    ModelFlags model = new ModelFlags();

    @Mixin
    ChainFlags chains = new ChainFlags();

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description = "For a network: a table with a column per variable and a row per case; cells may be empty.")
    @Nullable
    Path cases;

    @Option(names = "--prior", paramLabel = "N", description = "For a network: add N to each cell's count (default 0).")
    @Nullable
    Double prior;

    @Option(names = "--fixed", paramLabel = "A,B", description = "For a network: leave these variables' tables alone.")
    List<String> fixed = new ArrayList<>();

    public FitCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected List<String> ownSuffixes() {
        return cases == null ? List.of() : Output.NETWORK_SUFFIXES;
    }

    @Override
    protected Report answer(Context context) {
        return new FitRequest(model.toOptions(), budget.query(), chains.toOptions(), cases, prior, fixed).run(context);
    }
}
