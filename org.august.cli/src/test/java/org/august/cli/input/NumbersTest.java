package org.august.cli.input;

import static org.august.cli.input.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.august.core.text.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static final String AMBIGUOUS = "site;mass\na;987\nb;1.234\n";

    private static Reading withCell(String cell) {
        return Reading.of("site\tsize\na\t1.5\na\t2.5\nb\t" + cell + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +7          | 7
            .5          | 0.5
            5.          | 5
            1.5E-3      | 0.0015
            1,234,567.5 | 1234567.5
            12,34,567   | 1234567
            1 234       | 1234
            (1,234.5)   | -1234.5
            Inf         | Infinity
            -infinity   | -Infinity
            """)
    void readsNumbers(String cell, double expected) {
        assertEquals(expected, withCell(cell).values().get(2));
    }

    @Test
    void agreesWithTheJdkOnRandomDoubles() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertEquals(value, DecimalMark.POINT.parse(Double.toString(value)));
            assertEquals(value, DecimalMark.COMMA.parse(Double.toString(value).replace('.', ',')));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NA", "n/a", "NaN", "NULL", "None", "#N/A", "#DIV/0!", "<NA>", "\\N", "?", ".", "-", "–"})
    void readsMissingValues(String cell) {
        Reading reading = withCell(cell);
        assertEquals(List.of(1.5, 2.5, Double.NaN), reading.values());
        assertEquals("", reading.fault());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pending", "12kg", "<0.1", "1d", "0x10", "1e", "1.2.3", "1,23,4", "2024-01-02"})
    void reportsAStrayWordWithItsLine(String cell) {
        assertMentions(withCell(cell).fault(), "Line 4", '"' + cell + '"', "\"size\"");
    }

    @Test
    void reportsAStrayWordBeyondTheFirstLines() {
        String text = "site,size\n" + "a,1\n".repeat(100_000) + "a,oops\na,2\n";
        assertMentions(Reading.of(text).fault(), "Line 100002", "oops");
    }

    @Test
    void neverTakesAStrayWordForTheHeader() {
        assertMentions(Reading.of("site,size\na,oops\na,1\nb,2\n").fault(), "Line 2", "oops");
        assertMentions(Reading.of("site,size\na,1\n\na,oops\nb,2\nb,3\n").fault(), "Line 4", "--header-line 4");
        assertMentions(Reading.of("size\noops\n1\n2\n").fault(), "Line 2", "oops");
    }

    @Test
    void takesDeclaredWordsAndCodesAsMissing() {
        ReadOptions options = new ReadOptions(null, null, null, null, List.of("Pending", "-999"), null, null);
        assertEquals(
                List.of(1.0, Double.NaN, Double.NaN, Double.NaN),
                Reading.of("site,size\na,1\na,pending\na,-999\na,-999.0\n", options)
                        .values());
    }

    @Test
    void asksWhereTheDecimalMarkIsAmbiguous() {
        assertMentions(Reading.of(AMBIGUOUS).fault(), "Line 3", "1.234", "--decimal");
        assertMentions(Reading.of("site\tmass\na\t3,750\nb\t4,100\n").fault(), "Line 2", "--decimal");
    }

    @ParameterizedTest
    @CsvSource({"POINT,1.234", "COMMA,1234"})
    void followsTheDecimalMarkGiven(DecimalMark mark, double expected) {
        assertEquals(
                List.of(987.0, expected),
                Reading.of(AMBIGUOUS, new ReadOptions(null, null, mark, null, List.of(), null, null))
                        .values());
    }

    @Test
    void takesTheDecimalMarkFromOtherColumns() {
        assertEquals(
                List.of(987.0, 1234.0),
                Reading.of("site;bill;mass\na;39,1;987\nb;40;1.234\n").values());
    }

    @Test
    void takesTheDecimalMarkFromALateCell() {
        List<Double> values = Reading.of("site;size\n" + "a;1\n".repeat(2000) + "a;2,5\na;1,250\n")
                .values();
        assertEquals(List.of(1.0, 2.5, 1.25), values.subList(1999, 2002));
    }

    @Test
    void readsThreeFixedDecimalsAndSaysSo() {
        assertMentions(Reading.of("s;v\na;45.123\n").notes(), "three decimals", "--decimal comma");
        assertEquals(
                List.of(45.123, 7.5), Reading.of("s\tv\na\t45.123\nb\t7.500\n").values());
        assertEquals(
                List.of(45.123, 7.5), Reading.of("s;v\na;45,123\nb;7,500\n").values());
    }

    @Test
    void readsOneColumnWithDecimalCommas() {
        assertEquals(List.of(1.5, 2.25, 3.0), Reading.of("size\n1,5\n2,25\n3\n").values());
    }

    @Test
    void reportsAMixOfDecimalMarksOrUnits() {
        assertMentions(withCell("3,5").fault(), "Line 4", "decimal point");
        assertMentions(withCell("35%").fault(), "Line 4", "percent");
    }
}
