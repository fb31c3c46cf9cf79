package org.august.core.data;

import java.util.List;
import java.util.Optional;

/**
 * The columns of one table that together hold one sample or, if one of them is a group column, all the samples.
 *
 * @param name what the sample is called, unless it is split into groups
 * @param table the table's position among the inputs, from 0
 * @param columns the columns, each with its role
 */
public record Source(String name, int table, List<Column> columns) {

    /** Returns the columns to test, in the order of the report. */
    public List<Column> values() {
        return columns.stream().filter(column -> column.role() == Role.VALUE).toList();
    }

    /** Returns the column in a role that at most one can have. */
    public Optional<Column> column(Role role) {
        return columns.stream().filter(column -> column.role() == role).findFirst();
    }
}
