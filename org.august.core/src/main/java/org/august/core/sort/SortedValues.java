package org.august.core.sort;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import org.august.core.concurrent.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Ascending distinct values with a 64-bit count for each. Equal data gives equal content, whether it came as rows or
 * as counts, so everything computed from it is the same to the last bit.
 */
public final class SortedValues {
    /** How many values to skip at once where they have too few repeats among them. */
    private static final int STRIDE = 64;

    private final long[] keys;
    /** The number of observations up to and including each key; null where every count is 1. */
    private final long @Nullable [] ends;

    private final int distinct;

    private SortedValues(long[] keys, long @Nullable [] ends, int distinct) {
        this.keys = keys;
        this.ends = ends;
        this.distinct = distinct;
    }

    /** Sorts the first {@code length} values, leaving out NaN. The array is left untouched. */
    public static SortedValues of(double[] values, int length, Workers workers) {
        return of(Span.cut(values, length), workers);
    }

    static SortedValues of(List<Span> spans, Workers workers) {
        int length = Span.totalLength(spans);
        SortedValues sorted = OrderedValues.read(spans, length, workers.progress());
        if (sorted == null) {
            sorted = FewValues.read(spans, length, workers);
        }
        return sorted != null ? sorted : KeySort.sort(spans, length, workers);
    }

    /** All the observations of the parts together. */
    public static SortedValues union(List<SortedValues> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? new SortedValues(new long[0], null, 0) : parts.get(0);
        }
        int half = parts.size() / 2;
        return union(parts.subList(0, half)).merge(union(parts.subList(half, parts.size())));
    }

    static SortedValues ofDistinct(long[] keys, long[] ends, int distinct) {
        return new SortedValues(keys, distinct == 0 || ends[distinct - 1] == distinct ? null : ends, distinct);
    }

    /** The same distinct values, each with the count that the function gives for its key. */
    SortedValues withCounts(LongUnaryOperator countOfKey) {
        long[] totals = new long[distinct];
        long total = 0;
        for (int i = 0; i < distinct; i++) {
            total += countOfKey.applyAsLong(keys[i]);
            totals[i] = total;
        }
        return ofDistinct(keys, totals, distinct);
    }

    /** Takes over the array, and folds into counts the given number of keys that equal the one before. */
    static SortedValues ofAscending(long[] keys, int length, int repeats) {
        if (repeats == 0) {
            return new SortedValues(keys, null, length);
        }
        long[] ends = new long[length - repeats];
        int last = 0;
        long previous = keys[0];
        for (int i = 1; i < length; i++) {
            if (keys[i] != previous) {
                previous = keys[i];
                ends[last++] = i;
                keys[last] = previous;
            }
        }
        ends[last] = length;
        return new SortedValues(ends.length < length / 2 ? Arrays.copyOf(keys, ends.length) : keys, ends, ends.length);
    }

    private SortedValues merge(SortedValues other) {
        long[] mergedKeys = new long[Math.addExact(distinct, other.distinct)];
        long[] mergedEnds = new long[mergedKeys.length];
        int length = 0;
        int i = 0;
        int j = 0;
        while (i < distinct || j < other.distinct) {
            long mine = i < distinct ? keys[i] : Long.MAX_VALUE;
            long theirs = j < other.distinct ? other.keys[j] : Long.MAX_VALUE;
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
            mergedKeys[length] = Math.min(mine, theirs);
            mergedEnds[length++] = countBefore(i) + other.countBefore(j);
        }
        return ofDistinct(mergedKeys, mergedEnds, length);
    }

    /** What is left when a part of these observations is taken away. */
    public SortedValues without(SortedValues part) {
        long[] leftKeys = new long[distinct];
        long[] leftEnds = new long[distinct];
        int length = 0;
        int j = 0;
        long total = 0;
        for (int i = 0; i < distinct; i++) {
            long left = frequency(i) - (j < part.distinct && part.keys[j] == keys[i] ? part.frequency(j++) : 0);
            if (left > 0) {
                total += left;
                leftKeys[length] = keys[i];
                leftEnds[length++] = total;
            }
        }
        if (j < part.distinct || total != size() - part.size()) {
            throw new IllegalArgumentException("The part has values that the whole lacks.");
        }
        return ofDistinct(leftKeys, leftEnds, length);
    }

    /** The number of observations. */
    public long size() {
        return countBefore(distinct);
    }

    public int distinctCount() {
        return distinct;
    }

    /** The values that occur at least the given number of times, which is 2 or more. */
    public DoubleStream frequentValues(long fewest) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int from = 0; ends != null && from < distinct; from += STRIDE) {
            int to = Math.min(distinct, from + STRIDE);
            long repeats = countBefore(to) - countBefore(from) - (to - from);
            for (int i = from; i < to && repeats >= fewest - 1; i++) {
                if (frequency(i) >= fewest) {
                    found.add(value(i));
                }
            }
        }
        return found.build();
    }

    /** A long that orders as the distinct value at the index does. */
    public long key(int index) {
        return keys[index];
    }

    /** Copies some of the {@link #key}s to the start of an array. */
    public void copyKeys(int from, int length, long[] target) {
        System.arraycopy(keys, from, target, 0, length);
    }

    public double value(int index) {
        return Keys.value(keys[Objects.checkIndex(index, distinct)]);
    }

    public long frequency(int index) {
        return countBefore(Objects.checkIndex(index, distinct) + 1) - countBefore(index);
    }

    /** The number of observations in the first {@code index} distinct values. */
    public long countBefore(int index) {
        return ends == null || index == 0 ? index : ends[index - 1];
    }

    /** The number of distinct values whose key is less than the given one. */
    public int indexOf(long key) {
        int found = Arrays.binarySearch(keys, 0, distinct, key);
        return found < 0 ? -found - 1 : found;
    }

    /** The observation at the given rank, from 0. */
    public double valueAt(long rank) {
        Objects.checkIndex(rank, size());
        if (ends == null) {
            return value((int) rank);
        }
        int found = Arrays.binarySearch(ends, 0, distinct, rank + 1);
        return value(found < 0 ? -found - 1 : found);
    }

    public long countBelow(double value) {
        return countBefore(indexOf(Keys.of(value)));
    }

    public long countAtMost(double value) {
        return countBefore(indexOf(Keys.of(value) + 1));
    }
}
