package org.august.core.statistic;

import java.util.Arrays;
import org.august.core.sort.SortedValues;

/** One sample's distinct values within a chunk, copied into buffers that stay in the cache. Not thread-safe. */
final class SampleChunk {
    final long[] keys;
    /** For each value, how many distinct values of the other chunk are less. */
    final int[] ranks;

    private final SortedValues values;
    /** The observations in the whole sample below each value, and then up to the last. Only for chunks with ties. */
    private double[] below = new double[0];

    private double[] weights = new double[0];
    private int from;
    private int length;

    SampleChunk(SortedValues values, int capacity) {
        this.values = values;
        keys = new long[Math.min(capacity, values.distinctCount())];
        ranks = new int[keys.length];
    }

    /** Moves on to the values from one key up to another. They must fit the capacity. */
    void select(long fromKey, long toKey) {
        from = values.indexOf(fromKey);
        length = values.indexOf(toKey) - from;
        values.copyKeys(from, length, keys);
    }

    int length() {
        return length;
    }

    int countNegative() {
        int found = Arrays.binarySearch(keys, 0, length, 0);
        return found < 0 ? -found - 1 : found;
    }

    boolean hasRepeats() {
        return values.countBefore(from + length) - values.countBefore(from) > length;
    }

    /** Adds the values, where the chunk has no ties. */
    void addUntied(SampleChunk other, CellSum sum) {
        sum.addUntied(ranks, length, other.values.countBefore(other.from));
    }

    /** Prepares for {@link #addShared} and {@link #addRest}. */
    void loadCounts() {
        if (below.length == 0) {
            below = new double[keys.length + 1];
            weights = new double[keys.length];
        }
        long before = values.countBefore(from);
        below[0] = (double) before;
        for (int i = 0; i < length; i++) {
            below[i + 1] = (double) values.countBefore(from + i + 1);
        }
        for (int i = 0; i < length; i++) {
            weights[i] = below[i + 1] - below[i];
        }
    }

    /** Adds a value that the other sample has too. */
    void addShared(int index, SampleChunk other, CellSum sum) {
        int same = other.from + ranks[index];
        sum.add(other.values.countBefore(same), other.values.frequency(same), values.frequency(from + index));
        weights[index] = 0;
    }

    /** Adds the values that are not shared. */
    void addRest(SampleChunk other, CellSum sum) {
        sum.addWeighted(ranks, length, other.below, weights);
    }
}
