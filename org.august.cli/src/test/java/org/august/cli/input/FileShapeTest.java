package org.august.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.august.cli.input.Reading.DETECT;
import static org.august.cli.input.Reading.assertMentions;
import static org.august.cli.input.Reading.refusalOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FileShapeTest {
    private static ReadOptions headerOn(int line) {
        return new ReadOptions(null, null, null, line, List.of(), null, null);
    }

    @Test
    void tellsNumericColumnsFromText() {
        String text = ",id,size,blank,mostly\n0,a1,1,,1\n1,a2,2,,low\n2,a3,3,NA,low\n";
        TableReader table = Reading.open(text.getBytes(UTF_8), DETECT);
        assertEquals(List.of("column1"), table.unnamedColumnNames());
        assertEquals(
                List.of("id"),
                table.columnNames().stream()
                        .filter(name -> table.survey(name).isText())
                        .toList());
    }

    @Test
    void renamesARepeatedColumn() {
        Reading reading = Reading.of("size,size\n1,2\n");
        assertEquals(List.of("size", "size (column2)"), reading.names());
        assertMentions(reading.notes(), "Two columns");
    }

    @Test
    void asksWhenTheFirstLineLooksLikeData() {
        String text = "country,2020\nPeru,1\nChad,2\n";
        assertMentions(refusalOf(text), "--no-header", "--header-line 1");
        assertEquals(List.of("country", "2020"), Reading.of(text, headerOn(1)).names());
        Reading headless = Reading.of(text, headerOn(ReadOptions.NO_HEADER));
        assertEquals(List.of("column1", "column2"), headless.names());
        assertEquals(List.of(2020.0, 1.0, 2.0), headless.values());
    }

    @Test
    void takesAbsentCellsAsMissingAndSaysSo() {
        Reading reading = Reading.of("site,age,size\na,1,2\nb,3\nb,4,5\n");
        assertEquals(List.of(2.0, Double.NaN, 5.0), reading.values());
        assertMentions(reading.notes(), "Line 3", "fewer cells");
    }

    @Test
    void refusesARowWithTooManyCells() {
        assertMentions(refusalOf("site,size\na,1\na,2\nb,1,234\n"), "Line 4", "3 cells", "--delimiter");
        assertMentions(refusalOf("site,size\na,1,5\na,2,5\nb,3,5\n"), "Line 2", "3 cells");
    }

    @Test
    void refusesAQuoteThatIsNeverClosed() {
        assertMentions(refusalOf("size,note\n1,ok\n2,\"5 inch\n3,ok\n"), "Line 3", "quotation mark");
        assertMentions(refusalOf("size,note\n1,ok\n2,\"5\" inch\n3,ok\n"), "Line 3", "quotation mark");
    }

    @Test
    void refusesWhatHoldsNoTable() {
        assertMentions(refusalOf(""), "empty");
        assertMentions(refusalOf("site,size\n"), "no rows");
        assertMentions(refusalOf("PK\3\4binary"), "Excel", "CSV");
        assertMentions(refusalOf("\1\2x".repeat(20)), "not look like text");
    }

    @Test
    void refusesLinesBeyondTheLimits() {
        String longCell = "x".repeat(Records.MAX_LINE_LENGTH + 1);
        assertMentions(refusalOf("site,size\na,1\n" + longCell), "Line 3", "4,000,000 characters");
        assertMentions(refusalOf("a,".repeat(Records.MAX_CELLS + 1)), "Line 1", "100,000 columns");
    }
}
