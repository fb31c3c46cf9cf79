package org.august.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.august.cli.input.LabelColumn;
import org.august.cli.input.ValueColumn;
import org.august.core.comparison.Row;
import org.august.core.text.Censoring;
import org.jspecify.annotations.Nullable;

/** A file's current row, as the core asks for it. Only the cells that it asks for are converted. */
final class FileRow implements Row {
    private final InputFile file;
    private final FileColumns columns;
    private final List<String> names;
    private final boolean ranksLimits;
    private final ObjIntConsumer<String> onFault;
    private final @Nullable ValueColumn[] values;
    private final @Nullable LabelColumn[] labels;

    /** A column's first cell that cannot be read is reported with a message and the column's position. */
    FileRow(InputFile file, FileColumns columns, boolean ranksLimits, ObjIntConsumer<String> onFault) {
        this.file = file;
        this.columns = columns;
        this.ranksLimits = ranksLimits;
        this.onFault = onFault;
        names = file.reader().columnNames();
        values = new ValueColumn[names.size()];
        labels = new LabelColumn[names.size()];
    }

    @Override
    public double number(int column) {
        ValueColumn cells = values[column];
        if (cells == null) {
            cells = columns.values(names.get(column), ranksLimits, fault -> onFault.accept(file.about(fault), column));
            values[column] = cells;
        }
        return cells.value();
    }

    @Override
    public @Nullable Object group(int column) {
        LabelColumn cells = labels[column];
        if (cells == null) {
            cells = columns.labels(names.get(column));
            labels[column] = cells;
        }
        return cells.label();
    }

    @Override
    public String location() {
        return "line " + file.reader().line() + " of " + file.name();
    }

    /** The values so far that lie beyond a limit; empty if the column is not read as values. */
    Optional<Censoring> censoring(int column) {
        return Optional.ofNullable(values[column]).map(ValueColumn::censoring);
    }

    /** A column's labels so far; empty if it is not read as labels. */
    Optional<LabelColumn> labels(int column) {
        return Optional.ofNullable(labels[column]);
    }

    /** What the user should know about how a column was read. Complete after the last row. */
    List<String> notes(int column) {
        List<String> notes = new ArrayList<>();
        Optional.ofNullable(values[column]).ifPresent(cells -> notes.addAll(cells.notes()));
        labels(column).ifPresent(cells -> notes.addAll(cells.notes()));
        return notes.stream().map(file::about).toList();
    }
}
