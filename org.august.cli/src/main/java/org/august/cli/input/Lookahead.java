package org.august.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** A text whose first lines can be examined before it is read, even on standard input. */
final class Lookahead extends Reader {
    /**
     * Added as a last line. The CSV parser accepts a quote that is never closed and takes the rest of the file for one
     * cell; it then swallows this line too, which gives it away.
     */
    static final char END_MARK = '\uffff';

    /** Reading ahead stops at this many characters, or for very long lines goes on until there are enough lines. */
    private static final int ENOUGH_CHARS = 1 << 18;

    private static final int ENOUGH_LINES = 60;
    private static final int MOST_CHARS = 2 * Records.MAX_LINE_LENGTH;

    private final Reader source;
    private final String head;
    private final Queue<Reader> parts;

    Lookahead(Reader source) throws IOException {
        this.source = source;
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[1 << 14];
        int lines = 0;
        int endOfLastLine = 0;
        int count = 0;
        while (count >= 0 && text.length() < (lines < ENOUGH_LINES ? MOST_CHARS : ENOUGH_CHARS)) {
            count = source.read(chunk);
            for (int i = 0; i < count; i++) {
                if (chunk[i] == '\n' || chunk[i] == '\r') {
                    lines++;
                    endOfLastLine = text.length() + i;
                }
            }
            text.append(chunk, 0, Math.max(count, 0));
        }
        head = count < 0 || endOfLastLine == 0 ? text.toString() : text.substring(0, endOfLastLine);
        parts = new ArrayDeque<>(List.of(new StringReader(text.toString()), source, new StringReader("\n" + END_MARK)));
    }

    /** The first lines. */
    String head() {
        return head;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!parts.isEmpty()) {
            int count = parts.element().read(target, offset, length);
            if (count >= 0) {
                return count;
            }
            parts.remove();
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
