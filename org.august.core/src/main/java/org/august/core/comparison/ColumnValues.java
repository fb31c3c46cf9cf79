package org.august.core.comparison;

import java.util.Arrays;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.SampleBuilder;

/** The values of one sample or group, column by column, so that a missing cell affects its own column only. */
final class ColumnValues implements Part {

    /** A value and its count. */
    private static final long BYTES_HELD_PER_VALUE = Double.BYTES + Long.BYTES;

    private static final long BYTES_PER_SAMPLE = 200;

    private final SampleBuilder[] builders;
    private final boolean counted;
    /** Saves a step on each row of a one-column run. */
    private SampleBuilder first;

    private ColumnValues(int columns, boolean counted) {
        this.builders = new SampleBuilder[columns];
        this.counted = counted;
        Arrays.setAll(builders, column -> new SampleBuilder());
        first = builders[0];
    }

    static RowRouter<ColumnValues> router(Plan plan, MissingValues missingValues, Heap heap) {
        int columns = plan.columns().size();
        return new RowRouter<>(
                plan, missingValues, heap, columns, source -> new ColumnValues(columns, source.count() != null));
    }

    @Override
    public void add(double[] values, long count) {
        for (int column = 0; column < builders.length; column++) {
            add(builders[column], values[column], count);
        }
    }

    @Override
    public void add(double value, long count) {
        add(first, value, count);
    }

    @Override
    public void addAll(double[][] columns, int from, int to) {
        for (int column = 0; column < builders.length; column++) {
            builders[column].addAll(columns[column], from, to);
        }
    }

    private void add(SampleBuilder builder, double value, long count) {
        if (counted) {
            builder.add(value, count);
        } else {
            builder.add(value);
        }
    }

    /** Every column must be held, but the room to sort one is free again for the next. */
    @Override
    public long bytesNeeded() {
        long toHold = 0;
        long toSort = 0;
        for (SampleBuilder builder : builders) {
            long peak = builder.bytesNeeded();
            long held = Math.min(peak, BYTES_HELD_PER_VALUE * builder.observations());
            toHold += BYTES_PER_SAMPLE + held;
            toSort = Math.max(toSort, peak - held);
        }
        return toHold + toSort;
    }

    /** Makes a column's sample, and lets go of its unsorted values. */
    Sample take(int column, int threads, Progress progress) {
        Sample sample = builders[column].build(threads, progress);
        builders[column] = new SampleBuilder();
        first = builders[0];
        return sample;
    }
}
