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
import org.august.core.text.Amount;
import org.august.core.text.MissingSpellings;
import org.august.core.text.Quote;

/**
 * A table in delimited text, read in one pass. Ask for the columns that you need, then call {@link #next} for each row.
 * Only those columns' cells are converted. The caller closes the stream.
 */
public final class TableReader {
    private static final int MOST_NOTES = 10;

    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final MissingSpellings missing;
    private final FileLayout layout;
    private final Records records;
    private final int width;
    private long rows;
    private long shortRows;
    private long firstShortRow;

    /** Reads the first lines, to find the encoding, the delimiter, the header and the way numbers are written. */
    public TableReader(InputStream bytes, ReadOptions options) throws IOException {
        Lookahead text = new Lookahead(Decoding.open(bytes, options.encoding(), this::note));
        missing = new MissingSpellings(options.missing());
        layout = new FileLayout(text.head(), options, missing, this::note);
        records = new Records(text, layout.delimiter());
        width = layout.columns().size();
        layout.columns().forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    public List<String> columnNames() {
        return namesOf(column -> true);
    }

    /** The named columns whose first cells are mostly numbers, or all missing. */
    public List<String> numericColumnNames() {
        return namesOf(column -> column.named() && !column.text());
    }

    public List<String> textColumnNames() {
        return namesOf(column -> column.named() && column.text());
    }

    private List<String> namesOf(Predicate<FileLayout.Column> kind) {
        return layout.columns().stream()
                .filter(kind)
                .map(FileLayout.Column::name)
                .toList();
    }

    /** One of {@link #columnNames}, as numbers. Its first cell that is not a number is reported, with the remedy. */
    public NumberColumn numbers(String name, Consumer<String> onFirstFault) {
        return new NumberColumn(records, layout, indexOf(name), onFirstFault);
    }

    /** One of {@link #columnNames}, as groups. The requested groups are never taken for missing values. */
    public LabelColumn labels(String name, Collection<String> requested) {
        return new LabelColumn(records, indexOf(name), missing, requested, this::note);
    }

    private int indexOf(String name) {
        return Objects.requireNonNull(indexByName.get(name), name);
    }

    /** Moves to the next row; false after the last. */
    public boolean next() {
        while (records.next() && !isEnd()) {
            if (records.line() > layout.headerLine() && isRow()) {
                rows++;
                return true;
            }
        }
        if (rows == 0) {
            throw new UnreadableFileException("The file has column names but no rows of data. Export it again.");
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

    private boolean isRow() {
        if (records.start(records.width()) > records.start(width)) {
            throw new UnreadableFileException(String.format(
                    Locale.ROOT,
                    "Line %d has %d cells, but there are only %d columns. Put quotes around any cell that holds the"
                            + " delimiter, such as \"1,5\", or give --delimiter or --header-line.",
                    records.line(),
                    records.width(),
                    width));
        }
        if (records.width() >= width) {
            return true;
        }
        if (records.width() == 1 && !Amount.of(records.text(0)).isNumber()) {
            note("Line " + records.line() + " was passed over as a remark: " + Quote.of(records.text(0)) + ".");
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
