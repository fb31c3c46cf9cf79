package org.august.core.data;

import org.august.core.explanation.Names;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Two groups to compare, in every tested column.
 *
 * @param groupX the position of X among the groups of its {@link Partition}
 * @param groupY the position of Y, or {@link #ALL_OTHERS}
 * @param x the name of X in the input
 * @param y the name of Y in the input
 * @param inSentences the two names as a sentence should have them, such as "smoker = 1" for the group "1"
 * @param segment the segment that they are in, if the run has segments
 */
public record Pairing(
        int groupX,
        int groupY,
        String x,
        String y,
        Names inSentences,
        @Nullable SegmentName segment) {

    /** One value of a segment column. */
    public record SegmentName(String column, String value) {}

    /** Stands for all the groups but X, taken together. */
    static final int ALL_OTHERS = -1;

    /** Returns whether Y is all the groups but X, and so has no position of its own. */
    public boolean isAgainstAllOthers() {
        return groupY == ALL_OTHERS;
    }

    Pairing in(SegmentName newSegment) {
        return new Pairing(groupX, groupY, x, y, inSentences, newSegment);
    }

    /** Describes this comparison in the given column. */
    public Subject subject(String column) {
        // Where the samples are two columns, their names already say what was measured.
        boolean namedByColumns = column.startsWith(x) && column.equals(ReadPlan.label(x, y));
        Subject subject =
                new Subject(column, x, y, new Names(namedByColumns ? "" : column, inSentences.x(), inSentences.y()));
        return segment == null ? subject : subject.inSegment(segment.column(), segment.value());
    }
}
