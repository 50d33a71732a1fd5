package org.cutset.server.limits;

import java.time.Duration;

/**
 * The limits that docs/api.md states.
 *
 * @param bodyBytes the most in the body of one request
 * @param diskBytes the most in all working files together: models, results, and bodies on their way
 * @param models those that are kept
 * @param results those of asynchronous jobs that are kept
 */
public record ServerLimits(long bodyBytes, long diskBytes, Capacity models, Capacity results, Work work) {
    /** The most files in one request, and in one model. */
    public static final int FILES = 64;

    private static final long MEGABYTE = 1 << 20;

    /** How many things are kept, and the most bytes in all their files. */
    public record Capacity(int count, long bytes) {}

    /**
     * What all jobs share.
     *
     * @param requests the most jobs that wait or run
     * @param longJobs the most of those that are long or asynchronous
     * @param brief how long a job may run before it counts as long
     */
    public record Work(long memory, int threads, int requests, int longJobs, Duration brief) {}

    /** The usual limits, for jobs that share this memory and these threads. */
    public static ServerLimits of(long memory, int threads) {
        return new ServerLimits(
                256 * MEGABYTE,
                8192 * MEGABYTE,
                new Capacity(64, 2048 * MEGABYTE),
                new Capacity(100, 2048 * MEGABYTE),
                new Work(memory, threads, 128, 32, Duration.ofSeconds(2)));
    }

    /** The most memory that jobs may share. The rest of the heap is for kept models and for the collector. */
    public static long mostMemory() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /** The most memory for models that are read and compiled. */
    public long cacheBytes() {
        return work.memory() / 4;
    }

    /** The most bytes in one result. */
    public long resultBytes() {
        return results.bytes() / 2;
    }

    /** The most characters in a request's options apart from its tables, since those of waiting jobs are in memory. */
    public long optionCharacters() {
        return Math.max(1 << 14, Math.min(MEGABYTE, work.memory() / 4096));
    }
}
