package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

/**
 * A column of an input table.
 *
 * @param name its name
 * @param kind what it can be used for
 */
public record InputColumn(String name, Kind kind) {

    /** Refuses null. */
    public InputColumn {
        requireNonNull(name, "name");
        requireNonNull(kind, "kind");
    }

    /** What a column can be used for. */
    public enum Kind {
        /** Numbers: values, counts or groups. */
        NUMBER,
        /** Text or booleans: groups only. */
        CATEGORY,
        /** Anything else, which no comparison can use. */
        OTHER
    }
}
