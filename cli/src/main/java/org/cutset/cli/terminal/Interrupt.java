package org.cutset.cli.terminal;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Ctrl-C and SIGTERM, which the JVM shows as a shutdown hook. A sampler is asked to stop, and the exit waits for its
 * result. Any other work is interrupted, and the hook returns, so that the JVM exits with the signal's own status.
 */
public final class Interrupt {
    /** What a command returns if it was cancelled before it had a result. */
    public static final int CANCELLED = 130;

    /** For a sampler that has not yet reported draws, but may have some. */
    private static final long GRACE_MILLIS = 1200;
    /** For the command to remove its own files. The JVM removes those of one that is blocked, as on a pipe. */
    private static final long UNWINDING_MILLIS = 300;

    private static final long RESULT_MILLIS = 60_000;

    private volatile boolean requested;
    private volatile boolean heeded;
    private volatile boolean cancelled;
    private boolean holdsDraws;
    private boolean holdsResult;
    private boolean finished;
    private int status = 1;

    /** Whether a sampler is to stop. Asking shows that there is one. */
    public boolean isRequested() {
        if (!heeded) {
            heeded = true;
        }
        return requested;
    }

    /** Whether the work was interrupted, so that its failures are no news. */
    boolean isCancelled() {
        return cancelled;
    }

    /** Hears whether the work in hand would give a result if it stopped now. */
    public synchronized void setHoldsDraws(boolean holds) {
        holdsDraws = holds;
        notifyAll();
    }

    /** Hears, on the command's thread, that only writing is left. A sampler's result is then safe from the signal. */
    public synchronized void resultIsReady() {
        holdsResult = heeded;
        if (holdsResult && cancelled) {
            cancelled = false;
            Thread.interrupted();
        }
        notifyAll();
    }

    /**
     * Waits for the signal, for a command that runs until then. The exit then waits for the command to end.
     *
     * @param announce says that the command is ready, after which no signal can be too early
     */
    public synchronized void awaitSignal(Runnable announce) {
        heeded = true;
        resultIsReady();
        announce.run();
        while (!requested && !Thread.currentThread().isInterrupted()) {
            await(Integer.MAX_VALUE, () -> requested);
        }
    }

    /**
     * Runs the command, and exits with its status.
     *
     * @param farewell says that a signal left no result
     */
    public void runAndExit(IntSupplier command, Runnable farewell) {
        Thread worker = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> atExit(worker, farewell)));
        int own = 1;
        try {
            own = command.getAsInt();
        } finally {
            finish(own);
        }
        // After a signal the hook decides the status.
        if (!requested) {
            System.exit(own);
        }
    }

    private synchronized void finish(int own) {
        status = own;
        finished = true;
        notifyAll();
    }

    private synchronized void atExit(Thread worker, Runnable farewell) {
        if (finished) {
            return;
        }
        requested = true;
        notifyAll();
        if (heeded) {
            awaitResult(GRACE_MILLIS, () -> holdsDraws);
            awaitResult(RESULT_MILLIS, () -> !holdsDraws);
        }
        if (!finished && !holdsResult) {
            cancelled = true;
            worker.interrupt();
            awaitResult(UNWINDING_MILLIS, () -> false);
        }
        await(RESULT_MILLIS, () -> finished || !holdsResult);
        if (finished && (status == 0 || (status != CANCELLED && !cancelled))) {
            Runtime.getRuntime().halt(status);
        }
        cancelled = true;
        farewell.run();
    }

    private void awaitResult(long millis, BooleanSupplier orUntil) {
        await(millis, () -> finished || holdsResult || orUntil.getAsBoolean());
    }

    private synchronized void await(long millis, BooleanSupplier condition) {
        long end = System.nanoTime() / 1_000_000 + millis;
        try {
            for (long left = millis;
                    left > 0 && !condition.getAsBoolean();
                    left = end - System.nanoTime() / 1_000_000) {
                wait(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
