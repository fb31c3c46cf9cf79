package org.august.core.data;

/** What a run uses a column for. */
public enum Role {
    /** Holds the values to test. */
    VALUE("column to test"),
    /** Says which sample a row belongs to. */
    GROUP("group column"),
    /** Says how many observations a row stands for. */
    COUNT("count column");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** Returns what a message calls a column in this role. */
    public String label() {
        return label;
    }

    /** Returns whether a column of the given scale can take this role. */
    public boolean accepts(Scale scale) {
        return this == COUNT ? scale == Scale.NUMBER : scale != Scale.UNSUPPORTED;
    }
}
