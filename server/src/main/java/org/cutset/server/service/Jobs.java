package org.cutset.server.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutset.server.commands.Call;
import org.cutset.server.commands.Command;
import org.cutset.server.commands.Result;
import org.cutset.server.files.SentFiles;
import org.cutset.server.files.WorkFolder;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;
import org.cutset.server.schedule.Demand;
import org.cutset.server.schedule.Job;
import org.cutset.server.schedule.JobStatus;
import org.cutset.server.schedule.Scheduler;
import org.cutset.server.store.BoundedStore;
import org.cutset.server.store.ReadingCache;
import org.cutset.server.store.StoredModel;

/** Runs commands as jobs, on the caller's thread or in the background, and keeps the results of the latter. */
public final class Jobs implements AutoCloseable {
    private static final Duration LAST_WAIT = Duration.ofSeconds(2);

    /** A job in the background. Its result fails with nothing but a refusal. */
    private record Background(String id, Job job, CompletableFuture<Result> result) {
        @SuppressWarnings("FutureReturnValueIgnored") // A job that is refused has nothing to release.
        void discard() {
            job.cancel(Refusal.badRequest("the job was deleted"));
            result.thenAccept(Result::close);
        }
    }

    private final ServerLimits limits;
    private final WorkFolder folder;
    private final Scheduler scheduler;
    private final Consumer<Throwable> bugs;
    private final BoundedStore<Background> store;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cutset-job");
        thread.setDaemon(true);
        return thread;
    });

    public Jobs(ServerLimits limits, WorkFolder folder, ReadingCache cache, Consumer<Throwable> bugs) {
        this.limits = limits;
        this.folder = folder;
        this.bugs = bugs;
        scheduler = new Scheduler(limits.work(), cache::clear, bugs);
        store = new BoundedStore<>("job", limits.results(), Background::discard);
    }

    /** Checks a request. The caller closes the call, even after giving it to {@link #start}. */
    public Call prepare(Command command, StoredModel model, Upload upload) {
        return withOptions(
                upload,
                options -> Call.of(command, options, upload.files(), model, folder, limits.optionCharacters()),
                Call::close);
    }

    ObjectNode readOptions(ObjectNode given) {
        return Call.readOptions(given, limits.optionCharacters());
    }

    <T> T withOptions(Upload upload, Function<ObjectNode, T> use, Consumer<T> discard) {
        Supplier<T> parse = () -> use.apply(upload.allOptions(scheduler.share()));
        return upload.isSmall() ? parse.get() : await(usualDemand(), () -> false, _job -> parse.get(), discard);
    }

    /** Does some work of the page's as a job, on its options. */
    public <T> T compute(Upload upload, BooleanSupplier isAbandoned, Function<ObjectNode, T> work) {
        return await(usualDemand(), isAbandoned, _job -> work.apply(upload.allOptions(scheduler.share())), _late -> {});
    }

    private Demand usualDemand() {
        return scheduler.demand(false, OptionalLong.empty(), OptionalInt.empty());
    }

    Result summarize(StoredModel model, BooleanSupplier isAbandoned) {
        try (SentFiles none = new SentFiles();
                Call call = Call.of(Command.INSPECT, model.readOptions(), none, model, folder, Long.MAX_VALUE)) {
            return summarize(call, isAbandoned);
        }
    }

    /** Says what a model of any kind holds, under the options of a call of {@code inspect}. */
    public Result summarize(Call call, BooleanSupplier isAbandoned) {
        return await(
                call.demand(scheduler),
                isAbandoned,
                job -> call.summarize(job, folder, limits.resultBytes()),
                Result::close);
    }

    /** Waits for a call's result, which the caller closes. */
    public Result run(Call call, BooleanSupplier isAbandoned) {
        return await(
                call.demand(scheduler), isAbandoned, job -> call.run(job, folder, limits.resultBytes()), Result::close);
    }

    private <T> T await(Demand demand, BooleanSupplier isAbandoned, Function<Job, T> work, Consumer<T> discard) {
        Job job = Job.awaited(demand, isAbandoned);
        scheduler.admit(job);
        return scheduler.run(job, () -> work.apply(job), discard);
    }

    /** Runs a call in the background, with a hold of its own on the call's files. */
    public JobStatus start(Call call) {
        Job job = Job.inBackground(call.demand(scheduler));
        scheduler.admit(job);
        Call own = call.retain();
        Background background = new Background(BoundedStore.newId(), job, new CompletableFuture<>());
        store.pin(background.id(), background);
        threads.execute(() -> finish(background, own));
        return job.status(background.id());
    }

    private void finish(Background background, Call call) {
        Job job = background.job();
        try (call;
                Result result = scheduler.run(job, () -> call.run(job, folder, limits.resultBytes()), Result::close)) {
            store.unpin(background.id(), result.moveToDisk());
            background.result().complete(result.retain());
        } catch (RuntimeException | Error e) {
            store.unpin(background.id(), 0);
            background.result().completeExceptionally(Refusal.of(e, bugs));
        }
    }

    public JobStatus status(String id) {
        return store.use(id, background -> background.job().status(id));
    }

    public List<JobStatus> statuses() {
        return store.list(background -> background.job().status(background.id()));
    }

    /** The result, which the caller closes, if the job ends within this time. Its refusal is thrown. */
    public Optional<Result> result(String id, Duration patience) {
        try {
            store.use(id, Background::result).get(patience.toNanos(), TimeUnit.NANOSECONDS);
            return Optional.of(
                    store.use(id, background -> background.result().join().retain()));
        } catch (ExecutionException e) {
            throw store.use(id, _background -> Refusal.of(Objects.requireNonNull(e.getCause()), bugs));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Asks a job to end with its result so far. */
    public void stop(String id) {
        store.use(id, Background::job).stop();
    }

    /** Cancels a job, and forgets it and its result. */
    public void delete(String id) {
        store.remove(id);
    }

    /** Cancels all jobs, and gives them a moment to remove their files. */
    @Override
    public void close() {
        scheduler.close();
        threads.shutdown();
        try {
            threads.awaitTermination(LAST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
