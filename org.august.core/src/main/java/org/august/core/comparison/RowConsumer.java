package org.august.core.comparison;

/** Takes the rows of the tables of a {@link Plan}, from one thread. */
public interface RowConsumer {

    /**
     * Takes one row.
     *
     * @param table 0 for the first table, 1 for the second
     * @throws org.august.core.InvalidInputException if the row has a bad count or a forbidden missing cell, or takes the
     *     input past the {@link Limits}
     */
    void add(int table, Row row);
}
