package org.august.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.august.core.naming.Quoting;

/**
 * Reads the cells of one column, in the order of the rows, as the numbers that {@link CellKind} describes.
 * {@link ColumnSurvey#reader} makes the one that suits a column. Not thread-safe.
 */
public abstract class CellReader {
    private final MissingSpellings missing;
    private final BiConsumer<Fault, String> onFirstFault;
    private final SpreadsheetErrors errors = new SpreadsheetErrors();
    private final Censoring censoring = new Censoring();
    private boolean faulty;

    CellReader(MissingSpellings missing, BiConsumer<Fault, String> onFirstFault) {
        this.missing = missing;
        this.onFirstFault = onFirstFault;
    }

    /** The value of a cell; NaN if it is missing or a fault. */
    public final double read(String cell) {
        char[] chars = cell.strip().toCharArray();
        return read(chars, 0, chars.length);
    }

    /** The value of a cell that lies in part of an array, with no space around it; NaN if it is missing or a fault. */
    public double read(char[] chars, int start, int end) {
        if (start == end) {
            return Double.NaN;
        }
        String text = new String(chars, start, end - start);
        if (missing.isMissingNumber(text)) {
            errors.add(text);
            return Double.NaN;
        }
        return parse(text);
    }

    /** The value of a cell that is not missing, or the result of {@link #fault}. */
    abstract double parse(String text);

    /** What the user should know about how the column was read. Complete after the last row. */
    public final List<String> notes(String column) {
        List<String> notes = new ArrayList<>(errors.notes(column));
        if (!faulty) {
            spellingNotes().forEach(note -> notes.add("Column " + Quoting.cell(column) + " " + note));
        }
        return notes;
    }

    /** The choices made in reading the column, each as the rest of a sentence that starts with its name. */
    List<String> spellingNotes() {
        return List.of();
    }

    /** The values so far that lie beyond a limit. The front end must check them after the last row. */
    public final Censoring censoring() {
        return censoring;
    }

    final boolean isFaulty() {
        return faulty;
    }

    /** Reports a cell if it is the first that cannot be read, and returns NaN. */
    final double fault(Fault fault, String text) {
        if (!faulty) {
            faulty = true;
            onFirstFault.accept(StrayWords.classify(text, fault), text);
        }
        return Double.NaN;
    }
}
