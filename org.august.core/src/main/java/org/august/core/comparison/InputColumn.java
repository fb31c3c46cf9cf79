package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

/**
 * A column of an input table.
 *
 * @param name its name
 * @param kind what it holds
 */
public record InputColumn(String name, Kind kind) {

    /** Refuses null. */
    public InputColumn {
        requireNonNull(name, "name");
        requireNonNull(kind, "kind");
    }

    /**
     * What a column holds. Any kind but {@link #OTHER} can give the groups. Only numbers can give counts, and only they
     * are tested unless the layout is {@link Layout#withEveryKind for every kind}. The kinds after {@link #OTHER} are
     * there since 1.1.
     */
    public enum Kind {
        /** Numbers. */
        NUMBER,
        /** Labels without an order, such as text. */
        CATEGORY,
        /** Anything else, which no comparison can use. */
        OTHER,
        /** Dates. The number of a cell is the seconds from 1970-01-01 to the start of its day. */
        DATE,
        /** Dates with times but no zone. The number of a cell is the seconds since 1970-01-01T00:00. */
        DATE_TIME,
        /** Dates with times and zones. The number of a cell is the seconds since 1970-01-01T00:00 UTC. */
        ZONED_DATE_TIME,
        /** Times of day. The number of a cell is the seconds since midnight. */
        TIME,
        /** Durations. The number of a cell is their seconds. */
        DURATION,
        /** Booleans. The number of a cell is 0 for false and 1 for true. */
        BOOLEAN
    }
}
