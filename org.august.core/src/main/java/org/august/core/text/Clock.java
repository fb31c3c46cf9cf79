package org.august.core.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day or a duration written with colons, such as 13:45, 1:45 PM or 36:10:05.5.
 *
 * @param seconds its length, taking two parts such as 13:45 for hours and minutes
 * @param form how it is written
 */
record Clock(double seconds, Form form) {
    static final int MINUTE = 60;
    static final int HOUR = 3_600;
    static final int DAY = 86_400;

    enum Form {
        /** 13:45, which is hours and minutes, or else minutes and seconds. */
        TWO_PARTS,
        /** 13:45:10. */
        THREE_PARTS,
        /** 13:45.5, which only minutes and seconds can be. */
        STOPWATCH,
        /** 1:45 PM, which only a time of day can be. */
        TWELVE_HOUR
    }

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)([-\u2212])?(\\d{1,6})(?::([0-5]\\d)(?::([0-5]\\d|60))?([.,]\\d{1,9})?)?(?:\\h?([ap])\\.?\\h?m\\.?)?");

    /** The clock reading in a cell; null if it holds none. */
    static @Nullable Clock of(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || (clock.group(3) == null && clock.group(6) == null)) {
            return null;
        }
        int sign = clock.group(1) == null ? 1 : -1;
        long first = Long.parseLong(clock.group(2));
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        int third = clock.group(4) == null ? 0 : Integer.parseInt(clock.group(4));
        double fraction = clock.group(5) == null
                ? 0
                : Double.parseDouble("." + clock.group(5).substring(1));
        double afterHour = second * MINUTE + third + fraction;
        if (clock.group(6) != null) {
            long hour = first % 12 + (clock.group(6).equalsIgnoreCase("p") ? 12 : 0);
            return first <= 12 && sign > 0 ? new Clock(hour * HOUR + afterHour, Form.TWELVE_HOUR) : null;
        }
        if (clock.group(4) == null && clock.group(5) != null) {
            return new Clock(sign * (first * MINUTE + second + fraction), Form.STOPWATCH);
        }
        return new Clock(sign * (first * HOUR + afterHour), clock.group(4) == null ? Form.TWO_PARTS : Form.THREE_PARTS);
    }

    boolean canBeTimeOfDay() {
        return form != Form.STOPWATCH && seconds >= 0 && seconds <= DAY;
    }
}
