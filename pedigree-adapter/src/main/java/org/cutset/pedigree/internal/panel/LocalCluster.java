package org.cutset.pedigree.internal.panel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.cutset.pedigree.panel.Cluster;
import org.cutset.spi.threads.Parallel;

/** The cluster that is this machine. */
public record LocalCluster(int count) implements Cluster {
    @Override
    public <R extends Serializable> R run(Work<R> work, int tasks, IntConsumer done) {
        List<R> merged = new ArrayList<>();
        AtomicInteger ended = new AtomicInteger();
        Parallel.run(tasks, count, () -> task -> {
            R result = work.run(task);
            synchronized (merged) {
                merged.add(merged.isEmpty() ? result : work.merge(merged.remove(0), result));
                done.accept(ended.incrementAndGet());
            }
        });
        return merged.get(0);
    }
}
