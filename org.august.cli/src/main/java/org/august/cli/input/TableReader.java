package org.august.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.august.core.naming.Quoting;
import org.august.core.text.Amount;
import org.august.core.text.ColumnSurvey;
import org.august.core.text.MissingSpellings;
import org.august.core.text.StrayWords;
import org.jspecify.annotations.Nullable;

/**
 * A table in delimited text or on a worksheet, read in one pass. Ask for the columns that you need, then call {@link #next} for each row.
 * Only those columns' cells are converted. The caller closes the stream.
 */
public final class TableReader {
    private static final int MOST_NOTES = 10;

    /** This much of a row's first cell tells whether it says "Total" or the like. */
    private static final int LONGEST_LABEL = 16;

    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final MissingSpellings missing;
    private final FileLayout layout;
    private final Records records;
    private final int width;
    private final @Nullable String sheet;
    private final char[] lastLabel = new char[LONGEST_LABEL];
    private int lastLabelLength;
    private long lastLine;
    private long rows;
    private long shortRows;
    private long firstShortRow;

    /** Reads the first lines, to find the encoding, the delimiter, the header and the way numbers are written. */
    public TableReader(InputStream bytes, ReadOptions options) throws IOException {
        Source source = Decoding.open(bytes, options, this::note);
        Lookahead text = new Lookahead(source.text());
        sheet = source.sheet();
        missing = new MissingSpellings(options.missing());
        layout = new FileLayout(text.head(), sheet != null, options, missing, this::note);
        records = new Records(text, layout.delimiter());
        width = layout.columns().size();
        layout.columns().forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    public List<String> columnNames() {
        return namesOf(column -> true);
    }

    /** The columns whose header cell is empty, by the names that stand in for theirs. */
    public List<String> unnamedColumnNames() {
        return namesOf(column -> !column.named());
    }

    /** Gives each column the name that it has in another table, where the two differ only in letter case. */
    public void adoptNames(TableReader other) {
        Map<String, String> unmatched = new HashMap<>();
        for (String theirs : other.columnNames()) {
            if (position(theirs) < 0) {
                unmatched.putIfAbsent(theirs.toLowerCase(Locale.ROOT), theirs);
            }
        }
        for (String own : columnNames()) {
            String theirs = other.position(own) < 0 ? unmatched.remove(own.toLowerCase(Locale.ROOT)) : null;
            if (theirs != null) {
                int index = indexOf(own);
                layout.rename(index, theirs);
                indexByName.remove(own);
                indexByName.put(theirs, index);
            }
        }
    }

    /** The position of a column in {@link #columnNames}; -1 if there is none of that name. */
    public int position(String name) {
        return indexByName.getOrDefault(name, -1);
    }

    /** What the first cells of one of {@link #columnNames} show. */
    public ColumnSurvey survey(String name) {
        return layout.columns().get(indexOf(name)).survey();
    }

    /** The name of the worksheet; null for a text file. */
    public @Nullable String sheet() {
        return sheet;
    }

    private List<String> namesOf(Predicate<FileLayout.Column> kind) {
        return layout.columns().stream()
                .filter(kind)
                .map(FileLayout.Column::name)
                .toList();
    }

    /**
     * One of {@link #columnNames}, as values.
     *
     * @param survey gives the kind to read it as; null for plain numbers
     * @param ranksLimits whether a cell such as "<0.5" can be used
     * @param onFirstFault hears of the first cell that cannot be read, with the remedy
     */
    public ValueColumn values(
            String name, @Nullable ColumnSurvey survey, boolean ranksLimits, Consumer<String> onFirstFault) {
        return new ValueColumn(records, layout, indexOf(name), survey, ranksLimits, onFirstFault);
    }

    /** One of {@link #columnNames}, as groups. The requested groups are never taken for missing values. */
    public LabelColumn groups(String name, Collection<String> requested) {
        return new LabelColumn(records, indexOf(name), name, missing, requested, MOST_NOTES);
    }

    /** The same for categories. Free text is full of labels that look alike, so only the first pair is noted. */
    public LabelColumn categories(String name, Collection<String> requested) {
        return new LabelColumn(records, indexOf(name), name, missing, requested, 1);
    }

    private int indexOf(String name) {
        return Objects.requireNonNull(indexByName.get(name), name);
    }

    /** Moves to the next row; false after the last. */
    public boolean next() {
        while (records.next() && !isEnd()) {
            if (records.line() > layout.headerLine() && isRow()) {
                rows++;
                rememberLabel();
                return true;
            }
        }
        if (rows == 0) {
            throw new UnreadableFileException("The file has column names but no rows of data. Export it again.");
        }
        if (StrayWords.isTotal(new String(lastLabel, 0, lastLabelLength))) {
            note("The last row, on line " + lastLine + ", looks like a row of totals, but was read as data. If it"
                    + " holds totals, remove it.");
        }
        if (shortRows > 0) {
            note(String.format(
                    Locale.ROOT,
                    "Line %d has fewer cells than there are columns (%,d such in all). The absent cells count as missing.",
                    firstShortRow,
                    shortRows));
        }
        return false;
    }

    /** Keeps the start of the row's first cell that holds anything, as it is not yet known which row is the last. */
    private void rememberLabel() {
        int cell = 0;
        while (records.end(cell) == 0) {
            cell++;
        }
        lastLabelLength = Math.min(records.end(cell), lastLabel.length);
        System.arraycopy(records.chars(), 0, lastLabel, 0, lastLabelLength);
        lastLine = records.line();
    }

    /** Whether the record is the mark that {@link Lookahead} adds. Within a longer record, it shows an unclosed quote. */
    private boolean isEnd() {
        int length = records.start(records.width());
        if (records.chars()[length - 1] != Lookahead.END_MARK) {
            return false;
        }
        if (length > 1) {
            throw new StrayQuoteException(records.line());
        }
        return true;
    }

    /** Whether the record is a row and no remark. It refuses one with too many cells, and counts one with too few. */
    private boolean isRow() {
        if (records.start(records.width()) > records.start(width)) {
            throw new UnreadableFileException(String.format(
                    Locale.ROOT,
                    "Line %d has %d cells, but there are only %d columns. %s",
                    records.line(),
                    records.width(),
                    width,
                    sheet != null
                            ? "Name the further columns, or clear their cells."
                            : "Put quotes around any cell that holds the delimiter, such as \"1,5\", or add the names"
                                    + " that the header lacks. --delimiter and --header-line correct a wrong layout."));
        }
        if (records.width() >= width) {
            return true;
        }
        if (records.width() == 1 && !Amount.of(records.text(0)).isNumber()) {
            note("Line " + records.line() + " was passed over as a remark: " + Quoting.cell(records.text(0)) + ".");
            return false;
        }
        if (shortRows++ == 0) {
            firstShortRow = records.line();
        }
        return true;
    }

    /** The line on which the current row starts, counted from 1. */
    public long line() {
        return records.line();
    }

    /** What the user should know about how the file was read. Complete after the last row. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private void note(String note) {
        if (notes.size() <= MOST_NOTES) {
            notes.add(notes.size() < MOST_NOTES ? note : "Further notes on this file are left out.");
        }
    }
}
