package org.august.core.sort;

import java.util.List;
import org.august.core.Progress;
import org.jspecify.annotations.Nullable;

/** Values that already ascend or descend, as the rows of an export often do, take one pass and no sort. */
final class OrderedValues {
    private static final int PROBES = 64;

    private final long[] keys;
    /** 1 if the values ascend, and -1 if they descend. */
    private final int step;

    private int next;
    private double previous = Double.NaN;
    private int repeats;

    private OrderedValues(int length, int step) {
        this.keys = new long[length];
        this.step = step;
        this.next = step == 1 ? 0 : length - 1;
    }

    /** The values if all are in order and none is NaN, else null. */
    static @Nullable SortedValues read(List<Span> spans, int length, Progress progress) {
        if (length < PROBES * PROBES) {
            return null;
        }
        double[] probe = Span.probe(spans, PROBES);
        int step = probe[0] <= probe[PROBES - 1] ? 1 : -1;
        for (int i = 1; i < PROBES; i++) {
            if (!(step * probe[i - 1] <= step * probe[i])) {
                return null;
            }
        }
        OrderedValues ordered = new OrderedValues(length, step);
        ordered.previous = step * probe[0];
        for (Span span : spans) {
            progress.checkCancelled();
            if (!ordered.copy(span)) {
                return null;
            }
        }
        // The first value was compared with itself.
        return SortedValues.ofAscending(ordered.keys, length, ordered.repeats - 1);
    }

    private boolean copy(Span span) {
        double sign = step;
        double before = previous;
        int at = next;
        for (int i = span.from; i < span.to; i++) {
            double rising = sign * span.values[i];
            if (!(rising > before)) {
                if (rising != before) {
                    return false;
                }
                repeats++;
            }
            keys[at] = Keys.ofNumber(span.values[i]);
            at += step;
            before = rising;
        }
        previous = before;
        next = at;
        return true;
    }
}
