package org.cutset.cli;

import org.cutset.cli.options.Budget;
import org.cutset.cli.options.Output;
import org.cutset.cli.report.Report;
import org.cutset.cli.terminal.Stopwatch;
import org.cutset.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;

/** A command that reads a model and writes a report. */
abstract class ModelCommand implements Runnable {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    Budget budget = new Budget();

    @Mixin
    Output output = new Output();

    final Terminal terminal;
    final Stopwatch stopwatch = new Stopwatch();

    ModelCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public final void run() {
        output.open(terminal);
        stopwatch.lap();
        output.write(terminal, answer(new Input(model, terminal, output::protect)));
    }

    abstract Report answer(Input input);
}
