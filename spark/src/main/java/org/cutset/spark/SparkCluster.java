package org.cutset.spark;

import java.io.Serializable;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.panel.Cluster;

/**
 * Runs tasks in a Spark context that the caller owns. The work is broadcast once, and results are merged on the
 * executors, since a driver accepts only 1 GB of them.
 */
public record SparkCluster(JavaSparkContext context) implements Cluster {
    private static final int USUAL_PARTITIONS = 1024;
    private static final int MERGING_DEPTH = 4;

    @Override
    public <R extends Serializable> R run(Work<R> work, int tasks, IntConsumer done) {
        Broadcast<Work<R>> shared = context.broadcast(work);
        int partitions = Math.min(tasks, Math.max(USUAL_PARTITIONS, 4 * context.defaultParallelism()));
        SparkListener progress = new SparkListener() {
            private final BitSet ended = new BitSet();

            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                ended.set(task.taskInfo().index(), task.taskInfo().successful());
                done.accept((int) ((long) tasks * ended.cardinality() / partitions));
            }
        };
        context.sc().addSparkListener(progress);
        try {
            return context.parallelize(IntStream.range(0, tasks).boxed().toList(), partitions)
                    .map(task -> shared.value().run(task))
                    .treeReduce((some, other) -> shared.value().merge(some, other), MERGING_DEPTH);
        } catch (Exception e) {
            throw explain(e);
        } finally {
            context.sc().removeSparkListener(progress);
            if (!context.sc().isStopped()) {
                shared.destroy();
            }
        }
    }

    private static RuntimeException explain(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CutsetException own) {
                return own;
            }
            if (cause instanceof OutOfMemoryError) {
                return new LimitExceededException(
                        "an executor ran out of memory; raise spark.executor.memory, or give it fewer cores");
            }
            if (cause instanceof NullPointerException || cause instanceof IndexOutOfBoundsException) {
                return new IllegalStateException(failure);
            }
        }
        return new InvalidInputException(
                "the Spark job failed: "
                        + String.valueOf(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""),
                failure);
    }
}
