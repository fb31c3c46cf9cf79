package org.august.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected seconds are from GNU date: {@code date -ud 2024-01-31 +%s}. */
class DatesTest {
    private static final double JANUARY_2 = 1_704_153_600;
    private static final double JANUARY_31 = 1_706_659_200;
    private static final double FEBRUARY_1 = 1_706_745_600;
    private static final double AFTERNOON = 1_706_708_700;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "2024.01.31",
                "2024. 1. 31.",
                "2024年1月31日",
                "2024년 1월 31일",
                "31/01/2024",
                "1/31/2024",
                "31.1.2024",
                "31-01-2024",
                "1/31/24",
                "31 Jan 2024",
                "31-Jan-24",
                "31JAN2024",
                "January 31st, 2024",
                "Jan. 31 2024",
                "Wednesday, January 31, 2024",
                "2024-Jan-31",
                "31. Januar 2024",
                "31 janv. 2024",
                "31 de enero de 2024"
            })
    void readsDates(String cell) {
        Read.of(cell, "NA").assertIs(CellKind.DATE, JANUARY_31, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31T13:45", "2024-01-31 13:45:00", "2024-01-31 13:45:00.000", "1/31/2024 1:45 PM",
                "31.01.2024, 13:45", "31JAN2024:13:45:00", "Jan 31, 2024 at 1:45 p.m.", "20240131T134500"
            })
    void readsDateTimes(String cell) {
        Read.of(cell).assertIs(CellKind.DATE_TIME, AFTERNOON);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31T13:45:00Z",
                "2024-01-31 13:45:00+00",
                "2024-01-31T19:15:00+05:30",
                "2024-01-31 08:45 -0500",
                "2024-01-31T14:45+01:00[Europe/Berlin]",
                "2024-01-31 14:45 Europe/Berlin",
                "2024-01-31 13:45:00 UTC",
                "Wed, 31 Jan 2024 13:45:00 GMT",
                "Wed Jan 31 14:45:00 CET 2024",
                "31/Jan/2024:13:45:00 +0000",
                "Wed Jan 31 2024 14:45:00 GMT+0100 (Central European Standard Time)",
                "2024-02-01T00:45:00+11:00"
            })
    void readsInstants(String cell) {
        Read read = Read.of(cell);
        read.assertIs(CellKind.ZONED_DATE_TIME, AFTERNOON);
        assertTrue(read.notes().contains("UTC"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02", "02/2024", "Feb 2024", "2024年2月"})
    void readsAMonthAsItsFirstDay(String cell) {
        Read.of(cell).assertIs(CellKind.DATE, FEBRUARY_1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.2.10", "2024-02-30", "10.0.0.1", "12 Main 2024", "555-12-1234", "2024-01-31 late", "3-4"})
    void takesOtherTextForNoDate(String cell) {
        assertEquals(CellKind.TEXT, Read.survey(cell).kind());
    }

    @Test
    void takesSeasonsForText() {
        assertEquals(CellKind.TEXT, Read.survey("2010-11", "2011-12", "2012-13").kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"uuuu-MM-dd HH:mm:ss", "dd/MM/uuuu HH:mm:ss", "M/d/uuuu h:mm:ss a", "d MMMM uuuu H:mm:ss"})
    void agreesWithTheJdkOnRandomTimes(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        double[] seconds = new Random(1)
                .longs(300, -3_000_000_000L, 3_000_000_000L)
                .asDoubleStream()
                .toArray();
        String[] cells = new String[seconds.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = format.format(LocalDateTime.ofEpochSecond((long) seconds[i], 0, ZoneOffset.UTC));
        }
        Read.of(cells).assertIs(CellKind.DATE_TIME, seconds);
    }

    @Test
    void neverGuessesTheOrderOfDayAndMonth() {
        Read.of("01/02/2024", "03/04/2024").assertFails(Fault.AMBIGUOUS_DATE);
        Read.of("01/02/2024", "31/01/2024").assertIs(CellKind.DATE, FEBRUARY_1, JANUARY_31);
        Read.of("01/02/2024", "01/31/2024").assertIs(CellKind.DATE, JANUARY_2, JANUARY_31);
        Read.of("30/01/2024", "31/01/2024", "01/31/2024").assertFails(Fault.OTHER_DATE_ORDER);
    }

    @Test
    void followsTheOrderGiven() {
        Conventions monthFirst = new Conventions(null, DateOrder.MDY, DateOrder.DMY, true);
        Read.of(Read.survey("01/02/2024"), monthFirst, "01/02/2024").assertIs(CellKind.DATE, JANUARY_2);
        Read.of(Read.survey("31/01/2024"), monthFirst, "31/01/2024").assertFails(Fault.OTHER_DATE_ORDER);
    }

    @Test
    void takesTheOrderFromOtherDatesAndSaysSo() {
        ColumnSurvey open = Read.survey("01/02/2024");
        ColumnSurvey dayFirst = Read.survey("31/01/2024");
        assertEquals(DateOrder.DMY, ColumnSurvey.usualOrder(List.of(open, dayFirst)));
        assertNull(ColumnSurvey.usualOrder(List.of(dayFirst, Read.survey("01/31/2024"))));
        Read read = Read.of(open.comparedWith(dayFirst), Read.OPEN, "01/02/2024");
        read.assertIs(CellKind.DATE, FEBRUARY_1);
        assertTrue(read.notes().contains("day first"), read.notes());
    }

    @Test
    void readsYearsOfTwoDigitsAndSaysHow() {
        Read yearLast = Read.of("31/01/24", "01/02/24");
        yearLast.assertIs(CellKind.DATE, JANUARY_31, FEBRUARY_1);
        assertTrue(yearLast.notes().contains("\"31/01/24\" is 2024-01-31"), yearLast.notes());
        Read.of("24/01/31", "24/02/01").assertIs(CellKind.DATE, JANUARY_31, FEBRUARY_1);
        Read.of("01-Jan-70").assertIs(CellKind.DATE, 0);
    }

    @Test
    void reportsWhatCannotBeRanked() {
        Read.of("2024-01-31T13:45:00Z", "2024-01-31T13:45:00").assertFails(Fault.MIXED_ZONES);
        Read.of("2024-01-30", "2024-01-31", "2023-02-29").assertFails(Fault.NOT_A_DATE);
        Read.of("2024-01-30", "2024-01-31", "45322").assertFails(Fault.NUMBER_AMONG_DATES);
        Read.of("2024-01-30", "2024-01-31", "0000-00-00").assertFails(Fault.WORD_FOR_UNKNOWN);
    }
}
