package org.august.knime.samples;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.august.core.comparison.Row;
import org.august.core.setup.TextColumns;
import org.august.core.text.CellReader;
import org.august.core.text.LabelReader;
import org.jspecify.annotations.Nullable;

/** A cursor's current row, with its text cells read as values or as labels by the core's rules. */
final class TextRow implements Row {
    private final TableCursor cells;
    private final int table;
    private final TextColumns text;
    private final Function<String, List<String>> requestedLabels;
    private final TextColumns.Listener listener;
    private final @Nullable DoubleSupplier[] numbers;
    private final @Nullable LabelReader[] labels;

    /** The function gives, by a column's name, the labels that the user has named, which are never taken for missing. */
    TextRow(
            TableCursor cells,
            int table,
            TextColumns text,
            Function<String, List<String>> requestedLabels,
            TextColumns.Listener listener) {
        this.cells = cells;
        this.table = table;
        this.text = text;
        this.requestedLabels = requestedLabels;
        this.listener = listener;
        numbers = new DoubleSupplier[cells.width()];
        labels = new LabelReader[cells.width()];
    }

    @Override
    public double number(int column) {
        DoubleSupplier reader = numbers[column];
        if (reader == null) {
            reader = cells.isText(column) ? parsing(column) : watching(column);
            numbers[column] = reader;
        }
        return reader.getAsDouble();
    }

    private DoubleSupplier parsing(int column) {
        CellReader reader = text.values(column(column), this::location, listener);
        return () -> cells.group(column) instanceof String cell ? reader.read(cell) : Double.NaN;
    }

    private DoubleSupplier watching(int column) {
        DoubleConsumer watcher = text.watch(column(column));
        return () -> {
            double value = cells.number(column);
            watcher.accept(value);
            return value;
        };
    }

    @Override
    public @Nullable Object group(int column) {
        Object value = cells.group(column);
        if (!(value instanceof String cell)) {
            return value instanceof Double number && number.isNaN() ? null : value;
        }
        LabelReader reader = labels[column];
        if (reader == null) {
            reader = text.labels(column(column), requestedLabels.apply(cells.name(column)));
            labels[column] = reader;
        }
        return reader.read(cell);
    }

    private TextColumns.Column column(int position) {
        return new TextColumns.Column(table, position, cells.name(position));
    }

    @Override
    public String location() {
        return cells.location();
    }
}
