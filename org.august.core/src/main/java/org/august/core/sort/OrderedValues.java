package org.august.core.sort;

import java.util.List;
import java.util.OptionalLong;
import org.august.core.Progress;
import org.jspecify.annotations.Nullable;

/** Values that already ascend or descend, as the rows of an export often do, need no sort. */
public final class OrderedValues {
    private static final int PROBES = 64;
    private static final int OUT_OF_ORDER = -1;

    private OrderedValues() {}

    /** Whether a probe of the values is in order. */
    public static boolean seemOrdered(double[] values) {
        return flipIfOrdered(Span.cut(values, values.length), values.length).isPresent();
    }

    /** The bits to flip in each key for a probe to ascend: none, or all if it descends. */
    private static OptionalLong flipIfOrdered(List<Span> spans, int length) {
        if (length < PROBES * PROBES) {
            return OptionalLong.empty();
        }
        double[] probe = Span.probe(spans, PROBES);
        long flip = probe[0] <= probe[PROBES - 1] ? 0 : -1;
        int found = copy(Span.cut(probe, PROBES).get(0), flip, new long[PROBES], 0);
        return found == OUT_OF_ORDER ? OptionalLong.empty() : OptionalLong.of(flip);
    }

    /** The values if all are in order and none is NaN, else null. */
    static @Nullable SortedValues read(List<Span> spans, int length, Progress progress) {
        OptionalLong order = flipIfOrdered(spans, length);
        if (order.isEmpty()) {
            return null;
        }
        long flip = order.getAsLong();
        long[] keys = new long[length];
        int repeats = 0;
        int done = 0;
        for (Span span : spans) {
            progress.checkCancelled();
            int found = copy(span, flip, keys, done);
            if (found == OUT_OF_ORDER) {
                return null;
            }
            repeats += found;
            done += span.length();
        }
        if (flip != 0) {
            flipBack(keys);
        }
        // The bits of NaN lie beyond those of an infinity, so it can only have passed at an end.
        boolean missing = Double.isNaN(Keys.value(keys[0])) || Double.isNaN(Keys.value(keys[length - 1]));
        return missing ? null : SortedValues.ofAscending(keys, length, repeats);
    }

    /** Appends a span's keys, and returns how many equal the one before, or {@link #OUT_OF_ORDER}. */
    private static int copy(Span span, long flip, long[] keys, int at) {
        long previous = at == 0 ? Long.MIN_VALUE : keys[at - 1];
        int offset = at - span.from;
        int repeats = 0;
        for (int i = span.from; i < span.to; i++) {
            long key = Keys.ofNumber(span.values[i]) ^ flip;
            if (key <= previous) {
                if (key < previous) {
                    return OUT_OF_ORDER;
                }
                repeats++;
            }
            keys[offset + i] = key;
            previous = key;
        }
        return repeats;
    }

    private static void flipBack(long[] keys) {
        for (int low = 0, high = keys.length - 1; low <= high; low++, high--) {
            long key = keys[low];
            keys[low] = ~keys[high];
            keys[high] = ~key;
        }
    }
}
