package org.cutset.cli.terminal;

import java.time.Duration;

/** Times the phases of a command. */
public final class Stopwatch {
    private long last = System.nanoTime();

    /** The time since the last lap. */
    public Duration lap() {
        long now = System.nanoTime();
        Duration lap = Duration.ofNanos(now - last);
        last = now;
        return lap;
    }
}
