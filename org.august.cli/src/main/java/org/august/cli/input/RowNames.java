package org.august.cli.input;

import java.util.HashSet;
import java.util.List;

/** Recognises the row names of R's write.table, which have no cell in the header. */
final class RowNames {
    private RowNames() {}

    /**
     * Whether every row has one cell more than the header, and a first cell of its own. Between commas that cell must be
     * in quotes, as an unquoted decimal comma also gives every row one cell too many.
     */
    static boolean arePresent(Line header, List<Line> rows, String head, char delimiter) {
        int width = header.cells().size();
        if (rows.isEmpty()
                || rows.stream().anyMatch(row -> row.cells().size() != width + 1)
                || rows.stream().allMatch(row -> row.cell(width).isEmpty())
                || new HashSet<>(Line.column(rows, 0)).size() < rows.size()) {
            return false;
        }
        return delimiter != ','
                || head.lines().skip(rows.get(0).number() - 1).limit(1).anyMatch(line -> line.startsWith("\""));
    }
}
