package org.august.core.data;

import org.jspecify.annotations.Nullable;

/**
 * How a study departs from one comparison of independent rows that all count alike. A column is null where there is none.
 *
 * @param unitColumn the column that says which rows belong together
 * @param pairedRows whether each row is a unit, whose two columns are one pair
 * @param weightColumn the column of survey weights
 * @param segmentColumn the column within each of whose values the samples are compared
 */
public record Design(
        @Nullable String unitColumn,
        boolean pairedRows,
        @Nullable String weightColumn,
        @Nullable String segmentColumn) {

    /** Independent rows, without weights or segments. */
    public static final Design NONE = new Design(null, false, null, null);

    /** Returns whether some rows, or the two values of a row, belong together. */
    public boolean hasUnits() {
        return unitColumn != null || pairedRows;
    }

    /** Returns whether the rows within a segment are independent and count alike. */
    public boolean isPlain() {
        return !hasUnits() && weightColumn == null;
    }

    /** Returns the column in a role, if that is one of the design's. */
    public @Nullable String column(Role role) {
        return switch (role) {
            case UNIT -> unitColumn;
            case WEIGHT -> weightColumn;
            case SEGMENT -> segmentColumn;
            case VALUE, GROUP, COUNT -> null;
        };
    }

    /** Returns this design with another column in one of its roles. */
    public Design with(Role role, @Nullable String column) {
        return new Design(
                role == Role.UNIT ? column : unitColumn,
                pairedRows,
                role == Role.WEIGHT ? column : weightColumn,
                role == Role.SEGMENT ? column : segmentColumn);
    }

    /** Returns this design with or without a pair in each row. */
    public Design withPairedRows(boolean paired) {
        return new Design(unitColumn, paired, weightColumn, segmentColumn);
    }
}
