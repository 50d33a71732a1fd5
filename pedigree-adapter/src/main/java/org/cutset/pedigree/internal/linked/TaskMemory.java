package org.cutset.pedigree.internal.linked;

import java.io.Serializable;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.spi.text.Limits;

/**
 * Makes a cluster's tasks take turns where a worker has more cores than memory for them.
 *
 * @param bytes the most that a task takes
 */
record TaskMemory(double bytes, long budget) implements Serializable {
    private static final int PARTS = 1000;
    private static final Semaphore FREE = new Semaphore(PARTS, true);

    /** The share of its heap that a worker can give to one task. */
    private static final double MOST_OF_HEAP = 0.8;

    <T> T run(Supplier<T> task) {
        long most = (long) (MOST_OF_HEAP * (double) Runtime.getRuntime().maxMemory());
        if (bytes > (double) most) {
            throw new LimitExceededException("a chromosome needs " + Limits.bytes((long) bytes)
                            + ", and a worker has only " + Limits.bytes(most) + " for it")
                    .withRemedy(Remedy.of("give the workers more memory, or lower %s", Setting.MEMORY.any()));
        }
        int parts = (int) Math.min(PARTS, Math.ceil(PARTS * bytes / (double) Math.min(budget, Limits.defaultMemory())));
        FREE.acquireUninterruptibly(parts);
        try {
            return task.get();
        } finally {
            FREE.release(parts);
        }
    }
}
