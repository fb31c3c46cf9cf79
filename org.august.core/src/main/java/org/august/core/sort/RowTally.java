package org.august.core.sort;

import java.util.Arrays;
import org.august.core.InvalidInputException;
import org.august.core.format.Numbers;

/** Counts how often each distinct row of a joint test's sample occurs, and how many rows were dropped. Not thread-safe. */
public final class RowTally {
    private final DistinctRows rows;
    private long[] counts = new long[16];
    private long total;
    private long missing;

    /** Starts with no rows, of so many values each. */
    public RowTally(int width) {
        rows = new DistinctRows(width);
    }

    /** Refuses a joint test of under two columns, or of more than its limit. */
    public static void requireColumns(int columns, int most) {
        if (columns < 2) {
            throw new InvalidInputException("The multivariate test needs at least two columns, but got " + columns
                    + ". Choose more columns, or use the two-sample test for one.");
        }
        if (columns > most) {
            throw new InvalidInputException("The multivariate test takes at most " + most + " columns, but got "
                    + Numbers.count(columns)
                    + ". Choose fewer, reduce them to principal components, or test each column by itself.");
        }
    }

    /** Refuses a row that does not have one value for each column. */
    public static void requireLength(double[] row, int columns) {
        if (row.length != columns) {
            throw new InvalidInputException("A row has " + row.length + " values where " + columns
                    + " are expected. Give every row one value for each column, with NaN for a missing one.");
        }
    }

    /** Adds a copy of a row, so many times. */
    public void add(double[] row, long count) {
        if (count != 0) {
            total = Counts.add(total, count);
            int number = rows.numberOf(row);
            if (number == counts.length) {
                counts = Arrays.copyOf(counts, 2 * number);
            }
            counts[number] += count;
        }
    }

    /** Counts so many dropped rows. */
    public void addMissing(long count) {
        total = Counts.add(total, count);
        missing += count;
    }

    /** The distinct rows so far. */
    public DistinctRows rows() {
        return rows;
    }

    /** A copy of each distinct row's count. */
    public long[] counts() {
        return Arrays.copyOf(counts, rows.size());
    }

    /** The number of rows that were kept, repeats included. */
    public long size() {
        return total - missing;
    }

    /** The number of rows that were dropped. */
    public long missing() {
        return missing;
    }
}
