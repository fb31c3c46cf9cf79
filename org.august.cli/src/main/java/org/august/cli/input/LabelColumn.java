package org.august.cli.input;

import java.util.Collection;
import java.util.function.Consumer;
import org.august.core.text.LabelReader;
import org.august.core.text.MissingSpellings;
import org.jspecify.annotations.Nullable;

/** The group names of one column of a file, row by row. */
public final class LabelColumn {
    private final Records records;
    private final int index;
    private final LabelReader reader;

    LabelColumn(
            Records records,
            int index,
            MissingSpellings missing,
            Collection<String> requested,
            Consumer<String> notes) {
        this.records = records;
        this.index = index;
        reader = new LabelReader(missing, requested, note -> notes.accept("Line " + records.line() + ": " + note));
    }

    /** The current row's group; null if it is missing. */
    public @Nullable String label() {
        return reader.read(records.text(index));
    }
}
