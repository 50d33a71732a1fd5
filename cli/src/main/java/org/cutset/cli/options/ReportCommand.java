package org.cutset.cli.options;

import java.util.List;
import org.cutset.cli.terminal.Stopwatch;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.page.Page;
import org.cutset.jobs.report.Report;
import org.cutset.spi.text.Json;
import picocli.CommandLine.Mixin;

/** A command that computes a report, and writes it. */
public abstract class ReportCommand implements Runnable {
    @Mixin
    protected BudgetFlags budget = new BudgetFlags();

    @Mixin
    protected Output output = new Output();

    protected final Terminal terminal;
    protected final Stopwatch stopwatch = new Stopwatch();

    /** The model that a page shows, if the command has one. */
    protected Json.Fields drawn = _json -> {};

    protected ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public final void run() {
        output.open(terminal, ownSuffixes());
        stopwatch.lap();
        try (Report report = answer()) {
            output.write(terminal, report, new Page(terminal.arguments(), drawn));
        }
    }

    /** The endings of the files that this command alone can write. */
    protected List<String> ownSuffixes() {
        return List.of();
    }

    protected abstract Report answer();
}
