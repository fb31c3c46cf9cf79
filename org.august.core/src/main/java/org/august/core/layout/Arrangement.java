package org.august.core.layout;

import java.util.List;
import org.august.core.data.ReadPlan;

/** One of the ways in which two samples can lie in tables. */
public sealed interface Arrangement permits NamedColumns, MatchedColumns, GroupedRows {

    /** Returns the number of tables that it takes: 1 or 2. */
    int tableCount();

    /**
     * Gives the columns their roles.
     *
     * @throws org.august.core.InvalidInputException if a column is absent, or cannot take its role
     */
    ReadPlan plan(List<TableSchema> tables, ColumnChoice choice);
}
