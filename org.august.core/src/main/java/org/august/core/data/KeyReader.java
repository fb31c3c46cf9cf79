package org.august.core.data;

import static org.august.core.naming.Quoting.quote;

import java.util.Optional;
import org.august.core.MissingValues;
import org.august.core.format.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a group, unit or segment column, and counts the rows that must be left out because they have no value in it. */
final class KeyReader {

    private final Column column;
    private final boolean failsOnMissing;
    private long rowsWithout;

    KeyReader(Column column, MissingValues missingValues) {
        this.column = column;
        this.failsOnMissing = missingValues == MissingValues.FAIL;
    }

    /** Returns the key of a row that stands for so many observations, or null if it has none. */
    @Nullable
    Object read(Cells row, long count) {
        Object key = row.label(column.position());
        if (key == null) {
            if (failsOnMissing) {
                throw ValueReader.forbiddenMissingValue(column.name(), row);
            }
            rowsWithout += count;
        }
        return key;
    }

    Optional<String> warning() {
        return rowsWithout == 0
                ? Optional.empty()
                : Optional.of("Left out " + Numbers.count(rowsWithout, "row") + " with no value in the "
                        + column.role().label() + " " + quote(column.name()) + ".");
    }

    /** Says that no row is left, if this column is missing in any. */
    Optional<String> asCauseOfNoRows() {
        return warning()
                .map(unused -> "The column " + quote(column.name()) + " is missing in every row. Choose another "
                        + column.role().label() + ".");
    }
}
