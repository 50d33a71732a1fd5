package org.cutset.jobs;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** What a front end keeps of one model between requests: its readings, and its compiled trees. */
public interface ModelCache {
    /**
     * The value of this type and key, which is made if it is not there. The job hears the same notes and warnings
     * either way.
     *
     * @param key all options on which the value depends
     * @param maker gives a value that any threads may share
     * @param bytes the memory of the value, beyond what the size of its files suggests
     */
    <T> T get(Class<T> type, List<Object> key, Supplier<T> maker, ToLongFunction<T> bytes);

    /** The most memory for one workspace of a tree that is kept. */
    long treeBytes();
}
