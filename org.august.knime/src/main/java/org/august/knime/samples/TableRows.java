package org.august.knime.samples;

import java.util.function.Function;
import org.august.core.comparison.Row;
import org.august.core.comparison.RowSource;
import org.knime.core.node.BufferedDataTable;

/**
 * Shows some columns of a KNIME table to the core.
 *
 * @param table the table
 * @param columns the positions of the columns
 * @param reading gives the row that the core sees, for a cursor that shows the cells as they are
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record TableRows(BufferedDataTable table, int[] columns, Function<TableCursor, Row> reading) implements RowSource {
    @Override
    public long size() {
        return table.size();
    }

    @Override
    public Cursor open(long firstRow) {
        TableCursor cursor = new TableCursor(table, columns);
        for (long skipped = 0; skipped < firstRow; skipped++) {
            cursor.next();
        }
        Row row = reading.apply(cursor);
        return new Cursor() {
            @Override
            public Row next() {
                cursor.next();
                return row;
            }

            @Override
            public void close() {
                cursor.close();
            }
        };
    }
}
