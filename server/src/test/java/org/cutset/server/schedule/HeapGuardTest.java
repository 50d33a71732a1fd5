package org.cutset.server.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cutset.server.limits.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HeapGuardTest {
    private final AtomicInteger freed = new AtomicInteger();

    /** Both jobs are this thread's, so the one that began first has allocated more. */
    private static Job running() {
        Job job = Job.inBackground(new Demand(1, false, 1, 1, 1));
        job.begin();
        job.enter(Job.Place.BRIEF);
        return job;
    }

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void aFullHeapFreesWhatItCanAndThenCostsTheJobThatTookMost() {
        Job greedy = running();
        byte[] taken = new byte[1 << 22];
        Job modest = running();
        System.gc();
        new HeapGuard(taken.length / 4, freed::incrementAndGet).check(List.of(modest, greedy));
        assertEquals(1, freed.get());
        assertEquals(
                413,
                assertThrows(Refusal.class, greedy::throwIfCancelled).details().status());
        modest.throwIfCancelled();
    }

    @Test
    void aHeapWithRoomCostsNothing() {
        Job job = running();
        new HeapGuard(Long.MAX_VALUE, freed::incrementAndGet).check(List.of(job));
        job.throwIfCancelled();
        assertEquals(0, freed.get());
    }
}
