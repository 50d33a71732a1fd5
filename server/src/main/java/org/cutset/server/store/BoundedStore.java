package org.cutset.server.store;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;
import org.cutset.spi.text.Limits;
import org.eclipse.jetty.http.HttpStatus;

/** Keeps things by their IDs. When it is over its capacity, those that were used least recently go. */
public final class BoundedStore<T> {
    /** The IDs of so many are remembered after they were dropped, to say so. */
    private static final int REMEMBERED = 4096;

    private static final SecureRandom RANDOM = new SecureRandom();

    private record Entry<T>(T value, long bytes) {}

    private final String noun;
    private final ServerLimits.Capacity capacity;
    private final Consumer<T> onRemoval;
    private final Map<String, T> pinned = new LinkedHashMap<>();
    private final Map<String, Entry<T>> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<String> dropped = new LinkedHashSet<>();
    private long bytes;

    public BoundedStore(String noun, ServerLimits.Capacity capacity, Consumer<T> onRemoval) {
        this.noun = noun;
        this.capacity = capacity;
        this.onRemoval = onRemoval;
    }

    /** An ID that no earlier server gave out either. */
    public static String newId() {
        return HexFormat.of().toHexDigits(RANDOM.nextLong());
    }

    /** Keeps a thing that does not count, and is never dropped. */
    public synchronized void pin(String id, T value) {
        pinned.put(id, value);
    }

    /** Lets a pinned thing count from now on, unless it was removed. */
    public synchronized void unpin(String id, long size) {
        T value = pinned.remove(id);
        if (value != null) {
            put(id, value, size);
        }
    }

    public synchronized void put(String id, T value, long size) {
        byLastUse.put(id, new Entry<>(value, size));
        bytes += size;
        while (byLastUse.size() > 1 && (byLastUse.size() > capacity.count() || bytes > capacity.bytes())) {
            String oldest = byLastUse.keySet().iterator().next();
            remove(oldest);
            dropped.add(oldest);
            if (dropped.size() > REMEMBERED) {
                dropped.remove(dropped.iterator().next());
            }
        }
    }

    /** Uses a thing, which cannot be removed meanwhile. */
    public synchronized <R> R use(String id, Function<T, R> brieflyUsing) {
        Entry<T> entry = byLastUse.get(id);
        T value = entry == null ? pinned.get(id) : entry.value();
        if (value == null) {
            throw absent(id);
        }
        return brieflyUsing.apply(value);
    }

    public synchronized void remove(String id) {
        T value = use(id, found -> found);
        Entry<T> entry = byLastUse.remove(id);
        bytes -= entry == null ? 0 : entry.bytes();
        pinned.remove(id);
        onRemoval.accept(value);
    }

    /** Describes each: the pinned first, and then the others from the one that would go next. */
    public synchronized <R> List<R> list(Function<T, R> description) {
        return Stream.concat(
                        pinned.values().stream(), byLastUse.values().stream().map(Entry::value))
                .map(description)
                .toList();
    }

    private Refusal absent(String id) {
        return dropped.contains(id)
                ? new Refusal(
                        HttpStatus.GONE_410,
                        "the " + noun + " '" + id + "' was the least recently used, and was dropped to keep within the "
                                + "limit of " + capacity.count() + " " + noun + "s and "
                                + Limits.bytes(capacity.bytes()) + "; send it again")
                : new Refusal(
                        HttpStatus.NOT_FOUND_404,
                        "there is no " + noun + " '" + id + "'; it may have been deleted, or be another server's");
    }
}
