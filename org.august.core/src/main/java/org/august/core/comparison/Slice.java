package org.august.core.comparison;

import java.util.Arrays;
import java.util.List;

/**
 * A copy of the values in some consecutive, uncounted rows: column by column, and with the rows of each group together.
 * Loops over such arrays cost a fraction of handing on each row. Not thread-safe.
 */
final class Slice {

    private static final int UNGROUPED = -1;

    private final int[] positions;
    private final int groupPosition;
    private final double[][] columns;
    private final double[] spare;
    private List<SliceGroups.Group> groups = List.of();
    private int length;

    Slice(Plan plan, int table, int capacity) {
        Plan.Split split = plan.split();
        positions = plan.numberColumns(table);
        groupPosition = split == null ? UNGROUPED : split.column().position();
        columns = new double[positions.length][capacity];
        spare = new double[split == null ? 0 : capacity];
    }

    /** Copies the cursor's next rows. */
    void copy(RowSource.Cursor cursor, int rows) {
        length = rows;
        if (groupPosition == UNGROUPED) {
            copyUngrouped(cursor, rows);
        } else {
            groups = copyGrouped(cursor, rows).gather(columns, spare);
        }
    }

    private void copyUngrouped(RowSource.Cursor cursor, int rows) {
        for (int index = 0; index < rows; index++) {
            Row row = cursor.next();
            for (int column = 0; column < positions.length; column++) {
                columns[column][index] = row.number(positions[column]);
            }
        }
    }

    /** The first column stands apart, as a loop over just one would add a tenth to the time of a row. */
    private SliceGroups copyGrouped(RowSource.Cursor cursor, int rows) {
        SliceGroups found = new SliceGroups(rows);
        double[] first = columns[0];
        int firstPosition = positions[0];
        for (int index = 0; index < rows; index++) {
            Row row = cursor.next();
            first[index] = row.number(firstPosition);
            for (int column = 1; column < positions.length; column++) {
                columns[column][index] = row.number(positions[column]);
            }
            found.set(index, row.group(groupPosition));
        }
        return found;
    }

    int length() {
        return length;
    }

    /** The values of a source's columns, each valid up to the length. */
    double[][] values(Plan.Source source) {
        return source.values().stream()
                .map(column -> columns[Arrays.binarySearch(positions, column.position())])
                .toArray(double[][]::new);
    }

    /** The groups, in the order in which the rows met them. */
    List<SliceGroups.Group> groups() {
        return groups;
    }

    /** Whether any value or group is missing. */
    boolean hasGaps() {
        for (double[] column : columns) {
            for (int row = 0; row < length; row++) {
                if (Double.isNaN(column[row])) {
                    return true;
                }
            }
        }
        return groups.stream().anyMatch(group -> group.key() == null);
    }
}
