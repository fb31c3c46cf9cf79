package org.august.core.multivariate;

import org.august.core.InvalidInputException;
import org.august.core.format.Numbers;
import org.august.core.sort.RowTally;

/** Collects a {@link MultivariateSample} row by row, in memory that depends on the distinct rows. Not thread-safe. */
public final class MultivariateSampleBuilder {
    /** What the copies of a value take while its sample is tested. */
    private static final int BYTES_PER_VALUE = 56;

    /** What a distinct row takes besides, in counts, orders and the scratch space of a few threads. */
    private static final int BYTES_PER_ROW = 200;

    private final int columns;
    private final RowTally tally;

    /** Starts a sample of 2 to {@link MultivariateTest#MAX_COLUMNS} columns. */
    public MultivariateSampleBuilder(int columns) {
        RowTally.requireColumns(columns, MultivariateTest.MAX_COLUMNS);
        this.columns = columns;
        this.tally = new RowTally(columns);
    }

    /** Adds a copy of one row. A row that holds NaN or an infinity is dropped and counted. */
    public void add(double[] row) {
        add(row, 1);
    }

    /** Adds a row {@code count} times. */
    public void add(double[] row, long count) {
        RowTally.requireLength(row, columns);
        if (isComplete(row)) {
            tally.add(row, count);
            requireWithinLimit();
        } else {
            tally.addMissing(count);
        }
    }

    void addMissing(long count) {
        tally.addMissing(count);
    }

    /** About the most memory, in bytes, that holding and testing the sample so far takes. */
    public long bytesNeeded() {
        return (long) tally.rows().size() * (BYTES_PER_ROW + BYTES_PER_VALUE * columns);
    }

    /** The sample so far. */
    public MultivariateSample build() {
        return new MultivariateSample(columns, tally.rows().toArray(), tally.counts(), tally.size(), tally.missing());
    }

    private void requireWithinLimit() {
        if ((long) tally.rows().size() * columns > MultivariateTest.MAX_VALUES) {
            throw new InvalidInputException("A sample has more than "
                    + Numbers.count(MultivariateTest.MAX_VALUES / columns) + " different rows, which is the limit of"
                    + " the multivariate test for " + columns + " columns. Take a random sample of the rows, round the"
                    + " values so that more rows are equal, or choose fewer columns.");
        }
    }

    private static boolean isComplete(double[] row) {
        for (double value : row) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
