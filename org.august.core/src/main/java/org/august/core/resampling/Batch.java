package org.august.core.resampling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consecutive draws as a table: a row for each draw, and a column for each number of the statistic. Thread-safe. */
public final class Batch {
    private final double[][] columns;
    private volatile double @Nullable [][] sorted;

    private Batch(double[][] columns) {
        this.columns = columns;
    }

    /** Takes over the columns, and drops the rows in which the statistic is not defined. */
    static Batch of(double[][] columns, boolean[] defined) {
        for (int column = 0; column < columns.length; column++) {
            double[] values = columns[column];
            int kept = 0;
            for (int row = 0; row < defined.length; row++) {
                values[kept] = values[row];
                kept += defined[row] ? 1 : 0;
            }
            columns[column] = kept == values.length ? values : Arrays.copyOf(values, kept);
        }
        return new Batch(columns);
    }

    /** The number of draws. */
    public int size() {
        return columns[0].length;
    }

    public double value(int row, int column) {
        return columns[column][row];
    }

    /** The number of draws whose value in a column is at least the given one. */
    public int countAtLeast(int column, double least) {
        double[][] ascending = sorted;
        if (ascending != null) {
            return size() - countBelow(ascending[column], least);
        }
        int count = 0;
        for (double value : columns[column]) {
            count += value >= least ? 1 : 0;
        }
        return count;
    }

    /** The number of values less than the given one in an ascending array. */
    public static int countBelow(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The values of a column in ascending order, in an array that must not be changed. */
    double[] ascending(int column) {
        return sortedColumns()[column];
    }

    /** Makes counting a bisection. That repays the sort only for a batch that many tests share. */
    void sortForReuse() {
        sortedColumns();
    }

    /** The memory that this takes once it is sorted. */
    long bytes() {
        return 2L * Double.BYTES * columns.length * size();
    }

    private double[][] sortedColumns() {
        double[][] ascending = sorted;
        if (ascending == null) {
            ascending = new double[columns.length][];
            for (int column = 0; column < columns.length; column++) {
                ascending[column] = columns[column].clone();
                Arrays.sort(ascending[column]);
            }
            sorted = ascending;
        }
        return ascending;
    }
}
