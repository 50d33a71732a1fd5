package org.cutset.cli;

import java.time.Duration;

/** Times the phases of a command. */
final class Stopwatch {
    private long last = System.nanoTime();

    /** The time since the last lap. */
    Duration lap() {
        long now = System.nanoTime();
        Duration lap = Duration.ofNanos(now - last);
        last = now;
        return lap;
    }
}
