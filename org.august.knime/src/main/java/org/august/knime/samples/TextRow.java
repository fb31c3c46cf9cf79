package org.august.knime.samples;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.august.core.comparison.Row;
import org.august.core.setup.TextColumns;
import org.august.core.text.CellReader;
import org.august.core.text.LabelReader;
import org.jspecify.annotations.Nullable;

/** A cursor's current row, with its text cells read as numbers or as group names by the core's rules. */
final class TextRow implements Row {
    private final TableCursor cells;
    private final TextColumns text;
    private final List<String> requestedGroups;
    private final ObjIntConsumer<String> onFault;
    private final @Nullable CellReader[] numbers;
    private @Nullable LabelReader groups;

    /** A column's first cell that is not a number is reported with a message and the column's position. */
    TextRow(TableCursor cells, TextColumns text, List<String> requestedGroups, ObjIntConsumer<String> onFault) {
        this.cells = cells;
        this.text = text;
        this.requestedGroups = requestedGroups;
        this.onFault = onFault;
        numbers = new CellReader[cells.width()];
    }

    @Override
    public double number(int column) {
        if (!cells.isText(column)) {
            return cells.number(column);
        }
        CellReader reader = numbers[column];
        if (reader == null) {
            reader = text.numbers(cells.name(column), this::location, fault -> onFault.accept(fault, column));
            numbers[column] = reader;
        }
        return cells.group(column) instanceof String cell ? reader.read(cell) : Double.NaN;
    }

    @Override
    public @Nullable Object group(int column) {
        Object value = cells.group(column);
        if (!(value instanceof String cell)) {
            return value instanceof Double number && number.isNaN() ? null : value;
        }
        if (groups == null) {
            groups = text.groups(cells.name(column), requestedGroups);
        }
        return groups.read(cell);
    }

    @Override
    public String location() {
        return cells.location();
    }
}
