package org.august.core.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Progress;
import org.august.core.explanation.Side;
import org.august.core.sort.DistinctRows;

/**
 * The distinct rows of both samples, column by column, in an order that depends neither on the order of the input nor
 * on which sample is X. Each column is divided by a power of two, which is exact, so that no square overflows.
 */
final class Pool {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final double[][] columns;
    private final int[] exponents;
    private final long[] countsX;
    private final long[] countsY;

    private Pool(double[][] columns, int[] exponents, long[] countsX, long[] countsY) {
        this.columns = columns;
        this.exponents = exponents;
        this.countsX = countsX;
        this.countsY = countsY;
    }

    /** Pools the samples, in the order of their first column, then their second, and so on. */
    static Pool of(MultivariateSample x, MultivariateSample y, Progress progress) {
        DistinctRows rows = new DistinctRows(x.columnCount());
        int most = x.distinctCount() + y.distinctCount();
        long[] countsX = add(x, rows, most, progress);
        long[] countsY = add(y, rows, most, progress);
        double[][] columns = new double[x.columnCount()][rows.size()];
        int[] exponents = new int[columns.length];
        for (int column = 0; column < columns.length; column++) {
            double largest = 0;
            for (int row = 0; row < rows.size(); row++) {
                largest = Math.max(largest, Math.abs(rows.value(row, column)));
            }
            exponents[column] = Math.getExponent(largest);
            for (int row = 0; row < rows.size(); row++) {
                columns[column][row] = Math.scalb(rows.value(row, column), -exponents[column]);
            }
        }
        int[] order = IntStream.range(0, rows.size())
                .boxed()
                .sorted((a, b) -> {
                    checkNowAndThen(progress, a);
                    return rows.compare(a, b);
                })
                .mapToInt(Integer::intValue)
                .toArray();
        return new Pool(columns, exponents, countsX, countsY).inOrder(order);
    }

    /**
     * Orders the rows from the pooled centre outwards, keeping the present order among ties. An affine map of the
     * columns leaves that order alone, so a seed then gives the same random splits in any coordinates.
     */
    Pool fromCentreOutwards(Fit pooled, Progress progress) {
        DistanceOrder distances = new DistanceOrder(rowCount()).around(pooled);
        int[] order = IntStream.range(0, rowCount()).map(distances::rowAt).toArray();
        int groupStart = 0;
        for (int rank = 1; rank <= order.length; rank++) {
            if (rank == order.length || distances.startsGroup(rank)) {
                checkNowAndThen(progress, rank);
                Arrays.sort(order, groupStart, rank);
                groupStart = rank;
            }
        }
        return inOrder(order);
    }

    Pool withColumns(List<Integer> kept) {
        return new Pool(
                kept.stream().map(column -> columns[column]).toArray(double[][]::new),
                kept.stream().mapToInt(column -> exponents[column]).toArray(),
                countsX,
                countsY);
    }

    /** The scaled values; not a copy. */
    double[][] columns() {
        return columns;
    }

    /** Turns a scaled value, or a difference of two, back into the column's own unit. */
    double inOwnUnit(int column, double scaled) {
        return Math.scalb(scaled, exponents[column]);
    }

    int rowCount() {
        return countsX.length;
    }

    /** How often each row occurs in one sample; not a copy. */
    long[] counts(Side side) {
        return side == Side.X ? countsX : countsY;
    }

    long size(Side side) {
        return Arrays.stream(counts(side)).sum();
    }

    /** How often each row occurs in both samples together. */
    long[] totals() {
        return IntStream.range(0, rowCount())
                .mapToLong(row -> countsX[row] + countsY[row])
                .toArray();
    }

    /** Looks for cancelling at every so many rows, as a front end may take a lock to answer. */
    static void checkNowAndThen(Progress progress, int row) {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
    }

    private Pool inOrder(int[] order) {
        return new Pool(
                Arrays.stream(columns)
                        .map(values -> Arrays.stream(order)
                                .mapToDouble(row -> values[row])
                                .toArray())
                        .toArray(double[][]::new),
                exponents,
                Arrays.stream(order).mapToLong(row -> countsX[row]).toArray(),
                Arrays.stream(order).mapToLong(row -> countsY[row]).toArray());
    }

    private static long[] add(MultivariateSample sample, DistinctRows rows, int most, Progress progress) {
        long[] counts = new long[most];
        double[] row = new double[sample.columnCount()];
        for (int index = 0; index < sample.distinctCount(); index++) {
            checkNowAndThen(progress, index);
            sample.copyRow(index, row);
            counts[rows.numberOf(row)] = sample.count(index);
        }
        return counts;
    }
}
