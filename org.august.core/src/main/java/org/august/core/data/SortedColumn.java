package org.august.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
 * @param observations gives all the rows of a group, in a run with units or weights
 */
public record SortedColumn(
        int index, String name, List<Sample> samples, List<LeadingRows> rows, IntFunction<Observations> observations) {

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
            int column = index;
            columns.add(new SortedColumn(
                    index,
                    names.get(index),
                    sorted.subList(index * count, (index + 1) * count),
                    rows,
                    group -> groups.get(group).observations(column)));
        }
        return columns;
    }

    /** Makes a column of just the first rows of each group. */
    public static SortedColumn ofLeadingRows(int index, String name, List<LeadingRows> groups) {
        List<Sample> samples = groups.stream().map(rows -> rows.sample(index)).toList();
        return new SortedColumn(index, name, samples, groups, group -> {
            throw new UnsupportedOperationException("The first rows keep no units or weights.");
        });
    }

    /** Returns the first values of a group in the order of the table, with NaN for a missing one. */
    public double[] leadingValues(int group) {
        return rows.get(group).values(index);
    }

    /** Returns whether the rows of any group are counted. */
    public boolean isCounted() {
        return rows.stream().anyMatch(LeadingRows::isCounted);
    }

    /** Returns this column with its values changed, by two functions that must do the same to a sample and to a value. */
    public SortedColumn map(UnaryOperator<Sample> ofSample, DoubleUnaryOperator ofValue) {
        return new SortedColumn(index, name, samples.stream().map(ofSample).toList(), rows, group -> observations
                .apply(group)
                .map(ofValue));
    }

    /** Returns this column with the rows' weights, scaled to whole numbers, as the counts of its values. */
    public SortedColumn weighted() {
        List<Observations> groups =
                IntStream.range(0, samples.size()).mapToObj(observations).toList();
        WeightScale scale = new WeightScale(groups);
        return new SortedColumn(index, name, groups.stream().map(scale::sample).toList(), rows, observations);
    }

    /** Returns the samples of this column's tests, one pair for each pairing. */
    public List<ColumnPair> pairs(List<Pairing> pairings) {
        if (pairings.get(0).isAgainstAllOthers()) {
            Sample pooled = Sample.union(samples);
            return pairings.stream()
                    .map(pairing -> new ColumnPair(this, pairing, samples.get(pairing.groupX()), pooled))
                    .toList();
        }
        return pairings.stream()
                .map(pairing ->
                        new ColumnPair(this, pairing, samples.get(pairing.groupX()), samples.get(pairing.groupY())))
                .toList();
    }
}
