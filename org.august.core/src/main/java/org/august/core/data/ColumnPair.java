package org.august.core.data;

import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/**
 * The two samples of the test of one column.
 *
 * @param column the column, with the samples of all groups
 * @param pairing the groups that are compared
 * @param x the first sample
 * @param yOrPooled the second sample or, if that is all the other groups, every group together
 */
public record ColumnPair(SortedColumn column, Pairing pairing, Sample x, Sample yOrPooled) {

    /** Returns the second sample. "All the others" is built on each call, as there may be no room to keep every one. */
    public Sample y() {
        return pairing.isAgainstAllOthers() ? yOrPooled.without(x) : yOrPooled;
    }

    /** Returns the rows of X, in a run with units or weights. */
    public Observations rowsX() {
        return column.observations().apply(pairing.groupX());
    }

    /** Returns the rows of Y, in a run with units or weights. */
    public Observations rowsY() {
        if (!pairing.isAgainstAllOthers()) {
            return column.observations().apply(pairing.groupY());
        }
        return Observations.concat(IntStream.range(0, column.samples().size())
                .filter(group -> group != pairing.groupX())
                .mapToObj(column.observations())
                .toList());
    }

    /** Returns the weights of the present and the missing values, scaled to whole numbers. */
    public Sizes weightedSizes() {
        Observations inX = rowsX();
        Observations inY = rowsY();
        WeightScale scale = new WeightScale(List.of(inX, inY));
        return new Sizes(
                scale.total(inX, false), scale.total(inY, false), scale.total(inX, true), scale.total(inY, true));
    }

    /** Describes the test. */
    public Subject subject() {
        return pairing.subject(column.name());
    }

    /** Returns the sizes of the samples, without building the second. */
    public Sizes sizes() {
        return pairing.isAgainstAllOthers()
                ? new Sizes(x.size(), yOrPooled.size() - x.size(), x.missing(), yOrPooled.missing() - x.missing())
                : new Sizes(x.size(), yOrPooled.size(), x.missing(), yOrPooled.missing());
    }
}
