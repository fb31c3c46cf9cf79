package org.august.core.data;

import java.util.Optional;

/**
 * A column's scale of measurement: what its cells stand for. Whatever the scale, a pass turns each cell into a double,
 * so that one kind of sample serves them all.
 */
public enum Scale {
    /** Numbers, in their usual order. */
    NUMBER("numbers"),
    /** Days since 1970-01-01. */
    DATE("dates"),
    /** Milliseconds since the start of 1970, on the clock of an unknown place. */
    DATE_TIME("dates with times"),
    /** Milliseconds since the start of 1970 in UTC. */
    ZONED_DATE_TIME("dates with times and zones"),
    /** Milliseconds since midnight. */
    TIME("times of day"),
    /** Milliseconds. */
    DURATION("durations"),
    /** 0 for false and 1 for true. */
    BOOLEAN("booleans"),
    /** Labels in an order that the user gave, numbered from 0 in that order. */
    ORDERED("ordered text"),
    /** Labels without an order, numbered from 0 as they turn up. */
    CATEGORY("text"),
    /** Anything that no role accepts. */
    UNSUPPORTED("values of a type that cannot be compared");

    private static final double SECONDS_PER_DAY = 86_400;
    private static final double MILLISECONDS_PER_SECOND = 1_000;

    private final String contents;

    Scale(String contents) {
        this.contents = contents;
    }

    /** Says what a column on this scale holds, for a message. */
    public String contents() {
        return contents;
    }

    /** Returns whether the cells are labels, and not numbers. */
    public boolean hasLabels() {
        return this == ORDERED || this == CATEGORY;
    }

    /** Returns whether the values are points in the calendar. */
    public boolean isDate() {
        return this == DATE || this == DATE_TIME || this == ZONED_DATE_TIME;
    }

    /**
     * Returns the scale on which a column on this one can be compared with a column on another. Times with and without a
     * zone have none, since nobody knows how many hours lie between their clocks.
     */
    public Optional<Scale> sharedWith(Scale other) {
        if (this == other || widensTo(other)) {
            return Optional.of(other);
        }
        return other.widensTo(this) ? Optional.of(this) : Optional.empty();
    }

    private boolean widensTo(Scale wider) {
        return switch (this) {
            case DATE -> wider == DATE_TIME;
            case BOOLEAN -> wider.hasLabels();
            case CATEGORY -> wider == ORDERED;
            default -> false;
        };
    }

    /** Converts the number of a cell, which is in seconds for every kind of time, to this scale's unit. */
    double fromCell(double number) {
        return switch (this) {
            case DATE -> number / SECONDS_PER_DAY;
            case DATE_TIME, ZONED_DATE_TIME, TIME, DURATION -> number * MILLISECONDS_PER_SECOND;
            default -> number;
        };
    }
}
