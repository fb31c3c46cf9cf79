package org.august.cli;

import static org.august.cli.Run.CASES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs on files that are awkward to read, and the advice on cells that cannot be. */
class FilesAndAdviceTest {

    private static final String COMPARE = "compare --draws 99 --format json ";
    private static final String NUMBERS = "g,v\na,1\na,2\na,3\nb,4\nb,5\nb,6\nb,";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({
        "spaces.txt --group arm, len 10 10",
        "row-names.tsv --group arm, len 10 10",
        "trailing-minus.csv --group site --column discount, discount 20 20",
        "year-names.csv --column 1960 --versus 2010, 1960 vs 2010 12 12"
    })
    void readsEveryValue(String arguments, String expected) {
        assertEquals(List.of(expected), Run.of(COMPARE + CASES + arguments).each("column", "nX", "nY"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1991-06-26", "06:11", "f", "ND", "<min", "12kg", "3+", "ten", "yes", "Total", "######"})
    void neverAdvisesDroppingAValue(String cell) {
        Run run = Run.on(NUMBERS + cell, "test - --group g");
        run.assertRefused("Line 8", cell);
        assertFalse(run.err().contains("--missing"), run.err());
    }

    @Test
    void givesAdviceThatWorks() {
        Run.on(NUMBERS + "pending", "test - --group g").assertRefused("--missing \"pending\"");
        Run.on(NUMBERS + "pending", "test - --group g --missing pending").assertPrints("3 values");

        Run.on(NUMBERS + "K", COMPARE + "- --group g").assertRefused("--category");
        assertEquals(
                List.of("category 4"),
                Run.on("g,v\n" + "a,1\na,2\nb,3\n".repeat(3) + "b,K", COMPARE + "- --group g --category V")
                        .each("kind", "nY"));

        String dates = "g,v\na,01/02/2024\na,02/02/2024\na,03/02/2024\nb,04/03/2024\nb,05/03/2024\nb,06/03/2024\n";
        Run.on(dates, "test - --group g --column v").assertRefused("august compare");
        Run.on(dates, COMPARE + "- --group g").assertRefused("Line 2", "--date-order dmy");
        assertEquals(
                List.of("v 3"),
                Run.on(dates, COMPARE + "- --group g --date-order dmy").each("column", "nX"));
    }

    @Test
    void checksLimitsAcrossBothFiles() throws IOException {
        Path coarse = file("coarse.csv", "v\n<1\n<1\n2\n3\n");
        Run.of(COMPARE, coarse, file("fine.csv", "v\n<0.1\n0.3\n2\n4\n")).assertRefused("\"<1\"", "value 0.3");
        Run tied = Run.of(COMPARE, coarse, file("fine.csv", "v\n<0.1\n1\n2\n4\n"));
        assertEquals(List.of("4 4"), tied.each("nX", "nY"));
        assertTrue(tied.err().contains("3 values such as \"<1\" tie below"), tied.err());
    }

    @Test
    void pointsOutCategoriesThatTwoFilesSpellDifferently() throws IOException {
        Run run = Run.of(
                COMPARE,
                file("x.csv", "v\n" + "shop\nweb\n".repeat(5)),
                file("y.csv", "v\n" + "SHOP\nweb\n".repeat(5)));
        assertEquals(
                List.of("Note: Column \"v\": \"shop\" and \"SHOP\" count as different. If they are the same, spell them"
                        + " alike."),
                run.err().lines().filter(line -> line.contains("alike")).toList());
    }

    @Test
    void matchesColumnsInAnyLetterCase() throws IOException {
        Run run = Run.of(COMPARE, file("x.csv", "Size\n1\n2\n3\n"), file("y.csv", "SIZE\n2\n3\n4\n5\n"));
        assertEquals(List.of("Size 3 4"), run.each("column", "nX", "nY"));
    }

    @Test
    void refusesALimitAsACountOrInAJointTest() {
        String text = "g,v,n\na,1,2\na,2,3\nb,3,4\nb,4,<5\n";
        Run.on(text, "test - --group g --count n").assertRefused("Line 5", "only a limit");
        Run.on(text, "multivariate - --group g").assertRefused("Line 5", "only a limit");
    }

    @Test
    void comparesTwoSheetsOfOneWorkbook() throws IOException {
        List<String> rows = Stream.concat(
                        Stream.of(Xlsx.text("v")), IntStream.range(0, 6).mapToObj(Xlsx::number))
                .toList();
        Path book = new Xlsx()
                .withSheet("May", rows)
                .withSheet("June", rows.subList(0, 5))
                .writeIn(folder);
        assertEquals(
                List.of("June 4 May 6"),
                Run.of(COMPARE + "--sheet June --sheet May", book, book).each("x", "nX", "y", "nY"));
        Run.of(COMPARE + "--sheet June --sheet May", book).assertRefused("name it twice");
        Run.on(NUMBERS, "test - --group g --sheet 1").assertRefused(".xlsx");
    }

    @Test
    void drawsTheFigureAfterAPipeWasClosed() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        Path figure = folder.resolve("figure.html");
        try (Pipe.SinkChannel sink = pipe.sink()) {
            assertEquals(0, statusWith(Channels.newWriter(sink, StandardCharsets.UTF_8), "--plot=" + figure));
        }
        assertTrue(Files.exists(figure));
    }

    @ParameterizedTest
    @CsvSource({"The pipe is being closed, 0", "Die Pipe wurde beendet, 0", "No space left on device, 2"})
    void tellsAClosedPipeFromAFullDisk(String message, int status) {
        Writer failing = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                throw new IOException(message);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        assertEquals(status, statusWith(failing, "--format=json"));
    }

    private static int statusWith(Writer out, String option) {
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, new PrintWriter(Writer.nullWriter()), false);
        return Main.run(terminal, "test", CASES + "spaces.txt", "--group=arm", option);
    }
}
