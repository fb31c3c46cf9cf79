package org.august.core.data;

import java.util.Locale;
import org.august.core.InvalidInputException;
import org.august.core.Sample;
import org.august.core.SampleBuilder;

/** The most input that one run takes, and the messages that refuse more. */
public final class InputLimits {

    /** The most columns to test. */
    public static final int MAX_COLUMNS = 100_000;

    /** The most groups to compare. Groups that are ignored, or pooled as the rest, do not count. */
    public static final int MAX_GROUPS = 10_000;

    /** The most categories of a column that is tested. One with more is left out. */
    public static final int MAX_CATEGORIES = 10_000;

    /** The most segments. */
    public static final int MAX_SEGMENTS = 10_000;

    /** The most tests: columns times comparisons of groups. */
    public static final int MAX_TESTS = 1_000_000;

    /** The most rows of a table. */
    public static final long MAX_ROWS = SampleBuilder.MAX_VALUES;

    /** The most that the counts of a table may sum to. */
    public static final long MAX_OBSERVATIONS = Sample.MAX_SIZE;

    private InputLimits() {}

    static void checkColumns(int columns) {
        if (columns > MAX_COLUMNS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "There are %,d columns to test, and the limit is %,d. Test them in several runs.",
                    columns,
                    MAX_COLUMNS));
        }
    }

    static void checkGroups(int groups, String groupColumn) {
        if (groups > MAX_GROUPS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The column \"%s\" has more than %,d groups, which is the limit. Choose a column with fewer"
                            + " distinct values, or name the groups to compare.",
                    groupColumn,
                    MAX_GROUPS));
        }
    }

    static void checkTests(long tests, int groups, String groupColumn) {
        if (tests > MAX_TESTS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The first %,d groups of the column \"%s\" already make %,d tests, and the limit is %,d. Test"
                            + " fewer columns, name the groups to compare, or compare each group with a control.",
                    groups,
                    groupColumn,
                    tests,
                    MAX_TESTS));
        }
    }

    static void checkSegments(int segments, String segmentColumn) {
        if (segments > MAX_SEGMENTS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The column \"%s\" has more than %,d segments, which is the limit. Choose a column with fewer"
                            + " distinct values.",
                    segmentColumn,
                    MAX_SEGMENTS));
        }
    }

    static void checkTestsOfSegments(long tests, String segmentColumn) {
        if (tests > MAX_TESTS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The segments of the column \"%s\" make more than %,d tests, which is the limit. Test fewer"
                            + " columns, name the groups to compare, or choose fewer segments.",
                    segmentColumn,
                    MAX_TESTS));
        }
    }

    /** Refuses a table with too many rows. */
    public static void checkRows(long rows) {
        if (rows > MAX_ROWS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "A table has more than %,d rows, which is the limit. Count the equal rows first (GROUP BY), and"
                            + " use the count column.",
                    MAX_ROWS));
        }
    }

    static InvalidInputException tooManyObservations(String countColumn, String location) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "The counts in the column \"%s\" pass the limit of %,d observations at %s. Check that the column"
                        + " holds counts.",
                countColumn,
                MAX_OBSERVATIONS,
                location));
    }
}
