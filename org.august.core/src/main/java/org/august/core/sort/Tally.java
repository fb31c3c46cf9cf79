package org.august.core.sort;

import org.august.core.concurrent.Workers;

/** Counts by distinct value, in a hash table of primitives. Not thread-safe. */
public final class Tally {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys;
    /** A count of 0 marks a free slot. */
    private long[] counts;

    private int distinct;

    public Tally() {
        this(16);
    }

    /** Starts with the given number of slots, a power of two. */
    Tally(int slots) {
        keys = new long[slots];
        counts = new long[slots];
    }

    /** Adds a positive count for a value. NaN is left out of {@link #sorted}. */
    public void add(double value, long count) {
        addKey(Keys.of(value), count);
    }

    /** The values so far. */
    public SortedValues sorted(Workers workers) {
        double[] values = new double[distinct];
        int length = 0;
        for (int slot = 0; slot < keys.length; slot++) {
            if (counts[slot] != 0 && keys[slot] != Keys.MISSING) {
                values[length++] = Keys.value(keys[slot]);
            }
        }
        return KeySort.sort(Span.cut(values, length), length, workers).withCounts(key -> counts[slotOf(key)]);
    }

    /** About the most memory, in bytes, that the table and sorting it take. */
    public long bytesNeeded() {
        return (2L * keys.length + 5L * distinct) * Long.BYTES;
    }

    int distinctCount() {
        return distinct;
    }

    /** Adds each value of a span once, but stops when there are more than {@code most} distinct ones. */
    void addEach(Span span, int most) {
        int i = addKnown(span.values, span.from, span.to);
        while (i < span.to && distinct <= most) {
            add(span.values[i], 1);
            i = addKnown(span.values, i + 1, span.to);
        }
    }

    /** Counts values up to the first new one, and returns its index. The table does not change, so the loop is tight. */
    private int addKnown(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            int slot = slotOf(Keys.of(values[i]));
            if (counts[slot] == 0) {
                return i;
            }
            counts[slot]++;
        }
        return to;
    }

    void addAll(Tally other) {
        addAll(other.keys, other.counts);
    }

    private void addAll(long[] otherKeys, long[] otherCounts) {
        for (int slot = 0; slot < otherKeys.length; slot++) {
            if (otherCounts[slot] != 0) {
                addKey(otherKeys[slot], otherCounts[slot]);
            }
        }
    }

    private void addKey(long key, long count) {
        int slot = slotOf(key);
        long before = counts[slot];
        counts[slot] = before + count;
        if (before == 0) {
            keys[slot] = key;
            distinct++;
            if (distinct > keys.length / 2) {
                grow();
            }
        }
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) (((key ^ (key >>> 32)) * GOLDEN_RATIO) >>> 32) & mask;
        while (keys[slot] != key && counts[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        long[] oldCounts = counts;
        keys = new long[2 * oldKeys.length];
        counts = new long[keys.length];
        distinct = 0;
        addAll(oldKeys, oldCounts);
    }
}
