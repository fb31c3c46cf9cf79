package org.august.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.concurrent.Streams;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a group, in the order of the table. Sorting a sample loses that order, and the checks for dependent
 * rows need it. Not thread-safe while rows are added.
 */
public final class LeadingRows {

    /** Enough to detect a correlation of 0.2 almost surely, and a weaker one does little harm. */
    private static final int MOST_KEPT = 1_000;

    private static final int FIRST_CAPACITY = 4;

    private final int columns;
    private final boolean counted;
    private final int width;
    /** Row after row: its values, followed by its count if the rows are counted. */
    private double[] cells = {};

    private long rows;

    private long @Nullable [] hashes;

    /** Starts with no rows. */
    public LeadingRows(int columns, Source source) {
        this.columns = columns;
        this.counted = source.column(Role.COUNT).isPresent();
        this.width = counted ? columns + 1 : columns;
    }

    /** Takes the next row, and keeps it if it is among the first. */
    public void add(double[] values, long count) {
        if (rows < MOST_KEPT) {
            int start = (int) rows * width;
            if (start == cells.length) {
                cells = Arrays.copyOf(cells, (int) Math.min(MOST_KEPT, FIRST_CAPACITY + 2 * rows) * width);
            }
            System.arraycopy(values, 0, cells, start, columns);
            if (counted) {
                cells[start + columns] = (double) count;
            }
        }
        rows++;
    }

    /** Takes the next row of a single column. */
    void add(double value, long count) {
        if (rows < MOST_KEPT) {
            add(new double[] {value}, count);
        } else {
            rows++;
        }
    }

    /** Returns the number of all the group's rows, kept or not. */
    public long totalRows() {
        return rows;
    }

    /** Returns whether a count column says how many observations each row stands for. */
    public boolean isCounted() {
        return counted;
    }

    /** Returns the kept values of a tested column, with NaN for a missing one. */
    public double[] values(int column) {
        double[] values = new double[(int) Math.min(rows, MOST_KEPT)];
        for (int row = 0; row < values.length; row++) {
            values[row] = cells[row * width + column];
        }
        return values;
    }

    /** Returns the sample that the kept rows of a tested column make. */
    public Sample sample(int column) {
        return counted
                ? Sample.ofCounts(
                        values(column),
                        Arrays.stream(counts()).mapToLong(Math::round).toArray())
                : Sample.of(values(column));
    }

    /** Returns the counts of the kept rows, which must be counted. */
    public double[] counts() {
        return values(columns);
    }

    /**
     * Returns a hash of each kept row's values, which tells equal rows from others. Several threads may call it once all rows
     * have been added, and none may change the array.
     */
    public synchronized long[] hashes() {
        if (hashes == null) {
            hashes = IntStream.range(0, (int) Math.min(rows, MOST_KEPT))
                    .mapToLong(row -> Arrays.stream(cells, row * width, row * width + columns)
                            .mapToLong(Double::doubleToLongBits)
                            .reduce(0, (hash, bits) -> Streams.of(hash, bits).nextLong()))
                    .toArray();
        }
        return hashes;
    }

    /** Returns the memory that the kept rows take. */
    public long bytesNeeded() {
        return (long) cells.length * Double.BYTES;
    }
}
