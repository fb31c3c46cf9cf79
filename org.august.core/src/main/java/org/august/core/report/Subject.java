package org.august.core.report;

import java.util.Objects;
import org.august.core.explanation.Names;

/**
 * What one test compares.
 *
 * @param column the tested column; "a vs b" for two columns of different names; a list of them for a joint test
 * @param x the first sample: a group, a column or a table, as the input names it
 * @param y the second sample
 * @param names the same as a sentence should have them, such as "smoker = 1" for the group "1"
 */
public record Subject(String column, String x, String y, Names names) {

    /** Refuses null. */
    public Subject {
        Objects.requireNonNull(column, "column");
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(names, "names");
    }

    /** Returns a short label that tells this test from the others of its run, such as "mass: Adelie vs Gentoo". */
    public String title() {
        String samples = names.x() + " vs " + names.y();
        return names.column().isEmpty() ? samples : names.column() + ": " + samples;
    }
}
