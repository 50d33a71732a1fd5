package org.cutset.spi.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Spreads numbered tasks over threads. Results must depend on a task's number alone, never on its worker. */
public final class Parallel {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cutset-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /**
     * Runs tasks 0 to {@code count - 1}, and rethrows the first failure once all threads have ended.
     *
     * @param newWorker called once on each thread, so that a worker can own its scratch space
     */
    public static void run(int count, int threads, Supplier<IntConsumer> newWorker) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                IntConsumer worker = newWorker.get();
                for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                    worker.accept(task);
                }
            } finally {
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int t = 1; t < Math.min(threads, count); t++) {
            helpers.add(CompletableFuture.runAsync(loop, POOL));
        }
        try {
            loop.run();
        } finally {
            helpers.forEach(Parallel::await);
        }
    }

    private static void await(CompletableFuture<Void> helper) {
        try {
            helper.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
