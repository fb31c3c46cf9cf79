package org.august.cli.input;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;

/**
 * A worksheet as comma-separated text, made as it is read, so that sheets and text files follow the same rules. Each row
 * is on the line of its own number.
 */
final class SheetText extends Reader {
    private static final int ROWS_MEASURED = 1_000;

    private record TextRow(int number, List<String> cells) {}

    private final Iterator<Row> rows;
    private final SheetCells spelling;
    private final Consumer<String> notes;
    private final Queue<TextRow> ahead = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private final int width;
    private int lineNumber;
    private int position;
    private boolean hiddenNoted;
    private boolean formulaNoted;

    /** A sheet leaves out the empty cells that end a row, so the first rows are read ahead to find the width. */
    SheetText(Iterator<Row> rows, SheetCells spelling, Consumer<String> notes) {
        this.rows = rows;
        this.spelling = spelling;
        this.notes = notes;
        boolean more = true;
        while (more && ahead.size() < ROWS_MEASURED) {
            more = fetch();
        }
        width = ahead.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    boolean isEmpty() {
        return width == 0;
    }

    /** Queues the next row that holds anything; false if there is none. */
    private boolean fetch() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                List<String> cells = texts(row);
                if (!cells.isEmpty()) {
                    return ahead.add(new TextRow(row.getRowNum(), cells));
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }

    private List<String> texts(Row row) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            cells.add(cell == null ? "" : spelling.text(cell));
            if (!formulaNoted && cell != null && lacksResult(cell)) {
                formulaNoted = true;
                notes.accept(
                        "The formula in cell " + cell.getAddress() + " has no saved result. Such cells"
                                + " count as missing. If they should have values, save the workbook from a spreadsheet program.");
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (!hiddenNoted && row.isHidden() && !cells.isEmpty()) {
            hiddenNoted = true;
            notes.accept("Rows that are hidden or filtered out, such as row " + row.getRowNum() + ", were read too.");
        }
        return cells;
    }

    /** Programs that write formulas without working them out leave the result out, or empty. */
    private static boolean lacksResult(Cell cell) {
        return cell.getFormula() != null && cell.getValue() == null;
    }

    @Override
    public int read(char[] target, int offset, int length) {
        if (position == line.length()) {
            if (ahead.isEmpty() && !fetch()) {
                return -1;
            }
            write(ahead.remove());
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    private void write(TextRow row) {
        line.setLength(0);
        position = 0;
        while (++lineNumber < row.number()) {
            line.append('\n');
        }
        for (String cell : row.cells()) {
            String oneLine = cell.replace('\n', ' ').replace('\r', ' ');
            line.append('"').append(oneLine.replace("\"", "\"\"")).append("\",");
        }
        line.append(",".repeat(Math.max(0, width - row.cells().size())));
        line.setCharAt(line.length() - 1, '\n');
    }

    @Override
    public void close() {
        // The workbook is in memory, so there is nothing to release.
    }
}
