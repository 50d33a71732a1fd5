package org.cutset.jobs.options;

import java.util.Locale;
import org.cutset.jobs.Context;
import org.cutset.sampling.Monitor;

/** Tells a context what a solver has chosen and how far it has come. */
public final class ProgressMonitor implements Monitor {

    private final Context context;
    private final double precision;
    private final double allDraws;
    private final double secondsAllowed;
    private final long started = System.nanoTime();
    private boolean drawsAreShown = true;
    private String subject = "";

    /** Each goal is infinite, or a precision of 0, if the run does not have it. */
    public ProgressMonitor(Context context, double precision, double allDraws, double secondsAllowed) {
        this.context = context;
        this.precision = precision;
        this.allDraws = allDraws;
        this.secondsAllowed = secondsAllowed;
    }

    /** For work that takes no draws. */
    public static ProgressMonitor ofExactWork(Context context) {
        return new ProgressMonitor(context, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** For a run whose draws are of no use if it is ended early. */
    public ProgressMonitor withoutPartialResult() {
        drawsAreShown = false;
        return this;
    }

    /** For a further run of one job, whose notes start with what it is for. */
    public ProgressMonitor about(String what) {
        subject = what + ": ";
        return this;
    }

    @Override
    public void chose(String reason) {
        context.note(subject + reason);
    }

    @Override
    public void warn(String warning) {
        context.warn(warning);
    }

    /** The error falls with the root of the draws, so its square tells how far the run has come. */
    @Override
    public void progress(long draws, double maxMcse) {
        context.setHoldsDraws(drawsAreShown && draws > 0);
        double seconds = seconds();
        double done = Math.max(
                Math.max((double) draws / allDraws, seconds / secondsAllowed),
                maxMcse > 0 ? Math.pow(precision / maxMcse, 2) : 0);
        context.progress(
                done, String.format(Locale.ROOT, "%,d draws, worst error %.4f, %.0f s", draws, maxMcse, seconds));
    }

    @Override
    public void summed(long done, long all) {
        context.progress(
                (double) done / (double) all,
                String.format(Locale.ROOT, "%,d of %,d parts, %.0f s", done, all, seconds()));
    }

    private double seconds() {
        return (double) (System.nanoTime() - started) / 1e9;
    }

    @Override
    public boolean isCancelled() {
        return context.mustStop();
    }
}
