package org.cutset.spark.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class IdleWatchTest {
    @Test
    void aJobThatNoWorkerTakesIsWarnedOfWithWhatItAsksFor() throws Exception {
        SparkConf settings = new SparkConf()
                .setMaster("local[1]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.executor.memory", "4g");
        try (JavaSparkContext context = new JavaSparkContext(settings)) {
            CompletableFuture<String> ofStarted = new CompletableFuture<>();
            new IdleWatch(context, Duration.ofMillis(500), ofStarted::complete).onTaskStart(null);
            CompletableFuture<String> ofIdle = new CompletableFuture<>();
            new IdleWatch(context, Duration.ofMillis(600), ofIdle::complete);
            assertTrue(ofIdle.get(60, TimeUnit.SECONDS).contains("4g of memory"));
            assertFalse(ofStarted.isDone());
        }
    }
}
