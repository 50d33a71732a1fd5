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
import org.cutset.pedigree.panel.Cluster;

/** Runs tasks in a Spark context that the caller owns. The work is broadcast once, and only small results come back. */
public record SparkCluster(JavaSparkContext context) implements Cluster {
    @Override
    public <R extends Serializable> R run(Work<R> work, int tasks, IntConsumer done) {
        Broadcast<Work<R>> shared = context.broadcast(work);
        SparkListener progress = new SparkListener() {
            private final BitSet ended = new BitSet();

            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                ended.set(task.taskInfo().index(), task.taskInfo().successful());
                done.accept(ended.cardinality());
            }
        };
        context.sc().addSparkListener(progress);
        try {
            return context.parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
                    .map(task -> shared.value().run(task))
                    .reduce((some, other) -> shared.value().merge(some, other));
        } catch (Exception e) {
            throw explain(e);
        } finally {
            context.sc().removeSparkListener(progress);
        }
    }

    private static CutsetException explain(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CutsetException own) {
                return own;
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
