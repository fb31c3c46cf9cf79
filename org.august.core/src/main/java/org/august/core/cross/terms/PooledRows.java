package org.august.core.cross.terms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.SampleBuilder;
import org.august.core.concurrent.Workers;

/**
 * The distinct rows of both samples, with each value replaced by its level: its position among the distinct values of
 * its column. The rows are sorted by their units and then their levels, so nothing that is computed from them depends on the order of the
 * input or on which sample is X. The arrays that it returns must not be changed.
 */
public final class PooledRows {

    /**
     * The rows of one sample.
     *
     * @param values row after row
     * @param counts how often each row occurs
     * @param units each row's unit, by numbers from 0 that both samples share; none if the rows are independent
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to the constructor, and is never compared.
    public record Input(double[] values, long[] counts, int[] units) {}

    /** The values of one column in each sample. */
    public record Column(Sample x, Sample y) {}

    private final Column[] columns;
    private final int[] levelCounts;
    private final int[][] levels;
    private final long[] countsX;
    private final long[] countsY;
    private final boolean hasUnits;
    private final int[] unitStarts;

    /** Pools two samples whose rows have so many values. */
    public PooledRows(int width, Input x, Input y, Workers workers) {
        columns = new Column[width];
        levelCounts = new int[width];
        levels = new int[width][];
        int rowsOfX = x.counts().length;
        int rows = rowsOfX + y.counts().length;
        Workers parallel = workers.parallelIf((long) rows * width >= Features.LEAST_PARALLEL_VALUES);
        parallel.part(0, 0.8).forEach(width, column -> rank(column, x, y));

        hasUnits = x.units().length > 0;
        int[] units = hasUnits
                ? IntStream.concat(Arrays.stream(x.units()), Arrays.stream(y.units()))
                        .toArray()
                : new int[rows];
        int[] order = sortedRows(units, workers);
        int[] firstOfEqual = new int[rows];
        long[] inX = new long[rows];
        long[] inY = new long[rows];
        int distinct = 0;
        for (int row : order) {
            if (distinct == 0 || !areEqual(firstOfEqual[distinct - 1], row, units)) {
                firstOfEqual[distinct++] = row;
            }
            if (row < rowsOfX) {
                inX[distinct - 1] += x.counts()[row];
            } else {
                inY[distinct - 1] += y.counts()[row - rowsOfX];
            }
        }
        countsX = Arrays.copyOf(inX, distinct);
        countsY = Arrays.copyOf(inY, distinct);
        unitStarts = IntStream.rangeClosed(0, distinct)
                .filter(row ->
                        row == 0 || row == countsX.length || units[firstOfEqual[row]] != units[firstOfEqual[row - 1]])
                .toArray();
        parallel.part(0.8, 1).forEach(width, column -> {
            int[] unsorted = levels[column];
            levels[column] = new int[countsX.length];
            Arrays.setAll(levels[column], row -> unsorted[firstOfEqual[row]]);
        });
    }

    private void rank(int column, Input x, Input y) {
        columns[column] = new Column(sample(column, x), sample(column, y));
        Sample pooled = Sample.union(List.of(columns[column].x(), columns[column].y()));
        double[] ascending = new double[pooled.distinctCount()];
        Arrays.setAll(ascending, pooled::distinctValue);
        levelCounts[column] = ascending.length;
        levels[column] = new int[x.counts().length + y.counts().length];
        int next = 0;
        for (Input input : List.of(x, y)) {
            for (int cell = column; cell < input.values().length; cell += columns.length) {
                // Adding zero turns -0.0 into 0.0, as a sample does.
                levels[column][next++] = Arrays.binarySearch(ascending, input.values()[cell] + 0.0);
            }
        }
    }

    private Sample sample(int column, Input input) {
        SampleBuilder builder = new SampleBuilder();
        for (int row = 0; row < input.counts().length; row++) {
            builder.add(input.values()[row * columns.length + column], input.counts()[row]);
        }
        return builder.build();
    }

    /** A radix sort whose digits are the columns, so that its time is linear in the rows. */
    private int[] sortedRows(int[] units, Workers workers) {
        int[] order = IntStream.range(0, units.length).toArray();
        for (int column = columns.length - 1; column >= 0; column--) {
            workers.progress().checkCancelled();
            order = stablySorted(order, levels[column], levelCounts[column]);
        }
        return hasUnits ? stablySorted(order, units, Arrays.stream(units).max().orElseThrow() + 1) : order;
    }

    private static int[] stablySorted(int[] order, int[] digits, int base) {
        int[] starts = new int[base + 1];
        for (int digit : digits) {
            starts[digit + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        int[] sorted = new int[order.length];
        for (int row : order) {
            sorted[starts[digits[row]]++] = row;
        }
        return sorted;
    }

    private boolean areEqual(int first, int second, int[] units) {
        for (int[] ofColumn : levels) {
            if (ofColumn[first] != ofColumn[second]) {
                return false;
            }
        }
        return units[first] == units[second];
    }

    public boolean hasUnits() {
        return hasUnits;
    }

    /** The first row of each unit, and then the number of rows. Independent rows are listed as one unit. */
    public int[] unitStarts() {
        return unitStarts;
    }

    /** The number of distinct rows. */
    public int rowCount() {
        return countsX.length;
    }

    public Column column(int column) {
        return columns[column];
    }

    /** The number of distinct values in a column. */
    public int levelCount(int column) {
        return levelCounts[column];
    }

    /** Each row's level in a column. */
    public int[] levels(int column) {
        return levels[column];
    }

    /** The columns that hold more than one value, in order. */
    public int[] varyingColumns() {
        return IntStream.range(0, columns.length)
                .filter(column -> levelCounts[column] > 1)
                .toArray();
    }

    /** How often each row occurs in X. */
    public long[] countsX() {
        return countsX;
    }

    /** How often each row occurs in Y. */
    public long[] countsY() {
        return countsY;
    }

    /** How often each row occurs in both samples together. */
    public long[] totals() {
        long[] totals = new long[rowCount()];
        Arrays.setAll(totals, row -> countsX[row] + countsY[row]);
        return totals;
    }

    /** How often each level of a column occurs, if each row occurs as often as the counts say. */
    public long[] frequencies(int column, long[] counts) {
        long[] frequencies = new long[levelCounts[column]];
        int[] ofColumn = levels[column];
        for (int row = 0; row < counts.length; row++) {
            frequencies[ofColumn[row]] += counts[row];
        }
        return frequencies;
    }
}
