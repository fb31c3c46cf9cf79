package org.august.core.sort;

import java.util.List;
import org.august.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Values that already ascend or descend, as the rows of an export often do, need no sort. One pass checks the order and
 * counts the runs of equal values, and another copies each run once.
 */
public final class OrderedValues {
    /** This many evenly spaced values are looked at first, which rules out most unordered data at once. */
    private static final int PROBES = 64;

    private static final int OUT_OF_ORDER = -1;

    private final long[] keys;
    /** Where each run ends. Empty if no value repeats. */
    private final long[] ends;

    private int runs;
    private int done;
    private double previous = Double.NaN;

    private OrderedValues(int distinct, boolean tied) {
        keys = new long[distinct];
        ends = new long[tied ? distinct : 0];
    }

    /** Whether a probe of the values is in order. */
    public static boolean seemOrdered(double[] values) {
        return direction(Span.cut(values, values.length), values.length) != 0;
    }

    /** 1 if a probe ascends, -1 if it descends, and otherwise 0. */
    private static int direction(List<Span> spans, int length) {
        if (length < PROBES * PROBES) {
            return 0;
        }
        Span probe = Span.probe(spans, PROBES);
        int sign = probe.values[0] <= probe.values[PROBES - 1] ? 1 : -1;
        return countChanges(probe, probe.values[0], sign) == OUT_OF_ORDER ? 0 : sign;
    }

    /** The values if all are in order and none is NaN, else null. */
    static @Nullable SortedValues read(List<Span> spans, int length, Progress progress) {
        int sign = direction(spans, length);
        if (sign == 0) {
            return null;
        }
        int distinct = 1;
        double before = spans.get(0).values[spans.get(0).from];
        for (Span span : spans) {
            progress.checkCancelled();
            int changes = countChanges(span, before, sign);
            if (changes == OUT_OF_ORDER) {
                return null;
            }
            distinct += changes;
            before = span.values[span.to - 1];
        }
        OrderedValues ordered = new OrderedValues(distinct, distinct < length);
        for (Span span : spans) {
            progress.checkCancelled();
            ordered.copy(span);
        }
        return ordered.finish(sign);
    }

    /** How many values differ from the one before, or {@link #OUT_OF_ORDER}. */
    private static int countChanges(Span span, double before, double sign) {
        double previous = sign * before;
        int changes = 0;
        for (int i = span.from; i < span.to; i++) {
            double value = sign * span.values[i];
            if (value > previous) {
                changes++;
            } else if (value != previous) {
                return OUT_OF_ORDER;
            }
            previous = value;
        }
        return changes;
    }

    private void copy(Span span) {
        int offset = done - span.from;
        if (ends.length == 0) {
            for (int i = span.from; i < span.to; i++) {
                keys[offset + i] = Keys.ofNumber(span.values[i]);
            }
        } else {
            copyRuns(span, offset);
        }
        done += span.length();
    }

    private void copyRuns(Span span, long offset) {
        int run = runs;
        double last = previous;
        for (int i = span.from; i < span.to; i++) {
            if (span.values[i] != last) {
                last = span.values[i];
                ends[Math.max(0, run - 1)] = offset + i;
                keys[run++] = Keys.ofNumber(last);
            }
        }
        ends[run - 1] = offset + span.to;
        runs = run;
        previous = last;
    }

    private SortedValues finish(int sign) {
        if (sign < 0) {
            reverse(keys, keys.length);
            // Reversing the order keeps the total as the last end, and turns every other end into its distance from the
            // total.
            reverse(ends, ends.length - 1);
            for (int i = 0; i < ends.length - 1; i++) {
                ends[i] = done - ends[i];
            }
        }
        return ends.length == 0 ? SortedValues.ofAscending(keys, done, 0) : SortedValues.ofDistinct(keys, ends, runs);
    }

    private static void reverse(long[] array, int length) {
        for (int low = 0, high = length - 1; low < high; low++, high--) {
            long swapped = array[low];
            array[low] = array[high];
            array[high] = swapped;
        }
    }
}
