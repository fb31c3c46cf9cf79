package org.august.core.data;

/** Collects the values of one group's rows, in the order of the table. Without a group column, a sample is a group. */
public interface GroupValues {

    /** Takes a row that stands for {@code count} observations. NaN is a missing value. The caller reuses the array. */
    void add(double[] values, long count);

    /** Takes a row of a run that tests just one column. */
    default void add(double value, long count) {
        add(new double[] {value}, count);
    }

    /** Takes a row of a run with units or weights. An analysis that has no use for them must refuse such a run. */
    default void add(double[] values, long count, int unit, double weight) {
        throw new UnsupportedOperationException("These values take no units or weights.");
    }

    /** Gives each unit the number at its index, once all rows have been added. */
    default void renumberUnits(int[] newNumbers) {}

    /** Estimates the most memory, in bytes, that it takes to hold and test what was added. */
    long bytesNeeded();
}
