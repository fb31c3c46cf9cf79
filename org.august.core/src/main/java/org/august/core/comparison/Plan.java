package org.august.core.comparison;

import java.util.List;
import org.august.core.data.Column;
import org.august.core.data.ReadPlan;

/** A {@link Layout} that was checked against the columns of its tables. Immutable. */
public final class Plan {

    private final ReadPlan reading;
    private final boolean namesItsColumns;

    Plan(ReadPlan reading, boolean namesItsColumns) {
        this.namesItsColumns = namesItsColumns;
        this.reading = reading;
    }

    /** Returns the number of tables to read: 1 or 2. */
    public int tableCount() {
        return reading.tableCount();
    }

    /** Returns the positions, ascending, of all the columns that will be read from a table. */
    public int[] neededColumns(int table) {
        return reading.positions(table, column -> true);
    }

    /**
     * Returns the positions, ascending, of the columns that will be read with {@link Row#number}. The other needed ones
     * are read with {@link Row#group}.
     */
    public int[] numberColumns(int table) {
        return reading.positions(table, Column::isReadAsNumber);
    }

    /** Returns what the tested columns are called in the results. Two columns that differ in name are "a vs b". */
    public List<String> columns() {
        return reading.testedColumns();
    }

    /**
     * Returns the columns that will get no outcome, although they were chosen or no choice was made: those that are
     * excluded, in one table only, or of a kind that is not tested.
     *
     * @since 1.1
     */
    public List<String> untestedColumns() {
        return reading.untestedColumns();
    }

    /** Returns what the user should know already, such as the columns found in one table only. */
    public List<String> warnings() {
        return reading.warnings();
    }

    /** Whether the layout names the columns of each sample, so that none was merely swept up with the others. */
    boolean namesItsColumns() {
        return namesItsColumns;
    }

    ReadPlan reading() {
        return reading;
    }
}
