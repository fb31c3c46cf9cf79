package org.august.core.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time and a zone, as it is written. DateTimeFormatter is not used, as it needs the pattern in
 * advance and throws for every cell that has another.
 */
final class WrittenDate {
    /** A year of two digits is one of the hundred that start here, as in Windows. */
    static final int FIRST_SHORT_YEAR = 1950;

    private static final int LONGEST = 80;
    private static final String YEAR = "(?<y>[12]\\d{3}|9999|0001)";
    private static final String ANY_YEAR = "(?<y>[12]\\d{3}|9999|\\d\\d)";
    private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th|er)?";
    private static final String NAME = "(?<m>\\p{L}{3,10})\\.?";

    /** Spellings that show which field is which. */
    private static final List<Pattern> CLEAR = List.of(
            start(YEAR + "(?:[-/]|[.\u5e74\ub144] ?)(?<m>\\d\\d?)(?:[-/]|[.\u6708\uc6d4] ?)" + DAY
                    + "[.\u65e5\uc77c]?"),
            start(DAY + "\\.?(?: de | of |[-/ ])?" + NAME + "(?: de |, |[-/ ])?" + ANY_YEAR),
            start(NAME + "[-/ ]" + DAY + "(?:, ?|[-/ ])" + ANY_YEAR),
            start(YEAR + "[-/ ]" + NAME + "[-/ ]" + DAY));

    /** A whole month, which is read as its first day. */
    private static final List<Pattern> MONTHS = List.of(
            Pattern.compile(YEAR + "[-/\u5e74](?<m>\\d\\d|\\d(?=\u6708))\u6708?"),
            Pattern.compile("(?<m>\\d\\d)[-/]" + YEAR),
            Pattern.compile(NAME + "[- ]" + YEAR));

    /** With points or dashes, a short year needs two digits in each field, so that version 1.2.10 is no date. */
    private static final Pattern OPEN_ORDER =
            start("(?=\\d+/|\\d\\d.\\d\\d|.*?\\d{4})(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?([12]\\d{3}|9999|\\d\\d)");

    private static final Pattern WEEKDAY = Pattern.compile("(?i)(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? ");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\p{L}{3}) +(\\d\\d?) (\\d\\d:\\d\\d.*) (\\d{4})");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(.*)");
    private static final Pattern TIME = Pattern.compile("(?i)(?:T|_|:|,?\\h+(?:at |- )?)"
            + "(\\d\\d?(?::\\d\\d){0,2}(?:[.,]\\d+)?(?:\\h?[ap]\\.?\\h?m\\b\\.?)?)\\h*(.*)");

    /** Year, month and day; or, if the order is open, the fields as they stand. */
    private final int[] fields;

    private final boolean openOrder;
    private final boolean shortYear;
    private boolean wholeMonth;
    private double time = Double.NaN;
    private @Nullable ZoneId zone;

    private WrittenDate(int[] fields, boolean openOrder, boolean shortYear) {
        this.fields = fields;
        this.openOrder = openOrder;
        this.shortYear = shortYear;
    }

    private static Pattern start(String date) {
        return Pattern.compile(date + "(?!\\d)");
    }

    /** The date in a cell; null if it holds none in any order. */
    static @Nullable WrittenDate of(String cell) {
        WrittenDate date = cell.length() > LONGEST ? null : parse(cell);
        if (date == null && cell.length() <= LONGEST) {
            String usual = rearranged(cell);
            date = usual.equals(cell) ? null : parse(usual);
        }
        return date != null && (date.fits(DateOrder.DMY) || date.fits(DateOrder.MDY) || date.fits(DateOrder.YMD))
                ? date
                : null;
    }

    /** Drops a weekday, and respells Jan 31 12:00:00 UTC 2024 and 20240131T120000. */
    private static String rearranged(String cell) {
        Matcher weekday = WEEKDAY.matcher(cell);
        String text = weekday.lookingAt() ? cell.substring(weekday.end()) : cell;
        Matcher yearLast = YEAR_LAST.matcher(text);
        if (yearLast.matches()) {
            return yearLast.replaceFirst("$1 $2 $4 $3");
        }
        Matcher compact = COMPACT.matcher(text);
        return compact.matches() ? compact.replaceFirst("$1-$2-$3T$4:$5:$6$7") : text;
    }

    private static @Nullable WrittenDate parse(String text) {
        Matcher open = OPEN_ORDER.matcher(text);
        if (open.lookingAt()) {
            int[] fields = {field(open.group(1)), field(open.group(3)), field(open.group(4))};
            return new WrittenDate(fields, true, open.group(4).length() == 2).withTime(text.substring(open.end()));
        }
        for (Pattern spelling : CLEAR) {
            Matcher date = spelling.matcher(text);
            if (date.lookingAt()) {
                return inClearOrder(date, field(date.group("d"))).withTime(text.substring(date.end()));
            }
        }
        for (Pattern spelling : MONTHS) {
            Matcher month = spelling.matcher(text);
            if (month.matches()) {
                WrittenDate date = inClearOrder(month, 1);
                date.wholeMonth = true;
                return date;
            }
        }
        return null;
    }

    private static WrittenDate inClearOrder(Matcher date, int day) {
        int[] fields = {field(date.group("y")), field(date.group("m")), day};
        return new WrittenDate(fields, false, date.group("y").length() == 2);
    }

    private static int field(String text) {
        return Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : MonthNames.number(text);
    }

    /** Adds what follows the date; null if that is no time. */
    private @Nullable WrittenDate withTime(String rest) {
        if (rest.isEmpty()) {
            return this;
        }
        Matcher parts = TIME.matcher(rest);
        Clock clock = parts.matches() ? Clock.of(parts.group(1)) : null;
        if (clock == null || !clock.canBeTimeOfDay()) {
            return null;
        }
        time = clock.seconds();
        if (parts.group(2).isEmpty()) {
            return this;
        }
        zone = Zones.of(parts.group(2));
        return zone == null ? null : this;
    }

    /** The day if the fields are in this order, which counts only where the order is open; null if there is none. */
    @Nullable
    LocalDate day(DateOrder order) {
        if (!openOrder) {
            return day(fields[0], fields[1], fields[2]);
        }
        return switch (order) {
            case DMY -> day(fields[2], fields[1], fields[0]);
            case MDY -> day(fields[2], fields[0], fields[1]);
            case YMD -> shortYear ? day(fields[0], fields[1], fields[2]) : null;
        };
    }

    private @Nullable LocalDate day(int writtenYear, int month, int day) {
        int year = shortYear ? FIRST_SHORT_YEAR + Math.floorMod(writtenYear - FIRST_SHORT_YEAR, 100) : writtenYear;
        return exists(year, month, day) ? LocalDate.of(year, month, day) : null;
    }

    static boolean exists(int year, int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    }

    boolean fits(DateOrder order) {
        return day(order) != null;
    }

    /** Seconds from 1970 if the fields are in this order; NaN if there is no such day. */
    double seconds(DateOrder order) {
        LocalDate day = day(order);
        if (day == null) {
            return Double.NaN;
        }
        double sinceMidnight = hasTime() ? time : 0;
        long offset = zone == null
                ? 0
                : day.atStartOfDay()
                        .plusSeconds((long) sinceMidnight)
                        .atZone(zone)
                        .getOffset()
                        .getTotalSeconds();
        // The fraction is added last, so that one instant gives one number in every zone.
        double whole = Math.floor(sinceMidnight);
        return (day.toEpochDay() * Clock.DAY - offset + whole) + Math.rint((sinceMidnight - whole) * 1e9) / 1e9;
    }

    boolean hasOpenOrder() {
        return openOrder;
    }

    boolean hasShortYear() {
        return shortYear;
    }

    boolean isWholeMonth() {
        return wholeMonth;
    }

    boolean hasTime() {
        return !Double.isNaN(time);
    }

    boolean hasZone() {
        return zone != null;
    }
}
