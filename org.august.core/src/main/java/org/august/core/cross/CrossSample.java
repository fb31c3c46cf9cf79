package org.august.core.cross;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.august.core.InvalidInputException;
import org.august.core.cross.terms.PooledRows;
import org.august.core.design.Rows;
import org.august.core.format.Numbers;
import org.august.core.sort.DistinctRows;
import org.august.core.sort.RowTally;

/**
 * An immutable sample of whole rows for the {@link CrossTest}, held as its distinct rows with a count for each. A row
 * that holds NaN is dropped and counted. The test sees only ranks, so infinities are ordinary extremes.
 *
 * <p>Rows may belong to units, such as the subjects of a study. The test then relabels whole units where each lies in one
 * sample, and the rows within a unit where it spans both.
 *
 * @since 1.1
 */
public final class CrossSample {
    private final int columnCount;
    private final double[] values;
    private final long[] counts;

    /** Each distinct row's unit; none if the rows are independent. */
    private final int[] units;

    private final long missing;

    private CrossSample(int columnCount, double[] values, long[] counts, int[] units, long missing) {
        this.columnCount = columnCount;
        this.values = values;
        this.counts = counts;
        this.units = units;
        this.missing = missing;
    }

    /** Copies the rows, of which there must be at least one. */
    public static CrossSample of(double[][] rows) {
        if (rows.length == 0) {
            throw new InvalidInputException("The sample has no rows. Give each sample at least a few.");
        }
        Builder builder = new Builder(rows[0].length);
        for (double[] row : rows) {
            builder.add(row, 1);
        }
        return builder.build();
    }

    /** Pools one or more samples that have the same columns. */
    public static CrossSample union(List<CrossSample> samples) {
        if (samples.isEmpty()) {
            throw new InvalidInputException("There are no samples to pool. Give at least one.");
        }
        if (samples.size() == 1) {
            return samples.get(0);
        }
        Builder builder = new Builder(samples.get(0).columnCount);
        for (CrossSample sample : samples) {
            int width = sample.columnCount;
            for (int row = 0; row < sample.counts.length; row++) {
                double[] copy = Arrays.copyOfRange(sample.values, row * width, (row + 1) * width);
                builder.addRow(copy, sample.counts[row], sample.hasUnits() ? sample.units[row] : Builder.NO_UNIT);
            }
            builder.tally.addMissing(sample.missing);
        }
        return builder.build();
    }

    /** Returns the number of complete rows. */
    public long size() {
        return Arrays.stream(counts).sum();
    }

    /** Returns the number of rows dropped for a missing value. */
    public long missing() {
        return missing;
    }

    /** Returns the number of values in each row. */
    public int columnCount() {
        return columnCount;
    }

    /** Returns the numbers of the units that have a complete row; none if the rows are independent. */
    public BitSet units() {
        BitSet present = new BitSet();
        Arrays.stream(units).forEach(present::set);
        return present;
    }

    /** Returns this sample with other numbers for its units. Their order affects only which permutations a seed draws. */
    public CrossSample withUnitsRenumbered(IntUnaryOperator newNumber) {
        int[] renumbered =
                Arrays.stream(units).map(newNumber).map(Builder::requireUnit).toArray();
        return new CrossSample(columnCount, values, counts, renumbered, missing);
    }

    boolean hasUnits() {
        return units.length > 0;
    }

    PooledRows.Input input() {
        return new PooledRows.Input(values, counts, units);
    }

    /** One column of a sample that has units. */
    Rows column(int column) {
        double[] ofColumn = new double[counts.length];
        Arrays.setAll(ofColumn, row -> values[row * columnCount + column]);
        return new Rows(ofColumn, units, null, counts);
    }

    /** Collects a sample row by row, in memory that depends on the distinct rows. Not thread-safe. */
    public static final class Builder {
        /** What the copies, ranks and scores of a value take while its sample is tested. */
        private static final int BYTES_PER_VALUE = 56;

        /** What a distinct row takes besides, in counts, orders and the scratch space of a few threads. */
        private static final int BYTES_PER_ROW = 120;

        /** The values lie in one array, which must be able to double. */
        private static final int MOST_VALUES = 500_000_000;

        private static final int NO_UNIT = -1;

        private final int columns;

        /** Each row is followed by its unit, so that equal rows of different units stay apart. */
        private final RowTally tally;

        private final double[] rowWithUnit;

        /** Starts a sample of 2 to {@link CrossTest#MAX_COLUMNS} columns. */
        public Builder(int columns) {
            RowTally.requireColumns(columns, CrossTest.MAX_COLUMNS);
            this.columns = columns;
            this.tally = new RowTally(columns + 1);
            this.rowWithUnit = new double[columns + 1];
        }

        /** Adds a copy of an independent row, so many times. */
        public void add(double[] row, long count) {
            addRow(row, count, NO_UNIT);
        }

        /**
         * Adds a copy of a row of a unit, so many times. Either all rows of both samples have a unit, or none has.
         *
         * @param unit the unit's number, which is the same in both samples. Number them from 0 without large gaps.
         */
        public void add(double[] row, long count, int unit) {
            addRow(row, count, requireUnit(unit));
        }

        private static int requireUnit(int unit) {
            if (unit < 0 || unit > MOST_VALUES) {
                throw new InvalidInputException("A unit cannot have the number " + unit + ". Number the units from 0.");
            }
            return unit;
        }

        private void addRow(double[] row, long count, int unit) {
            RowTally.requireLength(row, columns);
            if (!isComplete(row)) {
                tally.addMissing(count);
            } else if (count != 0) {
                if (tally.size() > 0 && hasUnits() != (unit != NO_UNIT)) {
                    throw new InvalidInputException("Only some rows have a unit. Give one for every row, or for none.");
                }
                System.arraycopy(row, 0, rowWithUnit, 0, columns);
                rowWithUnit[columns] = unit;
                tally.add(rowWithUnit, count);
                requireWithinLimit();
            }
        }

        /** Returns about the most memory, in bytes, that holding and testing the sample so far takes. */
        public long bytesNeeded() {
            return (long) tally.rows().size() * (BYTES_PER_ROW + BYTES_PER_VALUE * columns);
        }

        /** Returns the sample so far. */
        public CrossSample build() {
            DistinctRows rows = tally.rows();
            double[] values = new double[rows.size() * columns];
            Arrays.setAll(values, cell -> rows.value(cell / columns, cell % columns));
            int[] units = new int[rows.size() > 0 && hasUnits() ? rows.size() : 0];
            Arrays.setAll(units, row -> (int) rows.value(row, columns));
            return new CrossSample(columns, values, tally.counts(), units, tally.missing());
        }

        private boolean hasUnits() {
            return tally.rows().value(0, columns) != NO_UNIT;
        }

        private void requireWithinLimit() {
            if ((long) tally.rows().size() * columns > MOST_VALUES) {
                throw new InvalidInputException("A sample has more than " + Numbers.count(MOST_VALUES / columns)
                        + " different rows, which is the limit for " + columns
                        + " columns. Take a random sample of the rows, or choose fewer columns.");
            }
        }

        private static boolean isComplete(double[] row) {
            for (double value : row) {
                if (Double.isNaN(value)) {
                    return false;
                }
            }
            return true;
        }
    }
}
