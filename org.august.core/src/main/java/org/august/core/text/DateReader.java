package org.august.core.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/** Reads dates and date-times. Either all times have a zone, or none has. */
final class DateReader extends CellReader {
    private static final String ISO_SHAPE = "0000-00-00T00:00:00";
    private static final int ISO_DATE_LENGTH = 10;

    private final boolean borrowedOrder;
    private final boolean zoned;
    private final boolean hasDeclaredMissing;
    private @Nullable DateOrder order;
    private String orderExample = "";
    private String shortYearExample = "";

    /**
     * Starts a column.
     *
     * @param order null to take that of the first cell that can be read only one way
     * @param borrowedOrder whether the order comes from another column, which the user must then be told
     */
    DateReader(
            @Nullable DateOrder order,
            boolean borrowedOrder,
            boolean zoned,
            MissingSpellings missing,
            BiConsumer<Fault, String> onFirstFault) {
        super(missing, onFirstFault);
        this.order = order;
        this.borrowedOrder = borrowedOrder;
        this.zoned = zoned;
        hasDeclaredMissing = missing.hasDeclared();
    }

    /** 2024-01-31 and 2024-01-31 12:00:00, with or without Z, fill most large files, and are read without a string. */
    @Override
    public double read(char[] chars, int start, int end) {
        boolean utc = end - start == ISO_SHAPE.length() + 1 && chars[end - 1] == 'Z';
        int length = end - start - (utc ? 1 : 0);
        boolean timed = length == ISO_SHAPE.length() && zoned == utc;
        if ((timed || length == ISO_DATE_LENGTH) && !hasDeclaredMissing && hasIsoShape(chars, start, length)) {
            int year = 100 * twoDigits(chars, start) + twoDigits(chars, start + 2);
            int month = twoDigits(chars, start + 5);
            int day = twoDigits(chars, start + 8);
            int hour = timed ? twoDigits(chars, start + 11) : 0;
            int minute = timed ? twoDigits(chars, start + 14) : 0;
            int second = timed ? twoDigits(chars, start + 17) : 0;
            if (year >= 1000
                    && year < 3000
                    && WrittenDate.exists(year, month, day)
                    && hour < 24
                    && minute < 60
                    && second < 60) {
                long days = LocalDate.of(year, month, day).toEpochDay();
                return (double) days * Clock.DAY + (hour * Clock.HOUR + minute * Clock.MINUTE + second);
            }
        }
        return super.read(chars, start, end);
    }

    private static boolean hasIsoShape(char[] chars, int start, int length) {
        for (int i = 0; i < length; i++) {
            char expected = ISO_SHAPE.charAt(i);
            char c = chars[start + i];
            if (expected == '0' ? c < '0' || c > '9' : c != expected && !(expected == 'T' && c == ' ')) {
                return false;
            }
        }
        return true;
    }

    private static int twoDigits(char[] chars, int at) {
        return 10 * (chars[at] - '0') + (chars[at + 1] - '0');
    }

    @Override
    double parse(String text) {
        WrittenDate date = WrittenDate.of(text);
        if (date == null) {
            return fault(Amount.of(text).isNumber() ? Fault.NUMBER_AMONG_DATES : Fault.NOT_A_DATE, text);
        }
        if (date.hasOpenOrder() && order == null) {
            if (date.fits(DateOrder.DMY) != date.fits(DateOrder.MDY)) {
                order = date.fits(DateOrder.DMY) ? DateOrder.DMY : DateOrder.MDY;
            } else if (date.seconds(DateOrder.DMY) != date.seconds(DateOrder.MDY)) {
                return fault(Fault.AMBIGUOUS_DATE, text);
            }
        }
        DateOrder used = order != null ? order : DateOrder.DMY;
        double seconds = date.seconds(used);
        if (Double.isNaN(seconds)) {
            return fault(Fault.OTHER_DATE_ORDER, text);
        }
        if (date.hasTime() && date.hasZone() != zoned) {
            return fault(Fault.MIXED_ZONES, text);
        }
        if (orderExample.isEmpty() && borrowedOrder && date.hasOpenOrder()) {
            orderExample = used.phrase() + ", like the other dates: " + Quoting.cell(text) + " is " + date.day(used);
        }
        if (shortYearExample.isEmpty() && date.hasShortYear()) {
            shortYearExample = Quoting.cell(text) + " is " + date.day(used);
        }
        return seconds;
    }

    @Override
    List<String> spellingNotes() {
        List<String> notes = new ArrayList<>();
        if (!orderExample.isEmpty()) {
            notes.add("was read " + orderExample + ".");
        }
        if (!shortYearExample.isEmpty()) {
            notes.add("has years of two digits, which were read as " + WrittenDate.FIRST_SHORT_YEAR + " to "
                    + (WrittenDate.FIRST_SHORT_YEAR + 99) + ": " + shortYearExample + ".");
        }
        if (zoned) {
            notes.add("has time zones, so its times are compared and shown in UTC.");
        }
        return notes;
    }
}
