package org.august.cli.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.august.core.naming.Quoting;
import org.august.core.text.LabelReader;
import org.august.core.text.MissingSpellings;
import org.jspecify.annotations.Nullable;

/** The groups or categories of one column of a file, row by row. */
public final class LabelColumn {
    private final Records records;
    private final int index;
    private final String name;
    private final LabelReader reader;
    private final List<String> lookalikes = new ArrayList<>();

    LabelColumn(
            Records records,
            int index,
            String name,
            MissingSpellings missing,
            Collection<String> requested,
            int mostLookalikes) {
        this.records = records;
        this.index = index;
        this.name = name;
        reader = new LabelReader(missing, requested, note -> {
            if (lookalikes.size() < mostLookalikes) {
                lookalikes.add("Line " + records.line() + ", column " + Quoting.cell(name) + ": " + note);
            }
        });
    }

    /** The current row's label; null if it is missing. */
    public @Nullable String label() {
        return reader.read(records.text(index));
    }

    /** Words a label that another column spells differently; empty if there is none. */
    public Optional<String> lookalikeIn(LabelColumn other) {
        return reader.lookalikeIn(other.reader).map(note -> "Column " + Quoting.cell(name) + ": " + note);
    }

    /** What the user should know about how the column was read. Complete after the last row. */
    public List<String> notes() {
        return Stream.concat(reader.notes(name).stream(), lookalikes.stream()).toList();
    }
}
