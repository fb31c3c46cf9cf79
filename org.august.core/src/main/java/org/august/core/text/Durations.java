package org.august.core.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations that name their units: 1h 30m, 90 min, PT1H30M, and 2 days 03:04:05 as pandas and databases write it. */
final class Durations {
    private static final Pattern PART =
            Pattern.compile("(\\d{1,12}(?:\\.\\d+|,\\d{1,2}(?!\\d))?)\\h?([a-z]+)\\.?,?\\h*");
    private static final Pattern ISO = Pattern.compile("-?P(?=.)(?:[\\d.]+W)?(?:[\\d.]+D)?(?:T(?:[\\d.]+[HMS]){1,3})?");
    private static final Pattern DAYS_AND_CLOCK =
            Pattern.compile("(-?\\d{1,6})(?: days?,? \\+?|\\.)(\\d{1,2}:\\d\\d:\\d\\d(?:\\.\\d+)?)");

    /** 5m may be metres or millions, 3D a film and 20s an age. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?i)[\\d.,]+\\h?[mdw]|\\d*0s");

    private Durations() {}

    /** The seconds in a cell; NaN if it holds no such duration. Months and years have no fixed length, and are none. */
    static double seconds(String text) {
        Matcher days = DAYS_AND_CLOCK.matcher(text);
        if (days.matches()) {
            Clock clock = Clock.of(days.group(2));
            // Python's "-1 day, 23:00:00" is minus one hour, whereas the sign of .NET's -1.23:00:00 covers both parts.
            int clockSign = text.startsWith("-") && !text.contains("day") ? -1 : 1;
            return clock == null
                    ? Double.NaN
                    : Double.parseDouble(days.group(1)) * Clock.DAY + clockSign * clock.seconds();
        }
        String parts =
                (ISO.matcher(text).matches() ? text.replace("P", "").replace("T", "") : text).toLowerCase(Locale.ROOT);
        return parts.startsWith("-") ? -sum(parts.substring(1)) : sum(parts);
    }

    /** Whether the cell would be no duration if the column's other cells were not. */
    static boolean isDoubtful(String text) {
        return DOUBTFUL.matcher(text).matches();
    }

    private static double sum(String parts) {
        Matcher part = PART.matcher(parts);
        double milliseconds = 0;
        double largerUnit = Double.POSITIVE_INFINITY;
        int at = 0;
        do {
            if (!part.region(at, parts.length()).lookingAt()) {
                return Double.NaN;
            }
            double unit = millisecondsIn(part.group(2));
            if (Double.isNaN(unit) || unit >= largerUnit) {
                return Double.NaN;
            }
            milliseconds += Double.parseDouble(part.group(1).replace(',', '.')) * unit;
            largerUnit = unit;
            at = part.end();
        } while (at < parts.length());
        // Rounding to nanoseconds makes 1.1 h tie with 66 min.
        return Math.rint(milliseconds * 1e6) / 1e9;
    }

    private static double millisecondsIn(String unit) {
        return switch (unit) {
            case "w", "wk", "wks", "week", "weeks" -> 7_000.0 * Clock.DAY;
            case "d", "day", "days" -> 1_000.0 * Clock.DAY;
            case "h", "hr", "hrs", "hour", "hours" -> 1_000.0 * Clock.HOUR;
            case "m", "min", "mins", "minute", "minutes" -> 1_000.0 * Clock.MINUTE;
            case "s", "sec", "secs", "second", "seconds" -> 1_000;
            case "ms", "msec", "millisecond", "milliseconds" -> 1;
            default -> Double.NaN;
        };
    }
}
