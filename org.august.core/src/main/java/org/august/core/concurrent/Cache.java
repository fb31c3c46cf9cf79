package org.august.core.concurrent;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used values that fit in a given amount of memory. It is for values that can always be made
 * again, so that no result depends on what it holds. Thread-safe.
 */
public final class Cache {
    /** Added to the size of each value, for its key and its objects' headers. */
    private static final long BYTES_PER_ENTRY = 1 << 10;

    /**
     * Names a value, by {@code equals}.
     *
     * @param <V> the type of the value
     */
    @SuppressWarnings("UnusedTypeParameter") // It ties the type of a value to its key in get and put.
    public interface Key<V> {}

    private record Entry(Object value, long bytes) {}

    private final long capacity;
    private final Map<Key<?>, Entry> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private long used;

    /** A cache of the given number of bytes. */
    public Cache(long capacity) {
        this.capacity = capacity;
    }

    /** The value of a key, which is made if it is not kept. Two threads may both make it, and neither waits. */
    public <V> V get(Key<V> key, Supplier<V> maker, ToLongFunction<V> bytes) {
        V value = get(key);
        if (value == null) {
            value = maker.get();
            put(key, value, bytes.applyAsLong(value));
        }
        return value;
    }

    /** The value of a key, or null if it is not kept. */
    @SuppressWarnings("unchecked") // Only put adds entries, and it takes a V with a Key<V>.
    public synchronized <V> @Nullable V get(Key<V> key) {
        Entry entry = leastRecentFirst.get(key);
        return entry == null ? null : (V) entry.value();
    }

    /** Keeps a value that takes about so many bytes, and drops the least recently used ones to make room. */
    public synchronized <V> void put(Key<V> key, V value, long bytes) {
        if (leastRecentFirst.putIfAbsent(key, new Entry(value, bytes + BYTES_PER_ENTRY)) == null) {
            used += bytes + BYTES_PER_ENTRY;
        }
        Iterator<Entry> entries = leastRecentFirst.values().iterator();
        while (used > capacity) {
            used -= entries.next().bytes();
            entries.remove();
        }
    }
}
