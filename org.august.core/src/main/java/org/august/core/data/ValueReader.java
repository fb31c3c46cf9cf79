package org.august.core.data;

import static org.august.core.naming.Quoting.quote;

import java.util.Map;
import java.util.stream.IntStream;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.jspecify.annotations.Nullable;

/** Reads and checks the values of one source in each row. */
final class ValueReader {

    private final Source source;
    private final int[] positions;
    private final Scale[] scales;
    private final @Nullable Levels[] levels;
    private final double[] values;
    private final boolean failsOnMissing;
    private final boolean[] abandoned;

    /** The levels number the labels of the tested columns that have any, by their index. */
    ValueReader(Source source, MissingValues missingValues, Map<Integer, Levels> levelsByIndex) {
        this.source = source;
        this.positions = source.values().stream().mapToInt(Column::position).toArray();
        this.scales = source.values().stream().map(Column::scale).toArray(Scale[]::new);
        this.levels = new Levels[positions.length];
        levelsByIndex.forEach((index, numbering) -> levels[index] = numbering);
        this.values = new double[positions.length];
        this.abandoned = new boolean[positions.length];
        this.failsOnMissing = missingValues == MissingValues.FAIL;
    }

    Source source() {
        return source;
    }

    /** Returns the indices of the tested columns that are read at a position. */
    IntStream indicesAt(int position) {
        return IntStream.range(0, positions.length).filter(index -> positions[index] == position);
    }

    /** Stops checking the values at a position. */
    void abandon(int position) {
        indicesAt(position).forEach(index -> abandoned[index] = true);
    }

    /** Adds the row's values to its group. */
    void copy(Cells row, long count, GroupValues group) {
        if (positions.length == 1) {
            // For a single column, the loops over the columns would take longer than all other work on the row.
            group.add(value(row, 0), count);
        } else {
            group.add(read(row), count);
        }
    }

    /** Returns the row's values, in an array that the next row overwrites. */
    double[] read(Cells row) {
        for (int column = 0; column < positions.length; column++) {
            values[column] = value(row, column);
        }
        return values;
    }

    private double value(Cells row, int column) {
        double value = scales[column] == Scale.NUMBER ? row.number(positions[column]) : converted(row, column);
        if (failsOnMissing && Double.isNaN(value) && !abandoned[column]) {
            throw forbiddenMissingValue(source.values().get(column).name(), row);
        }
        return value;
    }

    private double converted(Cells row, int column) {
        Levels numbering = levels[column];
        return numbering == null
                ? scales[column].fromCell(row.number(positions[column]))
                : numbering.code(row.label(positions[column]));
    }

    static InvalidInputException forbiddenMissingValue(String column, Cells row) {
        return new InvalidInputException("The column " + quote(column) + " has a missing value at " + row.location()
                + ", and missing values are set to fail. Fill it in, or choose to drop missing values.");
    }
}
