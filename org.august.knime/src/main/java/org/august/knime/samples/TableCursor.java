package org.august.knime.samples;

import java.util.Objects;
import org.august.core.comparison.Row;
import org.august.core.comparison.RowSource;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** Goes through some columns of a KNIME table, and is itself the current row. No other class uses KNIME's cursors. */
final class TableCursor implements RowSource.Cursor, Row {
    private final RowCursor cursor;
    private final String[] names;
    private final CellType[] types;
    private @Nullable RowRead current;

    TableCursor(BufferedDataTable table, int[] columns) {
        DataTableSpec spec = table.getDataTableSpec();
        names = spec.getColumnNames();
        types = spec.stream().map(CellType::of).toArray(CellType[]::new);
        cursor = table.cursor(TableFilter.materializeCols(columns));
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

    int width() {
        return names.length;
    }

    String name(int column) {
        return names[column];
    }

    boolean isText(int column) {
        return types[column] == CellType.TEXT;
    }

    @Override
    public double number(int column) {
        RowRead row = row();
        return row.isMissing(column) ? Double.NaN : types[column].number(row.getValue(column));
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
