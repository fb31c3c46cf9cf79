package org.august.core;

import java.util.List;
import java.util.Objects;
import org.august.core.concurrent.Workers;
import org.august.core.sort.Counts;
import org.august.core.sort.SortedValues;
import org.august.core.sort.Tally;
import org.august.core.sort.ValueBuffer;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Sample} one observation at a time. Not thread-safe. */
public final class SampleBuilder {
    /** The most values that can be added one by one. Counted values do not count towards it. */
    public static final int MAX_VALUES = 2_000_000_000;

    private final ValueBuffer values = new ValueBuffer();
    private @Nullable Tally tally;
    private long counted;
    private long missing;

    /** Adds one observation. NaN counts as missing. */
    public void add(double value) {
        if (values.isFull()) {
            grow();
        }
        values.add(value);
    }

    /** Adds the observations from index {@code from} up to {@code to}. NaN counts as missing. */
    public void addAll(double[] observations, int from, int to) {
        Objects.checkFromToIndex(from, to, observations.length);
        int next = from;
        while (next < to) {
            if (values.isFull()) {
                grow();
            }
            next += values.addSome(observations, next, to);
        }
    }

    /** Adds an observation {@code count} times, in memory that depends on the number of distinct values alone. */
    public void add(double value, long count) {
        if (Double.isNaN(value)) {
            addMissing(count);
        } else if (count != 0) {
            counted = Counts.add(counted, count);
            if (tally == null) {
                tally = new Tally();
            }
            tally.add(value, count);
        }
    }

    /** Adds {@code count} missing observations. */
    public void addMissing(long count) {
        missing = Counts.add(missing, count);
    }

    /** The number of observations so far, missing ones included. */
    public long observations() {
        return values.length() + counted + missing;
    }

    /** About the most memory, in bytes, that holding and building the sample so far takes. */
    public long bytesNeeded() {
        return (values.capacity() + 2L * values.length()) * Double.BYTES + (tally == null ? 0 : tally.bytesNeeded());
    }

    /** The sample so far, sorted on the calling thread. */
    public Sample build() {
        return build(1, Progress.NONE);
    }

    /** The sample so far, sorted on up to the given number of threads. */
    public Sample build(int threads, Progress progress) {
        Workers workers = new Workers(threads, progress);
        SortedValues single = values.sorted(workers);
        Sample sample = new Sample(single, missing + values.length() - single.size());
        return tally == null ? sample : Sample.union(List.of(sample, new Sample(tally.sorted(workers.quiet()), 0)));
    }

    private void grow() {
        if (values.length() == MAX_VALUES) {
            throw new InvalidInputException("A sample has more than 2 billion rows. Group equal values first and give"
                    + " their counts in a count column.");
        }
        values.grow(MAX_VALUES - values.length());
    }
}
