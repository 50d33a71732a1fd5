package org.cutset.jobs;

import java.time.Duration;

/** Times the phases of a job. */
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
