package org.cutset.server.schedule;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.cutset.server.limits.Refusal;
import org.jspecify.annotations.Nullable;

/** One piece of work, as its thread, its client and the scheduler all see it. */
public final class Job {
    /** The kind of place that a job holds. */
    enum Place {
        NONE,
        BRIEF,
        LONG
    }

    private final Demand demand;
    private final boolean isInBackground;
    private final BooleanSupplier isAbandoned;
    private volatile boolean mustStop;
    private volatile boolean holdsDraws;
    private volatile double share;
    private volatile String detail = "";
    private @Nullable Thread thread;
    private @Nullable Refusal refusal;
    private Place place = Place.NONE;
    private long placedAt;
    private long stoppedAt;
    private long allocatedBefore;
    private boolean isDeferred;
    private boolean hasEnded;

    private Job(Demand demand, boolean isInBackground, BooleanSupplier isAbandoned) {
        this.demand = demand;
        this.isInBackground = isInBackground;
        this.isAbandoned = isAbandoned;
    }

    /** One for which a client waits. The scheduler asks now and then whether that client has gone. */
    public static Job awaited(Demand demand, BooleanSupplier isAbandoned) {
        return new Job(demand, false, isAbandoned);
    }

    public static Job inBackground(Demand demand) {
        return new Job(demand, true, () -> false);
    }

    boolean isInBackground() {
        return isInBackground;
    }

    public Demand demand() {
        return demand;
    }

    public void setProgress(double done, String words) {
        share = Double.isNaN(done) ? 0 : Math.max(0, Math.min(1, done));
        detail = words;
    }

    public void setHoldsDraws(boolean holds) {
        holdsDraws = holds;
    }

    public boolean mustStop() {
        return mustStop;
    }

    public synchronized JobStatus status(String id) {
        return new JobStatus(id, hasEnded ? "ended" : place == Place.NONE ? "queued" : "running", share, detail);
    }

    /** Asks a sampler to end with its result so far. Any other work is soon cancelled. */
    public synchronized void stop() {
        stoppedAt = mustStop ? stoppedAt : System.nanoTime();
        mustStop = true;
    }

    /** Cancels the work, whose answer is then this refusal. */
    public synchronized void cancel(Refusal reason) {
        if (refusal == null && !hasEnded) {
            refusal = reason;
            interrupt();
        }
    }

    /** Ends this attempt, so that the job starts again when there is a place for a long one. */
    synchronized void defer() {
        isDeferred = true;
        interrupt();
    }

    private void interrupt() {
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Makes the job this thread's, which may be interrupted until {@link #end}. */
    synchronized void begin() {
        thread = Thread.currentThread();
        allocatedBefore = allocatedBy(thread);
        throwIfCancelled();
    }

    synchronized void enter(Place taken) {
        place = taken;
        placedAt = System.nanoTime();
    }

    /** Gives up the place, and returns its kind. */
    synchronized Place leave() {
        Place held = place;
        place = Place.NONE;
        return held;
    }

    /** Whether the attempt that has left its place was deferred. The thread is then ready for the next. */
    synchronized boolean takeDeferral() {
        throwIfCancelled();
        boolean wasDeferred = isDeferred;
        isDeferred = false;
        if (wasDeferred) {
            setProgress(0, "");
            holdsDraws = false;
        }
        Thread.interrupted();
        return wasDeferred;
    }

    synchronized void throwIfCancelled() {
        if (refusal != null) {
            throw refusal;
        }
    }

    synchronized void end() {
        thread = null;
        hasEnded = true;
        Thread.interrupted();
    }

    /** Whether the job has held a brief place for this long, and nothing has been done about that. */
    synchronized boolean hasOutstayed(Duration brief) {
        return place == Place.BRIEF && !isDeferred && !mustStop && System.nanoTime() - placedAt > brief.toNanos();
    }

    /** Whether the job was asked to stop this long ago, and has no result so far to give. */
    synchronized boolean ignoresStop(Duration grace) {
        return mustStop && (place == Place.NONE || (!holdsDraws && System.nanoTime() - stoppedAt > grace.toNanos()));
    }

    /** Asks under the lock, so never while the answer is being sent. */
    synchronized boolean isAbandoned() {
        return !hasEnded && isAbandoned.getAsBoolean();
    }

    /** The bytes that the job's own thread has allocated for it, if it holds a place. */
    synchronized OptionalLong allocated() {
        return place == Place.NONE || thread == null
                ? OptionalLong.empty()
                : OptionalLong.of(allocatedBy(thread) - allocatedBefore);
    }

    private static long allocatedBy(Thread worker) {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                ? threads.getThreadAllocatedBytes(worker.getId())
                : 0;
    }
}
