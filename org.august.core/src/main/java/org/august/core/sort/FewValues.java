package org.august.core.sort;

import java.util.List;
import org.august.core.concurrent.Workers;
import org.jspecify.annotations.Nullable;

/** Counting beats sorting where there are few distinct values. It gives up early where there are many. */
final class FewValues {
    /** Fewer values than this are sorted so quickly that trying to count them would not pay. */
    private static final int SMALLEST_TO_COUNT = 1 << 15;

    private static final int SMALLEST_IN_PARALLEL = 1 << 20;

    /** Counting gives up at this many distinct values, while its hash table still fits the processor's cache. */
    private static final int MOST_DISTINCT = 1 << 10;

    private FewValues() {}

    /** The values if few of them differ, else null. */
    static @Nullable SortedValues read(List<Span> spans, int length, Workers workers) {
        if (length < SMALLEST_TO_COUNT) {
            return null;
        }
        if (count(Span.probe(spans, 2 * MOST_DISTINCT)).distinctCount() > MOST_DISTINCT) {
            return null;
        }
        Tally total = new Tally();
        workers.quiet().parallelIf(length >= SMALLEST_IN_PARALLEL).forEach(spans.size(), i -> {
            synchronized (total) {
                if (total.distinctCount() > MOST_DISTINCT) {
                    return;
                }
            }
            Tally part = count(spans.get(i));
            synchronized (total) {
                total.addAll(part);
            }
        });
        return total.distinctCount() > MOST_DISTINCT ? null : total.sorted(workers);
    }

    /** Stops once there are too many distinct values. */
    private static Tally count(Span span) {
        Tally tally = new Tally(2 * MOST_DISTINCT);
        tally.addEach(span, MOST_DISTINCT);
        return tally;
    }
}
