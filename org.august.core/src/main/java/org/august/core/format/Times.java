package org.august.core.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Writes dates, times and durations for people: in ISO order, the same in every locale, and no finer than needed. */
public final class Times {
    /** The milliseconds in a day. */
    public static final long DAY = 86_400_000;

    /** Times farther than this many milliseconds from 1970, about 30,000 years, are written as plain numbers. */
    public static final double FARTHEST = 1e15;

    /** A duration is written to this many digits, which hides the round-off of converting it to milliseconds. */
    private static final int DIGITS = 14;

    private static final long[] UNITS = {DAY, 3_600_000, 60_000};
    private static final String[] UNIT_NAMES = {" d", " h", " min"};

    private Times() {}

    /** The day that holds a moment, given in milliseconds since 1970, such as 2024-03-01. */
    public static String date(double millis) {
        return moment(millis).toLocalDate().toString();
    }

    /** A moment in milliseconds since 1970, such as 2024-03-01 14:30 or 2024-03-01 14:30:05.250. */
    public static String dateTime(double millis) {
        return moment(millis).toString().replace('T', ' ');
    }

    /** A time of day in milliseconds since midnight, such as 14:30. The end of the day is 24:00. */
    public static String timeOfDay(double millis) {
        return millis >= DAY
                ? "24:00"
                : moment(Math.max(0, millis)).toLocalTime().toString();
    }

    /** A length of time in milliseconds, such as "2 h 30 min", "1.5 s" or "250 ms". */
    public static String duration(double millis) {
        if (millis < 0) {
            return "-" + duration(-millis);
        }
        if (millis < 1000) {
            return millis == 0 ? "0 s" : Numbers.number(millis, DIGITS) + " ms";
        }
        List<String> parts = new ArrayList<>();
        BigDecimal rest = BigDecimal.valueOf(millis).round(new MathContext(DIGITS));
        for (int i = 0; i < UNITS.length; i++) {
            BigDecimal[] divided = rest.divideAndRemainder(BigDecimal.valueOf(UNITS[i]));
            if (divided[0].signum() > 0) {
                parts.add(Numbers.count(divided[0].longValue()) + UNIT_NAMES[i]);
            }
            rest = divided[1];
        }
        if (rest.signum() > 0) {
            parts.add(rest.movePointLeft(3).stripTrailingZeros().toPlainString() + " s");
        }
        return String.join(" ", parts);
    }

    /** A moment in milliseconds since 1970, to the nearest microsecond, which is what a double holds of today's. */
    public static LocalDateTime moment(double millis) {
        double whole = Math.floor(millis);
        Instant instant = Instant.ofEpochMilli((long) whole).plusNanos(1000 * Math.round(1000 * (millis - whole)));
        return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
}
