package org.cutset.spi.threads;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Spreads numbered tasks over threads. Results must depend on a task's number alone, never on its worker. */
public final class Parallel {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cutset-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /**
     * Runs tasks 0 to {@code count - 1}, and rethrows the first failure once all threads have ended. An interrupt of
     * the caller cancels them all.
     *
     * @param newWorker called once on each thread, so that a worker can own its scratch space
     */
    public static void run(int count, int threads, Supplier<IntConsumer> newWorker) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                IntConsumer worker = newWorker.get();
                for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                    Cancellation.check();
                    worker.accept(task);
                }
            } finally {
                next.set(count);
            }
        };

        Helpers helpers = new Helpers(Math.max(0, Math.min(threads, count) - 1), loop);
        try {
            loop.run();
        } finally {
            helpers.await();
        }
        Cancellation.check();
    }

    /** The threads that work beside the caller's. An interrupt of the caller is passed on to them. */
    private static final class Helpers {
        private final Set<Thread> running = new HashSet<>();
        private int unfinished;
        private boolean cancelled;
        private @Nullable Throwable failure;

        Helpers(int count, Runnable loop) {
            unfinished = count;
            for (int t = 0; t < count; t++) {
                POOL.execute(() -> help(loop));
            }
        }

        private void help(Runnable loop) {
            Throwable thrown = null;
            try {
                begin();
                loop.run();
            } catch (RuntimeException | Error e) {
                thrown = e;
            } finally {
                end(thrown);
            }
        }

        private synchronized void begin() {
            running.add(Thread.currentThread());
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }

        private synchronized void end(@Nullable Throwable thrown) {
            running.remove(Thread.currentThread());
            failure = failure == null ? thrown : failure;
            unfinished--;
            notifyAll();
        }

        /** Waits for all, even when interrupted, so that none goes on writing. */
        synchronized void await() {
            while (unfinished > 0) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    cancelled = true;
                    running.forEach(Thread::interrupt);
                }
            }
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
