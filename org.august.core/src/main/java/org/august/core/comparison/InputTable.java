package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * What is known of an input table before its rows are read.
 *
 * @param name what the table's sample is called when two tables are compared
 * @param columns all its columns, in order
 */
public record InputTable(String name, List<InputColumn> columns) {

    /** Refuses null, and copies the list. */
    public InputTable {
        requireNonNull(name, "name");
        columns = List.copyOf(columns);
    }

    /** Returns the names of the columns of one kind, in order. */
    public List<String> names(InputColumn.Kind kind) {
        requireNonNull(kind, "kind");
        return columns.stream()
                .filter(column -> column.kind() == kind)
                .map(InputColumn::name)
                .toList();
    }
}
