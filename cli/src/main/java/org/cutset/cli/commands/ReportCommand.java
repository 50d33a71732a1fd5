package org.cutset.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cutset.cli.options.BudgetFlags;
import org.cutset.cli.options.CommandContext;
import org.cutset.cli.options.IdleSheet;
import org.cutset.cli.options.Output;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.Context;
import org.cutset.jobs.report.Report;
import picocli.CommandLine.Mixin;

/** A command that computes a report, and writes it. */
public abstract class ReportCommand implements Runnable {
    @Mixin
    protected BudgetFlags budget = new BudgetFlags();

    @Mixin
    protected Output output = new Output();

    private final Terminal terminal;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public final void run() {
        output.open(terminal, ownSuffixes());
        List<Path> inputs = new ArrayList<>();
        Consumer<Path> guard = this::protect;
        try (Report report = answer(new CommandContext(terminal, budget, guard.andThen(inputs::add)))) {
            IdleSheet.warn(inputs, terminal);
            terminal.interrupt().resultIsReady();
            output.write(terminal, report);
        }
    }

    /** Refuses to overwrite this input. */
    protected void protect(Path input) {
        output.protect(input);
    }

    /** The endings of the files that this command alone can write. */
    protected List<String> ownSuffixes() {
        return List.of();
    }

    protected abstract Report answer(Context context);
}
