package org.cutset.pedigree.panel;

import java.io.Serializable;
import java.util.function.IntConsumer;

/** Runs numbered tasks that do not depend on each other, here or on other machines. */
public interface Cluster {
    /**
     * Tasks that can be sent to another machine. One may be run again, if its machine is lost.
     *
     * @param <R> the result of any number of tasks
     */
    interface Work<R extends Serializable> extends Serializable {
        /** Runs one task. */
        R run(int task);

        /** Joins two results, and may reuse either. The order does not matter. */
        R merge(R some, R other);
    }

    /**
     * Runs at least one task, and merges the results.
     *
     * @param done hears of the number of tasks that have ended
     */
    <R extends Serializable> R run(Work<R> work, int tasks, IntConsumer done);
}
