package org.august.core.text;

/** What the cells of a column hold, and the number that a {@link CellReader} makes of each. */
public enum CellKind {
    /** The number itself. A value below or above a limit, such as {@code <0.5}, is minus or plus infinity. */
    NUMBER,
    /** Seconds from 1970-01-01T00:00 to the start of the day. */
    DATE,
    /** Seconds from 1970-01-01T00:00 to the date and time as they are written. */
    DATE_TIME,
    /** Seconds from 1970-01-01T00:00 in UTC. */
    ZONED_DATE_TIME,
    /** Seconds from midnight. */
    TIME,
    /** Seconds. */
    DURATION,
    /** 0 for false and 1 for true. */
    BOOLEAN,
    /** Any other text, which a {@link LabelReader} reads. */
    TEXT
}
