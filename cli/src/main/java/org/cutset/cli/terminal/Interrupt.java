package org.cutset.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Ctrl-C. Once a run has asked about it, the JVM's exit waits for the result so far; before that it is immediate. */
public final class Interrupt {
    private static final int MOST_SECONDS = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean heeded;
    private volatile boolean requested;
    private volatile int status;

    public boolean isRequested() {
        if (!heeded) {
            heeded = true;
        }
        return requested;
    }

    public void request() {
        requested = true;
    }

    /** Runs the command with a shutdown hook that stands for the signal, and exits with its status. */
    public void runAndExit(IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitResult));
        try {
            status = command.getAsInt();
        } finally {
            heeded = false;
            finished.countDown();
        }
        System.exit(status);
    }

    private void awaitResult() {
        request();
        try {
            if (heeded && finished.await(MOST_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
