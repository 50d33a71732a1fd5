package org.cutset.cli.terminal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.cutset.jobs.report.TextTable;

/** The command's two streams: results on one, and everything said about them on the other. Both are UTF-8. */
public final class Terminal {
    private final OutputStream out;
    private final PrintStream err;
    private final Interrupt interrupt = new Interrupt();

    /** The launcher sets this, since Java cannot tell whether standard error alone is a terminal. */
    private final boolean drawsProgress = Boolean.getBoolean("cutset.terminal");

    private final Queue<String> notes = new ConcurrentLinkedQueue<>();
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

    private List<String> arguments = List.of();
    private boolean quiet;
    private boolean showsProgress;

    public Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    public OutputStream out() {
        clearProgress();
        return out;
    }

    /** The command as it was typed. */
    public List<String> arguments() {
        return arguments;
    }

    public void setArguments(List<String> typed) {
        arguments = typed;
    }

    public Interrupt interrupt() {
        return interrupt;
    }

    /** Shows a line that the next output replaces. */
    public void progress(String line) {
        if (drawsProgress && !quiet) {
            err.print("\r" + line + "\u001b[K");
            showsProgress = true;
        }
    }

    public PrintWriter helpWriter() {
        return new PrintWriter(out, true, StandardCharsets.UTF_8);
    }

    /** Drops notes and progress; warnings and errors are always said. */
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    public void note(String text) {
        notes.add(text);
        if (!quiet) {
            say("note: ", text);
        }
    }

    public void warn(String text) {
        warnings.add(text);
        say("warning: ", text);
    }

    /** The notes so far, even those that were not said. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Says nothing after a signal, which makes open files fail. */
    public void error(String text) {
        if (!interrupt.isCancelled()) {
            say("error: ", text);
        }
    }

    public void sayInterrupted() {
        say("error: ", "interrupted before the result was complete");
    }

    public void bug(Throwable fault) {
        error("this is a bug in Cutset; please report it with what follows");
        if (!interrupt.isCancelled()) {
            fault.printStackTrace(err);
        }
    }

    private void clearProgress() {
        if (showsProgress) {
            err.print("\r\u001b[K");
            showsProgress = false;
        }
    }

    private void say(String kind, String text) {
        clearProgress();
        err.println(kind + text.lines().map(TextTable::printable).collect(Collectors.joining("\n")));
    }
}
