package org.august.core.report;

import java.util.Objects;

/**
 * A column of an {@link OutputTable}.
 *
 * @param name its heading
 * @param type what its cells hold
 * @param description what it means, in a sentence for the user
 */
public record OutputColumn(String name, Type type, String description) {

    /** Refuses null. */
    public OutputColumn {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(type, "type");
        Objects.requireNonNull(description, "description");
    }

    /** What the cells of a column hold, unless they are missing. */
    public enum Type {
        /** A String. */
        TEXT,
        /** An Integer. */
        INTEGER,
        /** A Long. */
        LONG,
        /** A Double, which may be infinite. */
        NUMBER,
        /** A Double that can be tiny, and must not be rounded to 0 for display. */
        P_VALUE,
        /** A Boolean. */
        BOOLEAN
    }
}
