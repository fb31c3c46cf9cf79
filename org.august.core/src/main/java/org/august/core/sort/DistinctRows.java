package org.august.core.sort;

import java.util.Arrays;

/** Numbers the distinct rows in the order in which they first appear, and keeps them in one primitive array. */
public final class DistinctRows {
    private static final int FIRST_CAPACITY = 16;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int columns;
    private double[] values;
    private int size;

    /** An open-addressed hash table, at most half full, of row numbers plus one. */
    private int[] slots = new int[2 * FIRST_CAPACITY];

    public DistinctRows(int columns) {
        this.columns = columns;
        this.values = new double[columns * FIRST_CAPACITY];
    }

    /** Returns the number of the row, adding a copy of it if it is new. */
    public int numberOf(double[] row) {
        if (2 * size == slots.length) {
            grow();
        }
        int candidate = size * columns;
        for (int column = 0; column < columns; column++) {
            // Adding zero turns -0.0 into 0.0.
            values[candidate + column] = row[column] + 0.0;
        }
        int slot = slotOf(size);
        if (slots[slot] == 0) {
            size++;
            slots[slot] = size;
        }
        return slots[slot] - 1;
    }

    public int size() {
        return size;
    }

    public double value(int row, int column) {
        return values[row * columns + column];
    }

    /** Compares two rows by their first column, then by their second, and so on. */
    public int compare(int a, int b) {
        return Arrays.compare(values, a * columns, (a + 1) * columns, values, b * columns, (b + 1) * columns);
    }

    /** The rows, one after the other. */
    public double[] toArray() {
        return Arrays.copyOf(values, size * columns);
    }

    private int slotOf(int row) {
        long hash = 0;
        for (int column = 0; column < columns; column++) {
            hash = (hash ^ Double.doubleToRawLongBits(value(row, column))) * GOLDEN_RATIO;
            hash ^= hash >>> 32;
        }
        int mask = slots.length - 1;
        int slot = (int) ((hash * GOLDEN_RATIO) >>> 32) & mask;
        while (slots[slot] != 0 && compare(slots[slot] - 1, row) != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        values = Arrays.copyOf(values, 2 * values.length);
        slots = new int[2 * slots.length];
        for (int row = 0; row < size; row++) {
            slots[slotOf(row)] = row + 1;
        }
    }
}
