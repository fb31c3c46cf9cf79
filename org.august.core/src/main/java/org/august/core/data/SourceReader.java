package org.august.core.data;

import static org.august.core.naming.Quoting.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;

/** Reads and checks the count and the values of one source in each row. */
final class SourceReader {

    private static final int UNCOUNTED = -1;

    private final Source source;
    private final int[] positions;
    private final double[] values;
    private final int countPosition;
    private final String countName;
    private final boolean failsOnMissing;
    private final boolean[] abandoned;
    private long observations;

    SourceReader(Source source, MissingValues missingValues) {
        this.source = source;
        this.positions = source.values().stream().mapToInt(Column::position).toArray();
        this.values = new double[positions.length];
        this.abandoned = new boolean[positions.length];
        Column count = source.column(Role.COUNT).orElse(null);
        this.countPosition = count == null ? UNCOUNTED : count.position();
        this.countName = count == null ? "" : count.name();
        this.failsOnMissing = missingValues == MissingValues.FAIL;
    }

    Source source() {
        return source;
    }

    /** Stops checking the values at a position, and returns the indices of the tested columns that are read there. */
    List<Integer> abandon(int position) {
        List<Integer> indices = new ArrayList<>();
        for (int column = 0; column < positions.length; column++) {
            if (positions[column] == position) {
                abandoned[column] = true;
                indices.add(column);
            }
        }
        return indices;
    }

    /** Returns the number of observations that the row stands for. */
    long count(Cells row) {
        if (countPosition == UNCOUNTED) {
            return 1;
        }
        double count = row.number(countPosition);
        if (!(count >= 0 && count == Math.rint(count))) {
            throw badCount(count, row);
        }
        if (count > InputLimits.MAX_OBSERVATIONS - observations) {
            throw InputLimits.tooManyObservations(countName, row.location());
        }
        observations += (long) count;
        return (long) count;
    }

    /** Adds the row's values to its group. */
    void copy(Cells row, long count, GroupValues group) {
        if (positions.length == 1) {
            // For a single column, the loops over the columns would take longer than all other work on the row.
            group.add(value(row, 0), count);
        } else {
            copyEach(row, count, group);
        }
    }

    private void copyEach(Cells row, long count, GroupValues group) {
        for (int column = 0; column < positions.length; column++) {
            values[column] = value(row, column);
        }
        group.add(values, count);
    }

    private double value(Cells row, int column) {
        double value = row.number(positions[column]);
        if (failsOnMissing && Double.isNaN(value) && !abandoned[column]) {
            throw forbiddenMissingValue(source.values().get(column).name(), row);
        }
        return value;
    }

    static InvalidInputException forbiddenMissingValue(String column, Cells row) {
        return new InvalidInputException("The column " + quote(column) + " has a missing value at " + row.location()
                + ", and missing values are set to fail. Fill it in, or choose to drop missing values.");
    }

    private InvalidInputException badCount(double count, Cells row) {
        String found =
                Double.isNaN(count) ? "is missing" : "is " + (Double.isInfinite(count) ? "infinite" : plain(count));
        return new InvalidInputException("The count in the column " + quote(countName) + " " + found + " at "
                + row.location() + ". A count says how often a row occurred, so it must be a whole number, 0 or more."
                + " Correct it, or choose another count column.");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
