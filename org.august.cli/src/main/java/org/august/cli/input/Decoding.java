package org.august.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, by what its first bytes show. */
final class Decoding {
    private static final int PEEK_BYTES = 1024;
    private static final int BUFFER_BYTES = 1 << 16;

    /** A file with more control characters than this among its first bytes is not text. */
    private static final int MOST_CONTROL_BYTES = 10;

    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "PK\3\4";

    private record ByteOrderMark(String bytes, Charset charset) {}

    /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
    private static final List<ByteOrderMark> MARKS = List.of(
            new ByteOrderMark("\u00ff\u00fe\0\0", Charset.forName("UTF-32LE")),
            new ByteOrderMark("\0\0\u00fe\u00ff", Charset.forName("UTF-32BE")),
            new ByteOrderMark("\u00ff\u00fe", UTF_16LE),
            new ByteOrderMark("\u00fe\u00ff", UTF_16BE),
            new ByteOrderMark("\u00ef\u00bb\u00bf", UTF_8));

    private Decoding() {}

    static Source open(InputStream bytes, ReadOptions options, Consumer<String> notes) throws IOException {
        InputStream in = new BufferedInputStream(bytes, BUFFER_BYTES);
        String start = peek(in);
        if (start.startsWith(GZIP)) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
            start = peek(in);
        }
        if (start.startsWith(ZIP)) {
            return Workbook.open(in.readAllBytes(), options, notes);
        }
        OtherFormats.refuseBinary(start);
        return new Source(decode(in, start, options.encoding(), notes), null);
    }

    private static Reader decode(InputStream in, String start, @Nullable Charset chosen, Consumer<String> notes)
            throws IOException {
        Charset charset = chosen != null ? chosen : unmarkedCharset(start);
        for (ByteOrderMark mark : MARKS) {
            if (start.startsWith(mark.bytes())) {
                in.skipNBytes(mark.bytes().length());
                charset = mark.charset();
                break;
            }
        }
        if (!charset.equals(UTF_8)) {
            return new InputStreamReader(in, charset);
        }
        if (chosen == null && start.chars().filter(c -> c > 0 && c < '\t').count() > MOST_CONTROL_BYTES) {
            throw new UnreadableFileException(
                    "This does not look like text. Save the table as CSV, or give --encoding.");
        }
        return new TolerantUtf8Reader(
                in,
                () -> notes.accept("Some text is not in the UTF-8 encoding and was read as Windows-1252."
                        + " If names look wrong, give the file's encoding, such as --encoding windows-1251."));
    }

    /** The first bytes, one to a character. */
    private static String peek(InputStream in) throws IOException {
        in.mark(PEEK_BYTES);
        byte[] start = in.readNBytes(PEEK_BYTES);
        in.reset();
        return new String(start, ISO_8859_1);
    }

    /** In UTF-16, digits and separators have a zero byte, always on the same side. */
    private static Charset unmarkedCharset(String start) {
        int[] zerosByParity = new int[2];
        for (int i = 0; i < start.length(); i++) {
            if (start.charAt(i) == 0) {
                zerosByParity[i % 2]++;
            }
        }
        int excess = zerosByParity[1] - zerosByParity[0];
        if (Math.abs(excess) <= start.length() / 4) {
            return UTF_8;
        }
        return excess > 0 ? UTF_16LE : UTF_16BE;
    }
}
