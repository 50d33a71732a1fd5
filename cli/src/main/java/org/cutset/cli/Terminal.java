package org.cutset.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.cutset.cli.report.TextTable;

/** The command's two streams: results on one, and everything said about them on the other. Both are UTF-8. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream err;
    private boolean quiet;

    Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    OutputStream out() {
        return out;
    }

    PrintWriter helpWriter() {
        return new PrintWriter(out, true, StandardCharsets.UTF_8);
    }

    /** Drops notes and progress; warnings and errors are always said. */
    void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    void note(String text) {
        if (!quiet) {
            say("note: ", text);
        }
    }

    void warn(String text) {
        say("warning: ", text);
    }

    void error(String text) {
        say("error: ", text);
    }

    void bug(Throwable fault) {
        error("this is a bug in Cutset; please report it with what follows");
        fault.printStackTrace(err);
    }

    private void say(String kind, String text) {
        err.println(kind + text.lines().map(TextTable::printable).collect(Collectors.joining("\n")));
    }
}
