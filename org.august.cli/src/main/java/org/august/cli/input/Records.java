package org.august.cli.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A cursor over the records of delimited text. Cells are trimmed, and stay characters until someone asks for one. */
final class Records {
    static final int MAX_LINE_LENGTH = 4_000_000;
    static final int MAX_CELLS = 100_000;

    private final Iterator<Boolean> parser;
    private final Collector collector = new Collector();
    private char[] chars = new char[1024];
    /** Cell i lies between bounds[i] and bounds[i + 1]. */
    private int[] bounds = new int[64];

    private int width;
    private int lineLength;

    Records(Reader text, char delimiter) {
        boolean aligned = delimiter == Delimiters.RUN_OF_SPACES;
        parser = CsvReader.builder()
                .fieldSeparator(aligned ? ' ' : delimiter)
                .trimWhitespacesAroundQuotes(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(MAX_LINE_LENGTH)
                .build(collector, aligned ? new SingleSpaces(text) : text)
                .iterator();
    }

    /** Moves to the next record that holds anything. */
    boolean next() {
        try {
            while (parser.hasNext()) {
                parser.next();
                if (bounds[width] > 0) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException e) {
            throw explained(e);
        }
    }

    /** The parser wraps whatever is thrown inside it, and tells its own two faults apart only in words. */
    private RuntimeException explained(CsvParseException wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        if (wrapper.getCause() instanceof CsvParseException fault) {
            return String.valueOf(fault.getMessage()).contains("buffer size")
                    ? lineTooLong()
                    : new StrayQuoteException(line());
        }
        return wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }

    private UnreadableFileException lineTooLong() {
        return new UnreadableFileException(String.format(
                Locale.ROOT,
                "Line %d is longer than the limit of %,d characters. Look there for a quotation mark that is never"
                        + " closed, and check that the file has one row on each line.",
                line(),
                MAX_LINE_LENGTH));
    }

    /** The line on which the record starts, counted from 1. */
    long line() {
        return collector.line();
    }

    int width() {
        return width;
    }

    char[] chars() {
        return chars;
    }

    /** Where a cell starts in {@link #chars}. A cell beyond the record's width is empty. */
    int start(int cell) {
        return bounds[Math.min(cell, width)];
    }

    int end(int cell) {
        return start(cell + 1);
    }

    String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    List<String> texts() {
        return IntStream.range(0, width).mapToObj(this::text).toList();
    }

    private void add(char[] source, int from, int to) {
        lineLength += to - from + 1;
        if (lineLength > MAX_LINE_LENGTH + 1) {
            throw lineTooLong();
        }
        if (width == MAX_CELLS) {
            throw new UnreadableFileException(String.format(
                    Locale.ROOT,
                    "Line %d has more than the limit of %,d columns. Split the file, or, if a sample runs along the"
                            + " line, put one value on each line.",
                    line(),
                    MAX_CELLS));
        }
        int start = from;
        int end = to;
        while (start < end && isPadding(source[start])) {
            start++;
        }
        while (start < end && isPadding(source[end - 1])) {
            end--;
        }
        if (end - start >= 2 && source[start] == '\'' && source[end - 1] == '\'') {
            start++;
            end--;
        }
        append(source, start, end - start);
    }

    private void append(char[] source, int start, int length) {
        int used = bounds[width];
        if (used + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (used + length));
        }
        if (width + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(source, start, chars, used, length);
        bounds[++width] = used + length;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    private final class Collector extends AbstractBaseCsvCallbackHandler<Boolean> {
        long line() {
            return getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long startingLineNumber) {
            width = 0;
            lineLength = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            add(buffer, offset, offset + length);
        }

        @Override
        protected Boolean buildRecord() {
            return true;
        }
    }
}
