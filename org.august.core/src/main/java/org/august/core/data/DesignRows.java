package org.august.core.data;

import java.util.Arrays;

/** Every row of a group, with its unit, weight and count. A test under a design needs them, and a sample has lost them. */
final class DesignRows {

    private static final int FIRST_CAPACITY = 8;
    /** A test copies and sorts the rows of its two samples. */
    private static final int BYTES_TO_TEST_A_ROW = 64;

    private final double[][] values;
    private int[] units = {};
    private double[] weights = {};
    private long[] counts = {};
    private int length;

    DesignRows(int columns) {
        values = new double[columns][];
        Arrays.fill(values, new double[0]);
    }

    void add(double[] row, long count, int unit, double weight) {
        if (length == units.length) {
            resize((int) Math.min(Integer.MAX_VALUE - 8, FIRST_CAPACITY + 2L * length));
        }
        for (int column = 0; column < values.length; column++) {
            values[column][length] = row[column];
        }
        units[length] = unit;
        weights[length] = weight;
        counts[length++] = count;
    }

    private void resize(int capacity) {
        Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
        units = Arrays.copyOf(units, capacity);
        weights = Arrays.copyOf(weights, capacity);
        counts = Arrays.copyOf(counts, capacity);
    }

    /** Gives each unit the number at its index. */
    void renumberUnits(int[] newNumbers) {
        for (int row = 0; row < length; row++) {
            units[row] = newNumbers[units[row]];
        }
    }

    /** Returns the rows with the values of one column, once all have been added. Several threads may call it. */
    synchronized Observations observations(int column) {
        if (units.length > length) {
            resize(length);
        }
        return new Observations(values[column], units, weights, counts);
    }

    long bytesNeeded() {
        long bytesPerRow = Integer.BYTES + Long.BYTES + Double.BYTES * (1L + values.length);
        return units.length * bytesPerRow + (long) length * BYTES_TO_TEST_A_ROW;
    }
}
