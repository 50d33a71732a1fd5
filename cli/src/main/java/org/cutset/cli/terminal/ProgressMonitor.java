package org.cutset.cli.terminal;

import java.util.Locale;
import org.cutset.sampling.Monitor;

/** Watches a sampler for the user: says what was chosen, draws the progress bar, and hears Ctrl-C. */
public final class ProgressMonitor implements Monitor {
    private static final int BAR = 24;

    private final Terminal terminal;
    private final double precision;
    private final double allDraws;
    private final double secondsAllowed;
    private final long started = System.nanoTime();

    /** Each goal is infinite, or a precision of 0, if the run does not have it. */
    public ProgressMonitor(Terminal terminal, double precision, double allDraws, double secondsAllowed) {
        this.terminal = terminal;
        this.precision = precision;
        this.allDraws = allDraws;
        this.secondsAllowed = secondsAllowed;
    }

    @Override
    public void chose(String reason) {
        terminal.note(reason);
    }

    @Override
    public void warn(String warning) {
        terminal.warn(warning);
    }

    /** The error falls with the root of the draws, so its square tells how far the run has come. */
    @Override
    public void progress(long draws, double maxMcse) {
        double seconds = (double) (System.nanoTime() - started) / 1e9;
        double done = Math.max(
                Math.max((double) draws / allDraws, seconds / secondsAllowed),
                maxMcse > 0 ? Math.pow(precision / maxMcse, 2) : 0);
        terminal.progress(bar(done)
                + String.format(Locale.ROOT, " %,d draws, worst error %.4f, %.0f s", draws, maxMcse, seconds));
    }

    /** A bar of which this share is filled. */
    public static String bar(double share) {
        int filled = (int) (BAR * Math.min(1, share));
        return "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]";
    }

    @Override
    public boolean isCancelled() {
        return terminal.interrupt().isRequested();
    }
}
