package org.august.core.data;

import java.util.ArrayList;
import java.util.List;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Schedule;

/** Sorts what a pass collected into a sample for each column and group, and pairs the samples up. */
public final class ColumnSamples {

    private ColumnSamples() {}

    /** Returns the samples of every test, column by column and within a column in the order of the pairings. */
    public static List<ColumnPair> pairs(
            ReadPlan plan, Partition<ColumnValues> partition, int threads, Progress progress) {
        List<String> columns = plan.testedColumns();
        List<ColumnValues> groups = partition.groups();
        int groupCount = groups.size();
        boolean needsPooled = partition.pairings().get(0).isAgainstAllOthers();
        double sortingShare = needsPooled ? 0.5 : 1;
        List<Sample> sorted = Schedule.map(
                columns.size() * groupCount,
                threads,
                progress.part(0, sortingShare),
                (index, ownThreads, own) -> groups.get(index % groupCount).take(index / groupCount, ownThreads, own));
        List<Sample> pooled = Schedule.map(
                needsPooled ? columns.size() : 0,
                threads,
                progress.part(sortingShare, 1),
                (column, ownThreads, own) ->
                        Sample.union(sorted.subList(column * groupCount, (column + 1) * groupCount)));
        List<ColumnPair> pairs = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            for (Pairing pairing : partition.pairings()) {
                Sample x = sorted.get(column * groupCount + pairing.groupX());
                Sample other = needsPooled ? pooled.get(column) : sorted.get(column * groupCount + pairing.groupY());
                pairs.add(new ColumnPair(column, columns.get(column), pairing, x, other));
            }
        }
        return pairs;
    }
}
