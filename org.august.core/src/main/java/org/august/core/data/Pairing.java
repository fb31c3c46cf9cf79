package org.august.core.data;

import org.august.core.explanation.Names;
import org.august.core.report.Subject;

/**
 * Two groups to compare, in every tested column.
 *
 * @param groupX the position of X among the groups of its {@link Partition}
 * @param groupY the position of Y, or {@link #ALL_OTHERS}
 * @param x the name of X in the input
 * @param y the name of Y in the input
 * @param inSentences the two names as a sentence should have them, such as "smoker = 1" for the group "1"
 */
public record Pairing(int groupX, int groupY, String x, String y, Names inSentences) {

    /** Stands for all the groups but X, taken together. */
    static final int ALL_OTHERS = -1;

    /** Returns whether Y is all the groups but X, and so has no position of its own. */
    public boolean isAgainstAllOthers() {
        return groupY == ALL_OTHERS;
    }

    /** Describes this comparison in the given column. */
    public Subject subject(String column) {
        // Where the samples are two columns, their names already say what was measured.
        boolean namedByColumns = column.startsWith(x) && column.equals(ReadPlan.label(x, y));
        return new Subject(column, x, y, new Names(namedByColumns ? "" : column, inSentences.x(), inSentences.y()));
    }
}
