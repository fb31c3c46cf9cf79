package org.august.core.data;

import java.util.Arrays;
import java.util.List;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.SampleBuilder;

/** The values of one group, column by column, so that a missing cell affects its own column only. */
public final class ColumnValues implements GroupValues {

    /** A value and its count. */
    private static final long BYTES_HELD_PER_VALUE = Double.BYTES + Long.BYTES;

    private static final long BYTES_PER_SAMPLE = 200;

    private final SampleBuilder[] builders;
    private final LeadingRows leadingRows;
    /** Stays empty unless the run has units or weights. */
    private final DesignRows designRows;
    /** Whether each column is kept as counts of its distinct values, which suits counted rows and labels. */
    private final boolean[] tallied;
    /** The first of the builders, kept at hand because a one-column run uses it for every row. */
    private SampleBuilder first;

    private ColumnValues(int columns, Source source) {
        this.builders = new SampleBuilder[columns];
        this.leadingRows = new LeadingRows(columns, source);
        this.designRows = new DesignRows(columns);
        this.tallied = new boolean[columns];
        List<Column> values = source.values();
        for (int column = 0; column < columns; column++) {
            tallied[column] =
                    leadingRows.isCounted() || values.get(column).scale().hasLabels();
        }
        Arrays.setAll(builders, column -> new SampleBuilder());
        first = builders[0];
    }

    /** Starts a pass that collects each column of each group separately. */
    public static TablePass<ColumnValues> pass(ReadPlan plan, MissingValues missingValues, MemoryBudget memory) {
        int columns = plan.testedColumns().size();
        return new TablePass<>(plan, missingValues, memory, columns, source -> new ColumnValues(columns, source));
    }

    @Override
    public void add(double[] values, long count) {
        leadingRows.add(values, count);
        for (int column = 0; column < builders.length; column++) {
            add(builders[column], tallied[column], values[column], count);
        }
    }

    @Override
    public void add(double value, long count) {
        leadingRows.add(value, count);
        add(first, tallied[0], value, count);
    }

    @Override
    public void add(double[] values, long count, int unit, double weight) {
        add(values, count);
        designRows.add(values, count, unit, weight);
    }

    @Override
    public void renumberUnits(int[] newNumbers) {
        designRows.renumberUnits(newNumbers);
    }

    private static void add(SampleBuilder builder, boolean tally, double value, long count) {
        if (tally) {
            builder.add(value, count);
        } else {
            builder.add(value);
        }
    }

    /** All columns are held at once, but they are sorted one at a time, so only the largest sort counts. */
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
        return leadingRows.bytesNeeded() + designRows.bytesNeeded() + toHold + toSort;
    }

    Observations observations(int column) {
        return designRows.observations(column);
    }

    LeadingRows leadingRows() {
        return leadingRows;
    }

    /** Makes a column's sample, and lets go of its unsorted values. */
    Sample take(int column, int threads, Progress progress) {
        Sample sample = builders[column].build(threads, progress);
        builders[column] = new SampleBuilder();
        first = builders[0];
        return sample;
    }
}
