package org.august.core.data;

/** What a run uses a column for. */
public enum Role {
    /** Holds the values to test. */
    VALUE("column to test", "values"),
    /** Says which sample a row belongs to. */
    GROUP("group column", "groups"),
    /** Says how many observations a row stands for. */
    COUNT("count column", "counts"),
    /** Gives a row's survey weight, which changes the shares but not the amount of evidence. */
    WEIGHT("weight column", "weights"),
    /** Says which rows belong together, such as those of one subject. */
    UNIT("unit column", "units"),
    /** Splits the rows into parts, within each of which the samples are compared. */
    SEGMENT("segment column", "segments");

    private final String label;
    private final String contents;

    Role(String label, String contents) {
        this.label = label;
        this.contents = contents;
    }

    /** Returns what a message calls a column in this role. */
    public String label() {
        return label;
    }

    /** Returns what a message calls the cells of a column in this role. */
    public String contents() {
        return contents;
    }

    /** Returns whether the cells only tell rows apart, and so are read as labels whatever they hold. */
    public boolean isKey() {
        return this == GROUP || this == UNIT || this == SEGMENT;
    }

    /** Returns whether a column of the given scale can take this role. */
    public boolean accepts(Scale scale) {
        return (this == VALUE || isKey()) ? scale != Scale.UNSUPPORTED : scale == Scale.NUMBER;
    }
}
