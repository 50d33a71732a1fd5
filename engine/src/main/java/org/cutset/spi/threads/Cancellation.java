package org.cutset.spi.threads;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end long work. */
public final class Cancellation {
    private Cancellation() {}

    /**
     * Throws a {@link CancellationException} if this thread is interrupted, and leaves it so. It is cheap enough for
     * any outer loop.
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
