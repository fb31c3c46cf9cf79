package org.august.core.explanation;

import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What the user calls the things in a finding.
 *
 * @param column what was measured, or empty where the samples' names say it, as when they are two columns
 * @param x the name of the first sample
 * @param y the name of the second sample
 */
public record Names(String column, String x, String y) {
    private static final Pattern BARE_LABEL = Pattern.compile("(?i)[-+]?[\\d.,]+(e[-+]?\\d+)?|true|false|yes|no|");

    /** Refuses null. */
    public Names {
        Objects.requireNonNull(column, "column");
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
    }

    /** Names two groups. A label that says nothing alone, such as 1 or true, becomes "smoker = 1". */
    public static Names ofGroups(String column, String groupColumn, String x, String y) {
        return new Names(column, ofGroup(groupColumn, x), ofGroup(groupColumn, y));
    }

    /** The name of one sample. */
    public String of(Side side) {
        return side.choose(x, y);
    }

    private static String ofGroup(String groupColumn, String label) {
        return BARE_LABEL.matcher(label).matches() ? groupColumn + " = " + label : label;
    }
}
