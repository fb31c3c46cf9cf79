package org.august.cli.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** One of a file's first records, kept to work out the file's layout. */
record Line(long number, List<String> cells) {
    private static final int MOST_LINES = 1000;

    /** A wide file gives fewer lines: they stop at this many cells in all, but not before {@link #FEWEST_LINES}. */
    private static final int MOST_CELLS = 100_000;

    private static final int FEWEST_LINES = 5;

    /** The first records of a text. A stray quote ends the list: reading the file itself will meet and report it. */
    static List<Line> split(String text, char delimiter) {
        List<Line> lines = new ArrayList<>();
        Records records = new Records(new StringReader(text), delimiter);
        int cells = 0;
        try {
            while (lines.size() < MOST_LINES && (cells < MOST_CELLS || lines.size() < FEWEST_LINES) && records.next()) {
                lines.add(new Line(records.line(), records.texts()));
                cells += records.width();
            }
        } catch (StrayQuoteException e) {
            return lines;
        }
        return lines;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The cells of one column. */
    static List<String> column(List<Line> lines, int column) {
        return lines.stream().map(line -> line.cell(column)).toList();
    }
}
