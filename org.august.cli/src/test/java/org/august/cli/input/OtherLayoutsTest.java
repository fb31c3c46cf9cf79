package org.august.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.august.cli.input.Reading.DETECT;
import static org.august.cli.input.Reading.assertMentions;
import static org.august.cli.input.Reading.refusalOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not plain CSV, and files that are no tables. */
class OtherLayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "arm len\nA 7.5\nB 14\nA 10\n",
                "arm len\nA 7,5\nB 14,0\nA 10,0\n",
                "  arm    len\r\n  A      7.5  \r\n  B \t  14\r\n  A     10\r\n",
                "# lengths of the teeth\narm len\nA 7.5\nB 14\nA 10\n",
                "\"arm\" \"len\"\n\"1\" \"A\" 7.5\n\"2\" \"B\" 14\n\"3\" \"A\" 10\n",
                "  arm  len\n1   A  7.5\n2   B 14.0\n3   A 10.0\n",
                "arm\tlen\nx\tA\t7.5\ny\tB\t14\nz\tA\t10\n",
                "\"arm\",\"len\"\n\"1\",\"A\",7.5\n\"2\",\"B\",14\n\"3\",\"A\",10\n",
                "\"arm\";\"len\"\n\"1\";\"A\";7,5\n\"2\";\"B\";14\n\"3\";\"A\";10\n"
            })
    void readsSpacesAndRowNames(String text) {
        Reading reading = Reading.of(text);
        assertEquals(List.of("arm", "len"), reading.names());
        assertEquals(List.of("A", "B", "A"), reading.labels());
        assertEquals(List.of(7.5, 14.0, 10.0), reading.values());
    }

    @Test
    void keepsSpacesInsideQuotesAndEmptyCellsBetweenSingleSpaces() {
        assertEquals(
                List.of("New  York", "Bern"),
                Reading.of("city     size\n\"New  York\" 1\nBern  2\n").labels());
        assertEquals(
                List.of(2.0, 3.0, Double.NaN),
                Reading.of("arm age len\nA 1 2\nB  3\nB 4 \n").values());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "body mass\n1 234\n2 345\n",
                "body mass\n1 234,5\n12,5\n",
                "body mass\n12\n13\n",
                "logged at\n2024-01-31 12:00\n2024-02-01 13:00\n",
                "city\nSan Luis Potosi\nRio de Janeiro\n"
            })
    void leavesOneColumnWithSpacesWhole(String text) {
        assertEquals(text.lines().limit(1).toList(), Reading.of(text).names());
    }

    @Test
    void takesNoDecimalCommaForARowName() {
        assertMentions(refusalOf("id,size\n1,1,5\n2,2,5\n3,3,5\n"), "Line 2", "3 cells");
    }

    @Test
    void takesYearsForNamesOnlyAboveOtherValues() {
        String table = "country,1960,2010\nPeru,6.9,2.5\nChad,6.2,6.6\n";
        assertEquals(List.of("country", "1960", "2010"), Reading.of(table).names());
        assertMentions(Reading.of(table).notes(), "years", "--no-header");
        assertEquals(List.of(2.5, 6.6), Reading.of("Source,Survey\n\n" + table).values());
        assertMentions(refusalOf("Ann,1960,2010\nBob,1955,2001\n"), "--no-header");
    }

    @Test
    void findsTheNamesOfATableWithoutNumbers() {
        assertEquals(
                List.of("arm", "sex", "site"),
                Reading.of("Patients,,\narm,sex,site\nA,f,x\nB,m,y\n").names());
    }

    @Test
    void pointsOutARowOfTotals() {
        assertMentions(Reading.of("site,size\na,1\nb,2\nTotal,3\n").notes(), "line 4", "totals");
        assertEquals("", Reading.of("knee,size\nTotal,1\nPartial,2\n").notes());
    }

    static Stream<Arguments> otherFormats() {
        return Stream.of(
                Arguments.of("[{\"a\":1,\"b\":2},{\"a\":3,\"b\":4}]", "JSON"),
                Arguments.of("{\n  \"a\": [1, 2]\n}\n", "JSON"),
                Arguments.of("{\"a\":1,\"b\":2}\r\n{\"a\":3,\"b\":4}\r\n", "JSON"),
                Arguments.of("<?xml version=\"1.0\"?>\n<rows/>", "XML"),
                Arguments.of("\n<!DOCTYPE html><html>", "HTML"),
                Arguments.of("% iris\n\n@RELATION iris\n", "ARFF"),
                Arguments.of("<stata_dta><header><release>118</release>\3\0", "Stata"),
                Arguments.of("r\2\1\0\3\0", "Stata"),
                Arguments.of("PAR1\u0015\4", "Parquet"),
                Arguments.of("ARROW1\0\0", "Arrow"),
                Arguments.of("$FL2@(#) SPSS DATA FILE\2\0", "SPSS"),
                Arguments.of("HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "SAS"),
                Arguments.of("X\n\0\0\0\3", "R data"),
                Arguments.of("\u00d0\u00cf\u0011\u00e0", ".xls"),
                Arguments.of("PK\3\4mimetypeapplication/vnd.oasis.opendocument.spreadsheet", ".ods"),
                Arguments.of("BZh91AY&SY\u0090", "bzip2"));
    }

    @ParameterizedTest
    @MethodSource("otherFormats")
    void refusesOtherFormatsByName(String bytes, String name) {
        assertMentions(
                assertThrows(UnreadableFileException.class, () -> Reading.of(bytes.getBytes(ISO_8859_1), DETECT))
                        .getMessage(),
                name,
                "not read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[site],[size]\n", "PAR1,Größe\n", "ORCID,Größe\n", "{\"run\":7}\nsite,size\n"})
    void takesNoHeaderForASignature(String header) {
        assertEquals(List.of(1.0, 2.0), Reading.of(header + "a,1\nb,2\n").values());
    }
}
