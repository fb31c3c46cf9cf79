package org.august.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Schedule;

/**
 * One tested column, with a sample for each group.
 *
 * @param index its index among the tested columns
 * @param name what the results call it
 * @param samples the sample of each group, in the order of the {@link Partition}
 * @param rows the first rows of each group, in the same order
 */
public record SortedColumn(int index, String name, List<Sample> samples, List<LeadingRows> rows) {

    /** Sorts every column of every group. The groups let go of their unsorted values. */
    public static List<SortedColumn> sortAll(ReadPlan plan, List<ColumnValues> groups, int threads, Progress progress) {
        List<String> names = plan.testedColumns();
        int count = groups.size();
        List<Sample> sorted = Schedule.map(
                names.size() * count, threads, progress, (task, ownThreads, own) -> groups.get(task % count)
                        .take(task / count, ownThreads, own));
        List<LeadingRows> rows = groups.stream().map(ColumnValues::leadingRows).toList();
        List<SortedColumn> columns = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            columns.add(new SortedColumn(
                    index, names.get(index), sorted.subList(index * count, (index + 1) * count), rows));
        }
        return columns;
    }

    /** Returns the first values of a group in the order of the table, with NaN for a missing one. */
    public double[] leadingValues(int group) {
        return rows.get(group).values(index);
    }

    /** Returns whether the rows of any group are counted. */
    public boolean isCounted() {
        return rows.stream().anyMatch(LeadingRows::isCounted);
    }

    /** Returns this column with each sample replaced. */
    public SortedColumn mapSamples(UnaryOperator<Sample> change) {
        return new SortedColumn(index, name, samples.stream().map(change).toList(), rows);
    }

    /** Returns the samples of this column's tests, one pair for each pairing. */
    public List<ColumnPair> pairs(List<Pairing> pairings) {
        if (pairings.get(0).isAgainstAllOthers()) {
            Sample pooled = Sample.union(samples);
            return pairings.stream()
                    .map(pairing -> new ColumnPair(index, name, pairing, samples.get(pairing.groupX()), pooled))
                    .toList();
        }
        return pairings.stream()
                .map(pairing -> new ColumnPair(
                        index, name, pairing, samples.get(pairing.groupX()), samples.get(pairing.groupY())))
                .toList();
    }
}
