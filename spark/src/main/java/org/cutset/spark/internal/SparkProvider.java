package org.cutset.spark.internal;

import java.io.Serializable;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.panel.Cluster;
import org.cutset.pedigree.spi.cluster.ClusterProvider;
import org.cutset.spark.SparkCluster;

/** Offers Spark to {@code cutset impute --master}. Each run has a context of its own. */
public final class SparkProvider implements ClusterProvider {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    public Cluster at(String master, Consumer<String> warnings) {
        return new Cluster() {
            @Override
            public <R extends Serializable> R run(Work<R> work, int tasks, IntConsumer done) {
                try (JavaSparkContext context = connect(master)) {
                    IdleWatch watch = new IdleWatch(context, PATIENCE, warnings);
                    try {
                        return new SparkCluster(context).run(work, tasks, done);
                    } finally {
                        watch.cancel();
                    }
                }
            }
        };
    }

    private static JavaSparkContext connect(String master) {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "cutset impute")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (master.matches("local(\\[.*)?")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        } else if (settings.get("spark.jars", "").isEmpty()) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkProvider.class));
        }
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions that it does not declare.
            throw new InvalidInputException(
                    "Spark cannot start at the master " + master + ": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }
}
