package org.august.knime.samples;

import java.util.Objects;
import org.august.core.comparison.Row;
import org.august.core.comparison.RowSource;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** Shows some columns of a KNIME table to the core. */
final class TableRows implements RowSource {
    private final BufferedDataTable table;
    private final int[] columns;
    private final CellType[] types;

    TableRows(BufferedDataTable table, int... columns) {
        this.table = table;
        this.columns = columns;
        types = table.getDataTableSpec().stream().map(CellType::of).toArray(CellType[]::new);
    }

    @Override
    public long size() {
        return table.size();
    }

    @Override
    public Cursor open(long row) {
        TableFilter filter = TableFilter.materializeCols(columns);
        if (row > 0) {
            filter = new TableFilter.Builder(filter).withFromRowIndex(row).build();
        }
        return new KnimeCursor(table.cursor(filter), types);
    }

    private static final class KnimeCursor implements Cursor, Row {
        private final RowCursor cursor;
        private final CellType[] types;

        private @Nullable RowRead current;

        KnimeCursor(RowCursor cursor, CellType[] types) {
            this.cursor = cursor;
            // KNIME seeks only when it is first asked for a row.
            cursor.canForward();
            this.types = types;
        }

        @Override
        public Row next() {
            RowRead next = Objects.requireNonNull(cursor.forward(), "The table has fewer rows than it says.");
            // A cursor usually shows every row through one object. Storing it each time would cost a write barrier.
            if (next != current) {
                current = next;
            }
            return this;
        }

        @Override
        public void close() {
            cursor.close();
        }

        @Override
        public double number(int column) {
            RowRead row = row();
            return row.isMissing(column)
                    ? Double.NaN
                    : row.<DoubleValue>getValue(column).getDoubleValue();
        }

        @Override
        public @Nullable Object group(int column) {
            RowRead row = row();
            return row.isMissing(column) ? null : types[column].group(row.getValue(column));
        }

        @Override
        public String location() {
            return "row \"" + row().getRowKey().getString() + "\"";
        }

        private RowRead row() {
            return Objects.requireNonNull(current);
        }
    }
}
