package org.cutset.server.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cutset.server.Client;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SchedulerTest {
    private static final ServerLimits.Work LIMITS = new ServerLimits.Work(1000, 8, 10, 10, Duration.ofMillis(1));
    private static final ServerLimits.Work ONE_LONG_JOB = new ServerLimits.Work(1000, 8, 10, 1, Duration.ofMillis(1));
    private static final Demand USUAL = new Demand(1, false, 200, 200, 4);

    private final Scheduler scheduler = new Scheduler(LIMITS, () -> {}, Throwable::printStackTrace);

    @AfterEach
    void close() {
        scheduler.close();
    }

    private Job admitted(OptionalInt threads) {
        Job job = Job.awaited(scheduler.demand(false, OptionalLong.empty(), threads), () -> false);
        scheduler.admit(job);
        return job;
    }

    @Test
    void aPlaceHasAFifthOfTheMemoryAndHalfOfTheThreadsAndNoJobHasOverTwoPlaces() {
        assertEquals(
                new Demand(1, false, 200, 200, 4), scheduler.demand(false, OptionalLong.empty(), OptionalInt.empty()));
        assertEquals(new Demand(1, false, 200, 50, 1), scheduler.demand(false, OptionalLong.of(50), OptionalInt.of(1)));
        assertEquals(
                new Demand(2, true, 400, 400, 4), scheduler.demand(false, OptionalLong.of(999), OptionalInt.empty()));
        assertEquals(
                new Demand(2, true, 400, 400, 8), scheduler.demand(false, OptionalLong.empty(), OptionalInt.of(99)));
    }

    @Test
    void aJobThatOutstaysItsPlaceGoesOnIfALongOneIsFree() {
        AtomicInteger starts = new AtomicInteger();
        Job job = admitted(OptionalInt.empty());
        Supplier<Integer> work = () -> {
            Client.until(() -> !job.hasOutstayed(Duration.ofNanos(-1)));
            return starts.incrementAndGet();
        };
        assertEquals(1, scheduler.run(job, work, _late -> {}));
    }

    /** Work that is interrupted may give anything, such as a sampler's result so far. */
    @Test
    void whatADeferredAttemptGivesIsDiscardedAndTheJobStartsAgain() {
        Job blocker = admitted(OptionalInt.of(8));
        CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
        CompletableFuture<Boolean> blocking =
                CompletableFuture.supplyAsync(() -> scheduler.run(blocker, mayEnd::join, _late -> {}));
        Client.until(() -> blocker.allocated().isPresent());
        List<String> discarded = new ArrayList<>();
        Supplier<String> work = () -> {
            if (mayEnd.isDone()) {
                return Thread.currentThread().isInterrupted() ? "still interrupted" : "whole";
            }
            Client.until(() -> Thread.currentThread().isInterrupted());
            mayEnd.complete(true);
            return "cut short";
        };
        assertEquals("whole", scheduler.run(admitted(OptionalInt.empty()), work, discarded::add));
        assertEquals(List.of("cut short"), discarded);
        assertTrue(blocking.join());
    }

    @Test
    void aCancelledJobGivesItsRefusalAndLeavesItsThreadAndItsPlaceFree() {
        for (int round = 0; round < 12; round++) {
            Job job = admitted(OptionalInt.empty());
            Refusal reason = Refusal.badRequest("enough");
            Supplier<String> work = () -> {
                job.cancel(reason);
                throw new IllegalStateException("a file was closed by the interrupt");
            };
            assertSame(reason, assertThrows(Refusal.class, () -> scheduler.run(job, work, _late -> {})));
            assertFalse(Thread.currentThread().isInterrupted());
        }
    }

    @Test
    void aJobThatMovesStraightToALongPlaceCountsAmongTheLongJobs() {
        try (Scheduler forOne = new Scheduler(ONE_LONG_JOB, () -> {}, Throwable::printStackTrace)) {
            Job job = Job.awaited(USUAL, () -> false);
            forOne.admit(job);
            Supplier<Refusal> work = () -> {
                Client.until(() -> !job.hasOutstayed(Duration.ofNanos(-1)));
                return assertThrows(Refusal.class, () -> forOne.admit(Job.inBackground(USUAL)));
            };
            assertEquals(503, forOne.run(job, work, _late -> {}).details().status());
            forOne.admit(Job.inBackground(USUAL));
        }
    }

    @Test
    void aJobThatTurnsOutLongIsRefusedIfTheLongJobsAreAtTheirLimit() {
        try (Scheduler forOne = new Scheduler(ONE_LONG_JOB, () -> {}, Throwable::printStackTrace)) {
            forOne.admit(Job.inBackground(USUAL));
            Job job = Job.awaited(USUAL, () -> false);
            forOne.admit(job);
            Supplier<String> work = () -> {
                Client.until(() -> !job.hasOutstayed(Duration.ofNanos(-1)));
                return "done";
            };
            Refusal refusal = assertThrows(Refusal.class, () -> forOne.run(job, work, _late -> {}));
            assertEquals(503, refusal.details().status());
        }
    }

    @Test
    void aJobIsCancelledWhileTheHeapIsFull() {
        HeapGuard alwaysFull = new HeapGuard(Long.MIN_VALUE, () -> {});
        try (Scheduler guarded = new Scheduler(LIMITS, alwaysFull, Throwable::printStackTrace)) {
            Job job = Job.awaited(USUAL, () -> false);
            guarded.admit(job);
            Supplier<String> work = () -> {
                Client.until(() -> Thread.currentThread().isInterrupted());
                return "cut short";
            };
            Refusal refusal = assertThrows(Refusal.class, () -> guarded.run(job, work, _late -> {}));
            assertEquals(413, refusal.details().status());
        }
    }

    @Test
    void closingCancelsTheJobsInHandAndRefusesMore() {
        Job job = admitted(OptionalInt.empty());
        scheduler.close();
        assertEquals(
                503,
                assertThrows(Refusal.class, job::throwIfCancelled).details().status());
        assertThrows(Refusal.class, () -> admitted(OptionalInt.empty()));
    }

    @Test
    void aDemandForJustOnePlacesMemoryAndThreadsTakesOnePlace() {
        assertEquals(USUAL, scheduler.demand(false, OptionalLong.of(200), OptionalInt.of(4)));
    }

    /** Were the places not given back, the fourth job would wait for ever. */
    @Test
    @Timeout(20)
    void aJobThatMovesToALongPlaceFreesItsBriefOne() {
        for (int round = 0; round < 4; round++) {
            Job job = round % 2 == 0 ? Job.inBackground(USUAL) : Job.awaited(USUAL, () -> false);
            scheduler.admit(job);
            Supplier<String> work = () -> {
                Client.until(() -> !job.hasOutstayed(Duration.ofNanos(-1)));
                return "done";
            };
            assertEquals("done", scheduler.run(job, work, _late -> {}));
        }
    }

    @Test
    void onlyThreeBriefJobsRunAtOnceAndOnlyTwoOfThemInTheBackground() throws InterruptedException {
        ServerLimits.Work patient = new ServerLimits.Work(1000, 8, 10, 10, Duration.ofHours(1));
        CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
        List<Job> jobs = new ArrayList<>();
        List<Thread> threads = new ArrayList<>();
        try (Scheduler own = new Scheduler(patient, () -> {}, Throwable::printStackTrace)) {
            for (int k = 0; k < 5; k++) {
                Job job = k < 3 ? Job.inBackground(USUAL) : Job.awaited(USUAL, () -> false);
                own.admit(job);
                Thread thread = new Thread(() -> own.run(job, mayEnd::join, _late -> {}));
                thread.start();
                Client.until(() -> thread.getState() == Thread.State.WAITING);
                jobs.add(job);
                threads.add(thread);
            }
            List<Boolean> running =
                    jobs.stream().map(job -> job.allocated().isPresent()).toList();
            mayEnd.complete(true);
            for (Thread thread : threads) {
                thread.join();
            }
            assertEquals(List.of(true, true, false, true, false), running);
        }
    }
}
