package org.august.core.comparison;

/** Gathers the values of one sample or group. */
interface Part {

    /** Takes a value for each tested column, NaN if it is missing. The array is reused. */
    void add(double[] values, long count);

    /** Takes the value of the only tested column. */
    default void add(double value, long count) {
        add(new double[] {value}, count);
    }

    /** Takes some uncounted rows from an array for each tested column. */
    default void addAll(double[][] columns, int from, int to) {
        double[] values = new double[columns.length];
        for (int row = from; row < to; row++) {
            for (int column = 0; column < values.length; column++) {
                values[column] = columns[column][row];
            }
            add(values, 1);
        }
    }

    /** Estimates the most memory that it takes to hold and test what was added. */
    long bytesNeeded();
}
