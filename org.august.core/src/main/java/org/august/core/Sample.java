package org.august.core;

import java.util.List;
import org.august.core.concurrent.Workers;
import org.august.core.sort.Counts;
import org.august.core.sort.OrderedValues;
import org.august.core.sort.SortedValues;

/**
 * An immutable sample: its distinct values in ascending order, a count for each, and the number of missing values.
 * NaN is missing, infinities are ordinary extremes, and -0.0 equals 0.0.
 */
public final class Sample {
    /** The most observations that a sample can count. Up to here, doubles hold every pooled rank exactly. */
    public static final long MAX_SIZE = Counts.MAX_TOTAL;

    /** Arrays shorter than this are sorted before a second thread could start. */
    private static final int SMALLEST_SIDE_BY_SIDE = 1 << 15;

    private final SortedValues values;
    private final long missing;

    Sample(SortedValues values, long missing) {
        this.values = values;
        this.missing = missing;
    }

    /** The sample of the given values, which are left untouched. */
    public static Sample of(double... values) {
        return of(values, Workers.SEQUENTIAL);
    }

    /**
     * Sorts two arrays. If they are about equal work, each gets half the threads; otherwise each in turn gets all of
     * them. One long parallel step beats several short ones, as a new thread can take milliseconds to reach a
     * processor.
     */
    static List<Sample> ofBoth(double[] x, double[] y, Workers workers) {
        int shorter = Math.min(x.length, y.length);
        boolean ordered = OrderedValues.seemOrdered(x) || OrderedValues.seemOrdered(y);
        if (ordered || shorter < SMALLEST_SIDE_BY_SIDE || shorter < Math.max(x.length, y.length) / 2) {
            return List.of(of(x, workers.part(0, 0.5)), of(y, workers.part(0.5, 1)));
        }
        Workers half = new Workers(Math.max(1, workers.threads() / 2), workers.progress()).quiet();
        Sample[] both = new Sample[2];
        workers.forEach(2, i -> both[i] = of(i == 0 ? x : y, half));
        return List.of(both);
    }

    private static Sample of(double[] values, Workers workers) {
        SortedValues sorted = SortedValues.of(values, values.length, workers);
        return new Sample(sorted, values.length - sorted.size());
    }

    /** The sample in which {@code values[i]} occurs {@code counts[i]} times. Values may repeat, in any order. */
    public static Sample ofCounts(double[] values, long[] counts) {
        if (values.length != counts.length) {
            throw new InvalidInputException("There are " + values.length + " values but " + counts.length
                    + " counts. Give one count for each value.");
        }
        SampleBuilder builder = new SampleBuilder();
        for (int i = 0; i < values.length; i++) {
            builder.add(values[i], counts[i]);
        }
        return builder.build();
    }

    /** All the observations of the given samples together. */
    public static Sample union(List<Sample> samples) {
        long size = 0;
        long missing = 0;
        for (Sample sample : samples) {
            size = Counts.add(size, sample.size());
            missing = Counts.add(missing, sample.missing);
        }
        return new Sample(
                SortedValues.union(samples.stream().map(Sample::sorted).toList()), missing);
    }

    /** What is left of this sample when a part of it is taken away. */
    public Sample without(Sample part) {
        if (part.missing > missing) {
            throw new IllegalArgumentException("The part has more missing values than the whole.");
        }
        return new Sample(values.without(part.values), missing - part.missing);
    }

    /** The number of observations, not counting missing ones. */
    public long size() {
        return values.size();
    }

    /** The number of missing observations. */
    public long missing() {
        return missing;
    }

    /** The number of distinct values. */
    public int distinctCount() {
        return values.distinctCount();
    }

    /** The distinct value at the given index, from 0 in ascending order. */
    public double distinctValue(int index) {
        return values.value(index);
    }

    /** How often the distinct value at the given index occurs. */
    public long distinctFrequency(int index) {
        return values.frequency(index);
    }

    /** The observation at the given rank, from 0 in ascending order. */
    public double valueAt(long rank) {
        return values.valueAt(rank);
    }

    /** The number of observations less than the given value. */
    public long countBelow(double value) {
        return values.countBelow(value);
    }

    /** The number of observations less than or equal to the given value. */
    public long countAtMost(double value) {
        return values.countAtMost(value);
    }

    /** Not API: the form in which the core's own packages read a sample. Its type is not exported, and may change. */
    public SortedValues sorted() {
        return values;
    }
}
