package org.august.core.explanation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.format.Times;
import org.august.core.outcome.ValueScale;

/**
 * A step between round points in time, such as the first days of months or the full hours. All values are in the units
 * of a {@link ValueScale}.
 *
 * @param months the step in calendar months, or 0 if it has a fixed length
 * @param millis the fixed length, or the average length of the months
 * @param millisPerUnit the milliseconds in one unit of the scale
 */
record TimeStep(int months, double millis, double millisPerUnit) {
    private static final int[] MONTHS = {12_000, 6000, 2400, 1200, 600, 240, 120, 60, 24, 12, 6, 3, 1};
    private static final int[] DAYS_IN_A_CALENDAR = {14, 7, 2, 1};
    private static final int[] DAYS_OF_A_DURATION = {100_000, 10_000, 2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1};
    private static final int[] MINUTES = {720, 360, 180, 120, 60, 30, 15, 10, 5, 2, 1};
    private static final int[] MILLIS = {30_000, 15_000, 10_000, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1};
    private static final double DAYS_IN_A_MONTH = 365.25 / 12;

    /** Weeks start on Mondays, the first of which was 4 days after 1970-01-01. */
    private static final long FIRST_MONDAY = 4 * Times.DAY;

    /** The steps for values up to a magnitude, from long to short; none if the scale is not one of time. */
    static List<TimeStep> of(ValueScale scale, double magnitude) {
        ValueScale.Type type = scale.type();
        double unit = type == ValueScale.Type.DATE ? Times.DAY : 1;
        List<TimeStep> steps = new ArrayList<>();
        if (type == ValueScale.Type.NUMBER || type == ValueScale.Type.LEVEL || magnitude * unit >= Times.FARTHEST) {
            return steps;
        }
        if (type == ValueScale.Type.DURATION) {
            IntStream.of(DAYS_OF_A_DURATION)
                    .forEach(days -> steps.add(new TimeStep(0, (double) days * Times.DAY, unit)));
        } else if (type != ValueScale.Type.TIME) {
            IntStream.of(MONTHS)
                    .forEach(count -> steps.add(new TimeStep(count, count * DAYS_IN_A_MONTH * Times.DAY, unit)));
            IntStream.of(DAYS_IN_A_CALENDAR)
                    .forEach(days -> steps.add(new TimeStep(0, (double) days * Times.DAY, unit)));
        }
        if (type != ValueScale.Type.DATE) {
            IntStream.of(MINUTES).forEach(minutes -> steps.add(new TimeStep(0, minutes * 60_000.0, unit)));
            IntStream.of(MILLIS).forEach(length -> steps.add(new TimeStep(0, length, unit)));
        }
        return steps;
    }

    /** The length of the step, on average if it is one of months. */
    double length() {
        return millis / millisPerUnit;
    }

    /** The last round point at or before a value, moved on by a number of steps. */
    double point(double value, int steps) {
        double moment = value * millisPerUnit;
        if (months == 0) {
            double origin = millis % (7 * Times.DAY) == 0 ? FIRST_MONDAY : 0;
            return (origin + (Math.floor((moment - origin) / millis) + steps) * millis) / millisPerUnit;
        }
        LocalDateTime time = Times.moment(moment);
        long month = 12L * time.getYear() + time.getMonthValue() - 1;
        LocalDate first = LocalDate.of(0, 1, 1).plusMonths((Math.floorDiv(month, (long) months) + steps) * months);
        return (double) first.toEpochDay() * Times.DAY / millisPerUnit;
    }
}
