package org.august.core.data;

import org.august.core.Sample;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * The two samples of the test of one column.
 *
 * @param index the column's index among the tested ones
 * @param column what the results call the column
 * @param pairing the groups that are compared
 * @param x the first sample
 * @param yOrPooled the second sample or, if that is all the other groups, every group together
 */
public record ColumnPair(int index, String column, Pairing pairing, Sample x, Sample yOrPooled) {

    /** Returns the second sample. "All the others" is built on each call, as there may be no room to keep every one. */
    public Sample y() {
        return pairing.isAgainstAllOthers() ? yOrPooled.without(x) : yOrPooled;
    }

    /** Describes the test. */
    public Subject subject() {
        return pairing.subject(column);
    }

    /** Returns the sizes of the samples, without building the second. */
    public Sizes sizes() {
        return pairing.isAgainstAllOthers()
                ? new Sizes(x.size(), yOrPooled.size() - x.size(), x.missing(), yOrPooled.missing() - x.missing())
                : new Sizes(x.size(), yOrPooled.size(), x.missing(), yOrPooled.missing());
    }
}
