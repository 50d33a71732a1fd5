package org.cutset.spark.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Warns if no task has started after a while. Spark waits for ever for a worker that has what a job asks for. */
final class IdleWatch extends SparkListener {
    private volatile boolean isIdle = true;

    IdleWatch(JavaSparkContext context, Duration patience, Consumer<String> warnings) {
        SparkConf settings = context.getConf();
        String warning = "no worker of " + context.master() + " has taken the job in " + patience.toSeconds()
                + " s. It asks for "
                + settings.get("spark.executor.memory", "1g") + " of memory (spark.executor.memory) and "
                + settings.get("spark.executor.cores", "any number of") + " cores (spark.executor.cores) on each;"
                + " see whether a worker is registered that has as much free. Still waiting";
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (isIdle) {
                        warnings.accept(warning);
                    }
                });
        context.sc().addSparkListener(this);
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart task) {
        cancel();
    }

    void cancel() {
        isIdle = false;
    }
}
