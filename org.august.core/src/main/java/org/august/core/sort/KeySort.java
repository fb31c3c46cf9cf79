package org.august.core.sort;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.august.core.concurrent.Workers;

/** Sorts values of any kind: deals their keys into buckets that fit the cache, and then sorts each bucket. */
final class KeySort {
    /** Fewer values than this are sorted directly, without buckets. */
    private static final int SMALLEST_TO_DEAL = 1 << 10;

    private static final int SMALLEST_IN_PARALLEL = 1 << 17;

    private KeySort() {}

    static SortedValues sort(List<Span> spans, int length, Workers workers) {
        return length < SMALLEST_TO_DEAL
                ? sortFew(spans, length)
                : dealAndSort(spans, length, workers.parallelIf(length >= SMALLEST_IN_PARALLEL));
    }

    private static SortedValues sortFew(List<Span> spans, int length) {
        long[] keys = new long[length];
        int present = 0;
        for (Span span : spans) {
            for (int i = span.from; i < span.to; i++) {
                if (!Double.isNaN(span.values[i])) {
                    keys[present++] = Keys.ofNumber(span.values[i]);
                }
            }
        }
        Arrays.sort(keys, 0, present);
        return SortedValues.ofAscending(keys, present, Keys.countRepeats(keys, 0, present));
    }

    private static SortedValues dealAndSort(List<Span> spans, int length, Workers workers) {
        Buckets buckets = new Buckets(spans, length);
        int[][] positions = new int[spans.size()][];
        workers.part(0, 0.1).forEach(spans.size(), i -> positions[i] = count(spans.get(i), buckets));
        int[] starts = countsToPositions(positions);
        long[] keys = new long[length];
        workers.part(0.1, 0.4).forEach(spans.size(), i -> deal(spans.get(i), buckets, positions[i], keys));
        AtomicInteger repeats = new AtomicInteger();
        workers.part(0.4, 1)
                .forEach(buckets.missing(), () -> new RadixSort(keys, workers.progress()), (sorter, bucket) -> {
                    sorter.sort(starts[bucket], starts[bucket + 1]);
                    repeats.addAndGet(Keys.countRepeats(keys, starts[bucket], starts[bucket + 1]));
                });
        return SortedValues.ofAscending(keys, starts[buckets.missing()], repeats.get());
    }

    private static int[] count(Span span, Buckets buckets) {
        int[] counts = new int[buckets.missing() + 1];
        for (int i = span.from; i < span.to; i++) {
            counts[buckets.of(span.values[i])]++;
        }
        return counts;
    }

    /** Replaces each span's counts by where it starts to write in each bucket, and returns the buckets' starts. */
    private static int[] countsToPositions(int[][] counts) {
        int[] starts = new int[counts[0].length];
        int position = 0;
        for (int bucket = 0; bucket < starts.length; bucket++) {
            starts[bucket] = position;
            for (int[] span : counts) {
                int count = span[bucket];
                span[bucket] = position;
                position += count;
            }
        }
        return starts;
    }

    /** Handles four keys at a time, so that the processor need not wait for one write before it starts the next. */
    private static void deal(Span span, Buckets buckets, int[] positions, long[] keys) {
        double[] values = span.values;
        int i = span.from;
        for (; i < span.to - 3; i += 4) {
            int first = positions[buckets.of(values[i])]++;
            int second = positions[buckets.of(values[i + 1])]++;
            int third = positions[buckets.of(values[i + 2])]++;
            int fourth = positions[buckets.of(values[i + 3])]++;
            keys[first] = Keys.ofNumber(values[i]);
            keys[second] = Keys.ofNumber(values[i + 1]);
            keys[third] = Keys.ofNumber(values[i + 2]);
            keys[fourth] = Keys.ofNumber(values[i + 3]);
        }
        for (; i < span.to; i++) {
            keys[positions[buckets.of(values[i])]++] = Keys.ofNumber(values[i]);
        }
    }
}
