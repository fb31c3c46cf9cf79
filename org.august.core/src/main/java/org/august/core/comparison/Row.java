package org.august.core.comparison;

import org.jspecify.annotations.Nullable;

/**
 * The current row of an input table. No row is kept, so one object can stand for each row in turn. A column is given by
 * its position in {@link InputTable#columns()}, and is always one of {@link Plan#neededColumns(int)}.
 */
public interface Row {

    /**
     * Returns a value or a count, or NaN if the cell is missing. {@link InputColumn.Kind} gives the number for a date, a
     * time or a boolean.
     */
    double number(int column);

    /**
     * Returns a group or a category, or null if the cell is missing. Any immutable key with {@code equals} and
     * {@code hashCode} will do, such as a String, Integer or Boolean; its {@code toString()} is the name.
     */
    @Nullable
    Object group(int column);

    /** Says where the row is, such as "line 12". Called only to word a message. */
    String location();
}
