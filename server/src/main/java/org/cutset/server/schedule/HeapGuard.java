package org.cutset.server.schedule;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutset.server.limits.Refusal;

/**
 * Cancels a job that is filling the heap. Budgets hold what is large and can be forecast; this is for the rest, such
 * as the many tables that a small file declares.
 */
final class HeapGuard {
    /** All budgets together stay under this share of the heap, and the serial collector's old objects can pass it. */
    private static final double FULL = 0.65;

    /** The heap is collected for no more than one part in so many of the time. */
    private static final int PAUSES_APART = 5;

    private final Runnable freeMemory;
    private final long mostBytes;

    /** Only the pools of old objects have thresholds. */
    private final List<MemoryPoolMXBean> oldPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    /** What each job had allocated when the heap last had room. */
    private Map<Job, Long> allocatedBefore = Map.of();

    private long nextCollection = System.nanoTime();

    HeapGuard(long heap, Runnable freeMemory) {
        mostBytes = (long) (FULL * (double) heap);
        this.freeMemory = freeMemory;
    }

    void check(List<Job> jobs) {
        if (!isFull()) {
            allocatedBefore = jobs.stream().collect(Collectors.toMap(job -> job, HeapGuard::allocated));
        } else if (System.nanoTime() - nextCollection >= 0 && isFullAfterCollecting()) {
            freeMemory.run();
            if (isFullAfterCollecting()) {
                jobs.stream()
                        .filter(job -> job.allocated().isPresent())
                        .max(Comparator.comparingLong(job -> allocated(job) - allocatedBefore.getOrDefault(job, 0L)))
                        .ifPresent(greediest -> greediest.cancel(Refusal.outOfMemory()));
            }
        }
    }

    private boolean isFull() {
        return oldPools.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum() > mostBytes;
    }

    private boolean isFullAfterCollecting() {
        long started = System.nanoTime();
        ManagementFactory.getMemoryMXBean().gc();
        long now = System.nanoTime();
        nextCollection = now + PAUSES_APART * (now - started);
        return isFull();
    }

    private static long allocated(Job job) {
        return job.allocated().orElse(0);
    }
}
