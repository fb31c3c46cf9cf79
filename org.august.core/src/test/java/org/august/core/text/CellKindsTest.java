package org.august.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellKindsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06:11            | TIME     | 22260
            6:11:05.5        | TIME     | 22265.5
            12:05 AM         | TIME     | 300
            12:05 pm         | TIME     | 43500
            9 PM             | TIME     | 75600
            36:00:05         | DURATION | 129605
            -0:30:00         | DURATION | -1800
            1:02.5           | DURATION | 62.5
            PT1H30M          | DURATION | 5400
            P1DT2S           | DURATION | 86402
            1h 30m           | DURATION | 5400
            1.1 hours        | DURATION | 3960
            250 ms           | DURATION | 0.25
            2 days 03:00:00  | DURATION | 183600
            -1 day, 23:00:00 | DURATION | -3600
            -1.23:00:00      | DURATION | -169200
            TRUE             | BOOLEAN  | 1
            no               | BOOLEAN  | 0
            0.265-           | NUMBER   | -0.265
            1.234,50-        | NUMBER   | -1234.5
            12,5- €          | NUMBER   | -12.5
            $7-              | NUMBER   | -7
            １２．５           | NUMBER   | 12.5
            12,5 kg          | NUMBER   | 12.5
            """)
    void readsEachKind(String cell, CellKind kind, double value) {
        Read.of(cell, "").assertIs(kind, value, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f r 4 4 f f r 4 f",
                "F M",
                "F",
                "yes no maybe",
                "<18 18-65 >65",
                "<=50 >50",
                "20s 30s 40s 50+",
                "500g 1.2kg",
                "1st 2nd 3rd",
                "1day never always 1day 1day",
                "12.- 5-6"
            })
    void takesCategoriesForText(String cells) {
        assertEquals(CellKind.TEXT, Read.survey(cells.split(" ", -1)).kind());
    }

    @Test
    void takesTwoPartsForMinutesOnlyBesideRaceTimes() {
        Read race = Read.of("59:30", "1:02:03");
        race.assertIs(CellKind.DURATION, 3570, 3723);
        assertTrue(race.notes().contains("as minutes and seconds"), race.notes());
        Read.of("3:45", "12:10", "1:00:00").assertIs(CellKind.DURATION, 225, 730, 3600);
        Read.of("09:30", "09:45", "09:30:15").assertIs(CellKind.TIME, 34_200, 35_100, 34_215);
        Read.of(Read.survey("59:30"), Read.OPEN, "59:30", "1:02:03").assertFails(Fault.MIXED_CLOCKS);
    }

    @Test
    void givesComparedColumnsOneKind() {
        ColumnSurvey flags = Read.survey("0", "1", "1").comparedWith(Read.survey("Y", "N", "N", "N", "Y"));
        Read.of(flags, Read.OPEN, "0", "1", "Y").assertIs(CellKind.BOOLEAN, 0, 1, 1);
        assertEquals(
                CellKind.DATE,
                Read.survey("", "NA").comparedWith(Read.survey("2024-01-31")).kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "#VALUE!", "#NAME?", "#N/A", "#WERT!", "#¡VALOR!", "#ДЕЛ/0!", "#NV", "Err:502"})
    void takesASpreadsheetErrorAsMissingAndSaysSo(String error) {
        Read read = Read.of("1", error, error);
        read.assertIs(CellKind.NUMBER, 1, Double.NaN, Double.NaN);
        assertEquals(
                "Column \"c\" has 2 spreadsheet errors such as \"" + error + "\", which count as missing.",
                read.notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pending    | WORD_FOR_UNKNOWN
            Don't know | WORD_FOR_UNKNOWN
            oops       | OTHER_WORD
            K          | SHORT_CODE
            n.d.       | MAYBE_BEYOND_LIMIT
            TNTC       | MAYBE_BEYOND_LIMIT
            <min       | MAYBE_BEYOND_LIMIT
            Total      | TOTAL
            1991-06-26 | DATE_AMONG_NUMBERS
            06:11      | DATE_AMONG_NUMBERS
            12 kg      | OTHER_UNIT
            ca. 12     | NOT_A_NUMBER
            3+         | NOT_A_NUMBER
            ten        | NOT_A_NUMBER
            "######"   | NOT_A_NUMBER
            """)
    void tellsAStrayValueFromAWordForNoValue(String cell, Fault fault) {
        Read.of("1", "2", cell).assertFails(fault);
    }
}
