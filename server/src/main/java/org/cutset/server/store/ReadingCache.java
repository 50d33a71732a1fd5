package org.cutset.server.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What has been read and compiled from all models' files. Whatever was used least recently goes when memory is short,
 * and is made again from the files if it is wanted.
 */
public final class ReadingCache {
    /** What the least entry takes, with its key. */
    private static final long LEAST_BYTES = 1 << 14;

    private record Key(OfModel model, Object key) {}

    private record Entry(Object value, long bytes) {}

    private final long capacity;
    private final Map<Key, Entry> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    public ReadingCache(long capacity) {
        this.capacity = capacity;
    }

    public OfModel forNewModel() {
        return new OfModel();
    }

    public synchronized void clear() {
        removeIf(_key -> true);
    }

    private synchronized Optional<Object> get(Key key) {
        return Optional.ofNullable(byLastUse.get(key)).map(Entry::value);
    }

    private synchronized void put(Key key, Entry entry) {
        if (key.model().isClosed || entry.bytes() > capacity) {
            return;
        }
        Entry replaced = byLastUse.put(key, entry);
        bytes += entry.bytes() - (replaced == null ? 0 : replaced.bytes());
        removeIf(_key -> bytes > capacity);
    }

    private synchronized void removeIf(Predicate<Key> goes) {
        byLastUse.entrySet().removeIf(entry -> {
            boolean isRemoved = goes.test(entry.getKey());
            bytes -= isRemoved ? entry.getValue().bytes() : 0;
            return isRemoved;
        });
    }

    /** The part of one model. */
    public final class OfModel {
        private final Lock making = new ReentrantLock();
        private volatile boolean isClosed;

        private OfModel() {}

        public long capacity() {
            return capacity;
        }

        public Optional<Object> get(Object key) {
            return ReadingCache.this.get(new Key(this, key));
        }

        public void put(Object key, Object value, long size) {
            ReadingCache.this.put(new Key(this, key), new Entry(value, LEAST_BYTES + size));
        }

        /** Lets one job at a time make something, so that those which want the same need not. */
        public <T> T oneAtATime(Supplier<T> maker) {
            try {
                making.lockInterruptibly();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the thread was interrupted");
            }
            try {
                return maker.get();
            } finally {
                making.unlock();
            }
        }

        void close() {
            isClosed = true;
            removeIf(key -> key.model().equals(this));
        }
    }
}
