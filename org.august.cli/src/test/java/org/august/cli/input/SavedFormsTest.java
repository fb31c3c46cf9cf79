package org.august.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.august.cli.input.Reading.DETECT;
import static org.august.cli.input.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One small table, saved in the ways that people save it. Each must read as the table that was typed. */
class SavedFormsTest {
    private static final String CLEAN = "site,Größe\nZürich,1.5\nBern,1234.25\nZürich,-3\nBern,\n";

    private static void assertIsTheTable(Reading reading) {
        assertEquals(List.of("site", "Größe"), reading.names());
        assertEquals(List.of("Zürich", "Bern", "Zürich", "Bern"), reading.labels());
        assertEquals(List.of(1.5, 1234.25, -3.0, Double.NaN), reading.values());
        assertEquals("", reading.fault());
    }

    static Stream<Named<String>> silentForms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                Named.of("clean", CLEAN),
                Named.of("Windows line ends", CLEAN.replace("\n", "\r\n")),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
                Named.of("no last line end", CLEAN.strip()),
                Named.of("semicolons", semicolons),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("bars", CLEAN.replace(',', '|')),
                Named.of("decimal commas", semicolons.replace('.', ',')),
                Named.of("German thousands", semicolons.replace('.', ',').replace("1234", "1.234")),
                Named.of("French thousands", semicolons.replace('.', ',').replace("1234", "1\u202f234")),
                Named.of("Swiss thousands", semicolons.replace("1234", "1'234")),
                Named.of("quoted thousands", CLEAN.replace("1234.25", "\"1,234.25\"")),
                Named.of("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                Named.of("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                Named.of("spaces around quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
                Named.of("single quotes", CLEAN.replaceAll("[^,\n]+", "'$0'")),
                Named.of("stray spaces", CLEAN.replace(",", " ,\u00a0")),
                Named.of("empty rows", "\n" + CLEAN.replace("\n", "\n\n  \n,\n")),
                Named.of("an empty last column", CLEAN.replace("\n", ",\n")),
                Named.of("a delimiter after each value", CLEAN.replaceAll("(?<!e)\n", ",\n")),
                Named.of("decomposed accents", CLEAN.replace("ö", "o\u0308").replaceFirst("ü", "u\u0308")),
                Named.of("a typographic minus", CLEAN.replace('-', '\u2212')),
                Named.of("dollars", CLEAN.replaceAll("(\\d[\\d.]*)", "\\$$1")),
                Named.of("euros", semicolons.replace('.', ',').replaceAll("(\\d)\n", "$1\u00a0€\n")),
                Named.of("percent", CLEAN.replaceAll("(\\d)\n", "$1%\n")));
    }

    @ParameterizedTest
    @MethodSource("silentForms")
    void needsNoRemark(String text) {
        Reading reading = Reading.of(text);
        assertIsTheTable(reading);
        assertEquals("", reading.notes());
    }

    static Stream<Named<String>> preambles() {
        return Stream.of(
                Named.of("a title", "Sizes by site\n"),
                Named.of("a title and an empty row", "Sizes by site\n\n"),
                Named.of("a title as Excel pads it", "Sizes by site,\n,\n"),
                Named.of("a title with a comma", "Sizes, by site\n\n"),
                Named.of("comments", "# exported, unchecked\n# by script\n"),
                Named.of("export details", "Report,Sizes\nExported,2024-01-02\nRows,4\n\n"),
                Named.of("Excel's hint", "sep=,\n"));
    }

    @ParameterizedTest
    @MethodSource("preambles")
    void passesOverWhatStandsAboveTheHeader(String preamble) {
        Reading reading = Reading.of(preamble + CLEAN);
        assertIsTheTable(reading);
        assertMentions(reading.notes(), "line " + (preamble.lines().count() + 1), "--header-line");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void readsUnicode(String encoding, boolean marked) {
        assertIsTheTable(Reading.of(((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(encoding)), DETECT));
    }

    @Test
    void readsWindows1252AndSaysSo() {
        Reading reading = Reading.of(CLEAN.getBytes(Charset.forName("windows-1252")), DETECT);
        assertIsTheTable(reading);
        assertMentions(reading.notes(), "Windows-1252", "--encoding");
    }

    @Test
    void readsAWindows1252ByteAtTheEndOfALongUtf8File() {
        byte[] start = ("site,size\n" + "Zürich,1\n".repeat(50_000) + "Caf?,2").getBytes(UTF_8);
        start[start.length - 3] = (byte) 0xe9;
        List<String> labels = Reading.of(start, DETECT).labels();
        assertEquals(List.of("Zürich", "Café"), labels.stream().distinct().toList());
    }

    @Test
    void readsTheEncodingGiven() {
        Charset cyrillic = Charset.forName("windows-1251");
        ReadOptions options = new ReadOptions(cyrillic, null, null, null, List.of(), null, null);
        assertEquals(
                List.of("Москва"),
                Reading.of("site,size\nМосква,1\n".getBytes(cyrillic), options).labels());
    }

    @Test
    void readsGzip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertIsTheTable(Reading.of(bytes.toByteArray(), DETECT));
    }

    @Test
    void passesOverAFootnoteAndSaysSo() {
        Reading reading = Reading.of(CLEAN + "\nSource: survey\n");
        assertIsTheTable(reading);
        assertMentions(reading.notes(), "Line 7", "Source: survey");
    }

    @Test
    void keepsDelimitersAndLineBreaksInsideQuotes() {
        Reading reading = Reading.of("site,size\n\"a, \"\"b\"\"\nc\",1\nd,2\ne,oops\n");
        assertEquals(List.of("a, \"b\"\nc", "d", "e"), reading.labels());
        assertMentions(reading.fault(), "Line 5");
    }

    @Test
    void takesNoneForAGroupAndNaForNoGroup() {
        assertEquals(
                Arrays.asList("None", null, "1", "1"),
                Reading.of("dose,size\nNone,1\nNA,2\n1.0,3\n1,4\n").labels());
    }

    @Test
    void takesNaForAGroupWhenAskedForByName() {
        TableReader table = Reading.open("region,size\nNA,1\n".getBytes(UTF_8), DETECT);
        LabelColumn regions = table.groups("region", List.of("NA"));
        table.next();
        assertEquals("NA", regions.label());
    }

    @Test
    void pointsOutGroupsThatDifferByASlip() {
        assertMentions(Reading.of("site,size\nBern,1\nbern.,2\n").notes(), "Line 3", "\"bern.\" and \"Bern\"");
    }
}
