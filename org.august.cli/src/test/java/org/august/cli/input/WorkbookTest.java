package org.august.cli.input;

import static org.august.cli.Xlsx.formatted;
import static org.august.cli.Xlsx.number;
import static org.august.cli.Xlsx.text;
import static org.august.cli.input.Reading.DETECT;
import static org.august.cli.input.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.august.cli.Xlsx;
import org.august.core.text.CellKind;
import org.august.core.text.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Day 45322 is 2024-01-31, which is 1706659200 by GNU date. */
class WorkbookTest {
    @TempDir
    Path folder;

    private byte[] bytes(Xlsx book) throws IOException {
        return Files.readAllBytes(book.writeIn(folder));
    }

    private static ReadOptions sheet(String name) {
        return new ReadOptions(null, null, null, null, List.of(), null, name);
    }

    private void assertReads(Xlsx book, String stored, CellKind kind, double value) throws IOException {
        TableReader table = Reading.open(bytes(book.withSheet("s", List.of(text("v"), formatted(stored)))), DETECT);
        ValueColumn values = table.values("v", table.survey("v"), true, fault -> {});
        table.next();
        assertEquals(kind, table.survey("v").kind());
        assertEquals(value, values.value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14                   | 45322               | DATE      | 1706659200
            [$-407]d. mmmm yyyy  | 45322               | DATE      | 1706659200
            14                   | 1                   | DATE      | -2208988800
            22                   | 45322.572916666664  | DATE_TIME | 1706708700
            20                   | 0.57291666666666663 | TIME      | 49500
            h:mm AM/PM           | 0.25                | TIME      | 21600
            [h]:mm               | 1.5                 | DURATION  | 129600
            mm:ss.0              | 7.2337962962963E-4  | DURATION  | 62.5
            0.0 "days";[Red]-0.0 | 45322               | NUMBER    | 45322
            0.00E+00             | 1.234               | NUMBER    | 1.234
            9                    | 0.05                | NUMBER    | 0.05
            """)
    void readsACellByItsFormat(String format, String stored, CellKind kind, double value) throws IOException {
        assertReads(new Xlsx().withFormat(format), stored, kind, value);
    }

    @Test
    void readsTheDatesOfAnOldMac() throws IOException {
        assertReads(new Xlsx().withFormat("14").from1904(), "43860", CellKind.DATE, 1_706_659_200);
    }

    @Test
    void readsATableBelowATitleWithFormulasAndErrors() throws IOException {
        Reading reading = Reading.of(
                bytes(new Xlsx()
                        .withSheet(
                                "s",
                                List.of(
                                        text("Sizes"),
                                        "",
                                        text("site") + text("rate") + text("size"),
                                        text("a, \"b\"\nc") + text("0,5") + number(1.234),
                                        text("d") + text("1,5") + "<c><f>1+1</f><v>2.125</v></c>",
                                        text("d") + text("1,5") + "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                                        text("d") + text("1,5") + "<c><f>1+1</f></c>",
                                        text("d"),
                                        text("d") + text("1,5") + text("oops")))),
                DETECT);
        assertEquals("a, \"b\" c", reading.labels().get(0));
        assertEquals(List.of(1.234, 2.125, Double.NaN, Double.NaN, Double.NaN, Double.NaN), reading.values());
        assertMentions(reading.notes(), "line 3", "#DIV/0!", "cell C7 has no saved result");
        assertMentions(reading.fault(), "Line 9", "oops");
    }

    @Test
    void asksAboutTheDecimalMarkOfTextWhateverTheStoredNumbers() throws IOException {
        byte[] book = bytes(new Xlsx()
                .withSheet("s", List.of(text("a") + text("b"), number(1.5) + text("987"), number(2) + text("1.301"))));
        assertMentions(Reading.of(book, DETECT).fault(), "1.301", "--decimal comma");
        ReadOptions comma = new ReadOptions(null, null, DecimalMark.COMMA, null, List.of(), null, null);
        assertEquals(List.of(987.0, 1301.0), Reading.of(book, comma).values());
        byte[] stored = bytes(new Xlsx().withSheet("s", List.of(text("a"), number(1.5), number(1.301))));
        assertEquals(List.of(1.5, 1.301), Reading.of(stored, comma).values());
    }

    @Test
    void choosesASheetByNameOrNumber() throws IOException {
        byte[] book = bytes(new Xlsx()
                .withSheet("Cover", List.of())
                .withSheet("May", List.of(text("v"), number(5)))
                .withSheet("June", List.of(text("v"), number(6))));
        assertEquals(List.of(5.0), Reading.of(book, DETECT).values());
        assertMentions(Reading.of(book, DETECT).notes(), "\"May\" was read", "--sheet", "\"June\"");
        assertEquals(List.of(6.0), Reading.of(book, sheet("june")).values());
        assertEquals(List.of(6.0), Reading.of(book, sheet("3")).values());
        assertMentions(refusal(book, sheet("July")), "no sheet \"July\"", "\"May\", \"June\"");
        assertMentions(refusal(book, sheet("Cover")), "empty");
    }

    @Test
    void refusesADamagedWorkbook() throws IOException {
        byte[] book = bytes(new Xlsx().withSheet("s", List.of(text("v"), number(1))));
        assertMentions(refusal(Arrays.copyOf(book, book.length - 30), DETECT), "damaged");
        assertMentions(refusal(bytes(new Xlsx().withSheet("s", List.of(text("v"), "<c><v>1</c>"))), DETECT), "damaged");
    }

    private static String refusal(byte[] book, ReadOptions options) {
        return assertThrows(UnreadableFileException.class, () -> Reading.of(book, options))
                .getMessage();
    }
}
