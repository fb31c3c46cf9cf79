package org.august.core.outcome;

import java.util.List;
import java.util.Objects;
import org.august.core.format.Numbers;
import org.august.core.format.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of an ordered column stand for. Tests see only their order; findings, regions and axes use the scale
 * to show dates, times or levels in their place.
 *
 * @since 1.1
 */
public final class ValueScale {

    /** How values are turned into numbers. */
    public enum Type {
        /** The values are numbers. */
        NUMBER,
        /** Days since 1970-01-01. */
        DATE,
        /** Milliseconds since 1970-01-01 00:00, in no time zone. */
        DATE_TIME,
        /** Milliseconds since 1970-01-01 00:00 UTC. */
        INSTANT,
        /** Milliseconds since midnight. */
        TIME,
        /** A length of time in milliseconds. */
        DURATION,
        /** The position of a level in its list, from 0. */
        LEVEL
    }

    /** Plain numbers. */
    public static final ValueScale NUMBERS = new ValueScale(Type.NUMBER, List.of(), "", "");

    /** Days since 1970-01-01. */
    public static final ValueScale DATES = new ValueScale(Type.DATE, List.of(), "", "");

    /** Milliseconds since 1970-01-01 00:00, in no time zone. */
    public static final ValueScale DATE_TIMES = new ValueScale(Type.DATE_TIME, List.of(), "", "");

    /** Milliseconds since 1970-01-01 00:00 UTC, for values that have a time zone. */
    public static final ValueScale INSTANTS = new ValueScale(Type.INSTANT, List.of(), "", "");

    /** Milliseconds since midnight. */
    public static final ValueScale TIMES = new ValueScale(Type.TIME, List.of(), "", "");

    /** Lengths of time in milliseconds. */
    public static final ValueScale DURATIONS = new ValueScale(Type.DURATION, List.of(), "", "");

    private final Type type;
    private final List<String> levels;
    private final String belowLimit;
    private final String aboveLimit;

    private ValueScale(Type type, List<String> levels, String belowLimit, String aboveLimit) {
        this.type = Objects.requireNonNull(type, "type");
        this.levels = List.copyOf(levels);
        this.belowLimit = Objects.requireNonNull(belowLimit, "belowLimit");
        this.aboveLimit = Objects.requireNonNull(aboveLimit, "aboveLimit");
    }

    /**
     * Returns the scale on which the value i stands for level i of an ordered list, from 0.
     *
     * @throws IllegalArgumentException if there are no levels
     */
    public static ValueScale levels(List<String> lowestFirst) {
        if (lowestFirst.isEmpty()) {
            throw new IllegalArgumentException("An ordered scale needs at least one level.");
        }
        return new ValueScale(Type.LEVEL, lowestFirst, "", "");
    }

    /**
     * Returns this scale with names for the two infinities, which then stand for values beyond the limits of measurement.
     *
     * @param below the name of minus infinity, such as "&lt;0.5"; empty for none
     * @param above the name of infinity, such as "&gt;100"; empty for none
     */
    public ValueScale withLimits(String below, String above) {
        return new ValueScale(type, levels, below, above);
    }

    /** Returns how values are turned into numbers. */
    public Type type() {
        return type;
    }

    /** Returns the levels from low to high; empty unless the type is {@link Type#LEVEL}. */
    public List<String> levels() {
        return levels;
    }

    /** Returns the kind of values as scripts name it: number, date, time or ordered. */
    public String kind() {
        return switch (type) {
            case NUMBER -> "number";
            case DATE, DATE_TIME, INSTANT -> "date";
            case TIME, DURATION -> "time";
            case LEVEL -> "ordered";
        };
    }

    /** Returns whether a value stands for those beyond a limit of measurement. */
    public boolean isBeyondLimit(double value) {
        return Double.isInfinite(value) && !(value < 0 ? belowLimit : aboveLimit).isEmpty();
    }

    /** Returns what a value stands for, such as "16.5", "2024-03-01", "2 h 30 min" or "agree". */
    public String name(double value) {
        if (isBeyondLimit(value)) {
            return value < 0 ? belowLimit : aboveLimit;
        }
        double millis = type == Type.DATE ? value * Times.DAY : value;
        if (!(Math.abs(millis) < Times.FARTHEST)) {
            return Numbers.number(value);
        }
        return switch (type) {
            case NUMBER -> Numbers.number(value);
            case DATE -> Times.date(millis);
            case DATE_TIME -> Times.dateTime(millis);
            case INSTANT -> Times.dateTime(millis) + " UTC";
            case TIME -> Times.timeOfDay(millis);
            case DURATION -> Times.duration(millis);
            case LEVEL -> levels.get((int) Math.max(0, Math.min(levels.size() - 1, Math.round(value))));
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueScale scale && parts().equals(scale.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ValueScale" + parts();
    }

    private List<Object> parts() {
        return List.of(type, levels, belowLimit, aboveLimit);
    }
}
