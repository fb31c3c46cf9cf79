package org.august.core.comparison;

import org.august.core.data.InputLimits;

/** The most that one run takes. Input past a limit is refused as soon as that shows, with what to do instead. */
public final class Limits {

    /** The most columns to test. */
    public static final int MAX_COLUMNS = InputLimits.MAX_COLUMNS;

    /** The most groups to compare. Groups that are ignored, or pooled as the rest, do not count. */
    public static final int MAX_GROUPS = InputLimits.MAX_GROUPS;

    /**
     * The most categories of a column that is tested. One with more is left out, and named.
     *
     * @since 1.1
     */
    public static final int MAX_CATEGORIES = InputLimits.MAX_CATEGORIES;

    /**
     * The most segments.
     *
     * @since 1.1
     */
    public static final int MAX_SEGMENTS = InputLimits.MAX_SEGMENTS;

    /** The most tests: columns times comparisons of groups, in all segments. */
    public static final int MAX_TESTS = InputLimits.MAX_TESTS;

    /** The most rows of a table. */
    public static final long MAX_ROWS = InputLimits.MAX_ROWS;

    /** The most that the counts of a table may sum to. */
    public static final long MAX_OBSERVATIONS = InputLimits.MAX_OBSERVATIONS;

    private Limits() {}
}
