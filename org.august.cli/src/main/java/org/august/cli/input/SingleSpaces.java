package org.august.cli.input;

import java.io.IOException;
import java.io.Reader;

/** Text whose columns are aligned, with one space left between its cells and none at the ends of a line. */
final class SingleSpaces extends Reader {
    private final Reader source;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int end;
    private boolean quoted;
    private boolean inLine;
    private boolean spaceOwed;
    /** A quotation mark opens a quote only at the start of a cell, or doubled; the one in 5" does not. */
    private boolean quoteCounts = true;

    SingleSpaces(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && fill()) {
            char c = buffer[position];
            boolean lineEnd = !quoted && (c == '\n' || c == '\r');
            if (!quoted && (c == ' ' || c == '\t')) {
                spaceOwed = inLine;
                position++;
            } else if (spaceOwed && !lineEnd) {
                spaceOwed = false;
                quoteCounts = true;
                target[offset + count++] = ' ';
            } else {
                spaceOwed = false;
                inLine = !lineEnd;
                boolean quote = c == '"' && (quoted || quoteCounts);
                quoted ^= quote;
                quoteCounts = quote || lineEnd;
                target[offset + count++] = c;
                position++;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean fill() throws IOException {
        while (position == end) {
            position = 0;
            end = source.read(buffer);
        }
        return end > 0;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
