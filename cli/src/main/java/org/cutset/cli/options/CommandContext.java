package org.cutset.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.OptionNames;

/** A job's context on the command line: the terminal, the flags of its budget, and the whole file system. */
public record CommandContext(Terminal terminal, BudgetFlags budget, Consumer<Path> inputs) implements Context {
    private static final int BAR = 24;

    /** The context of a command that has no budget. */
    public CommandContext(Terminal terminal, Consumer<Path> inputs) {
        this(terminal, new BudgetFlags(), inputs);
    }

    @Override
    public void note(String text) {
        terminal.note(text);
    }

    @Override
    public void warn(String text) {
        terminal.warn(text);
    }

    @Override
    public void progress(double share, String detail) {
        int filled = (int) (BAR * Math.min(1, share));
        terminal.progress("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + detail);
    }

    @Override
    public boolean mustStop() {
        return terminal.interrupt().isRequested();
    }

    @Override
    public void setHoldsDraws(boolean holds) {
        terminal.interrupt().setHoldsDraws(holds);
    }

    @Override
    public long memory() {
        return budget.bytes();
    }

    @Override
    public int threads() {
        return budget.threadCount();
    }

    @Override
    public Path locate(Path name) {
        return name;
    }

    @Override
    public void opened(Path name) {
        inputs.accept(name);
    }

    @Override
    public String option(String name) {
        return OptionNames.flag(name);
    }
}
