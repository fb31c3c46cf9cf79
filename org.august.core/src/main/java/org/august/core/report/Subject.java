package org.august.core.report;

import java.util.Objects;
import java.util.Optional;
import org.august.core.explanation.Names;
import org.august.core.outcome.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What one test compares.
 *
 * @param column the tested column; "a vs b" for two columns of different names; a list of them for a joint test
 * @param x the first sample: a group, a column or a table, as the input names it
 * @param y the second sample
 * @param names the same as a sentence should have them, such as "smoker = 1" for the group "1"
 * @param segmentColumn the column within whose values the samples are compared; null if there is none. Since 1.1.
 * @param segment this test's value of that column; null if there is none. Since 1.1.
 */
public record Subject(
        String column,
        String x,
        String y,
        Names names,
        @Nullable String segmentColumn,
        @Nullable String segment) {

    /** Refuses null, but for a segment and its column that are both null. */
    public Subject {
        Objects.requireNonNull(column, "column");
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(names, "names");
        if ((segmentColumn == null) != (segment == null)) {
            throw new IllegalArgumentException("Give both a segment and its column, or neither.");
        }
    }

    /** Makes the subject of a test of all the rows. */
    public Subject(String column, String x, String y, Names names) {
        this(column, x, y, names, null, null);
    }

    /**
     * Returns this comparison within the rows that have one value in some column.
     *
     * @since 1.1
     */
    public Subject inSegment(String byColumn, String value) {
        return new Subject(
                column,
                x,
                y,
                names,
                Objects.requireNonNull(byColumn, "byColumn"),
                Objects.requireNonNull(value, "value"));
    }

    /**
     * Returns this subject with other names for its sentences and its title.
     *
     * @since 1.1
     */
    public Subject withNames(Names newNames) {
        return new Subject(column, x, y, newNames, segmentColumn, segment);
    }

    /**
     * Returns a short label that tells this test from the others of its run, such as "mass: Adelie vs Gentoo", or in a
     * segment "mass: Adelie vs Gentoo (year = 2008)".
     */
    public String title() {
        String samples = names.x() + " vs " + names.y()
                + segmentName().map(name -> " (" + name + ")").orElse("");
        return names.column().isEmpty() ? samples : names.column() + ": " + samples;
    }

    /**
     * Returns the segment in words, such as "year = 2008".
     *
     * @since 1.1
     */
    public Optional<String> segmentName() {
        return Optional.ofNullable(segment).map(value -> segmentColumn + " = " + value);
    }

    /** A finding that opens by naming the segment, if there is one, since findings are also read without their titles. */
    Finding placed(Finding finding) {
        return segmentName().map(name -> finding.after("Where " + name + ": ")).orElse(finding);
    }
}
