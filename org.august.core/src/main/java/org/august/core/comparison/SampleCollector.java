package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.data.Collected;
import org.august.core.data.ColumnValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.SortedColumn;
import org.august.core.data.TablePass;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/** Gathers the samples that a {@link Comparison} of each column would test, for other uses such as pilot data. */
public final class SampleCollector implements RowConsumer {

    private final ReadPlan plan;
    private final MemoryBudget memory = MemoryBudget.forColumnTests(Depth.AUTOMATIC);
    private final TablePass<ColumnValues> pass;
    private final RowFeed feed;
    private @Nullable List<String> warnings;

    /** Starts to gather the samples of a plan, whose tested columns must be numeric, and which has no units, weights or segments. */
    public SampleCollector(Plan plan, MissingValues missingValues) {
        this.plan = requireNonNull(plan, "plan").reading();
        this.plan.requireNoDesign("Pilot data");
        this.plan.requireNumbers("Pilot data");
        this.pass = ColumnValues.pass(this.plan, requireNonNull(missingValues, "missingValues"), memory);
        this.feed = new RowFeed(pass);
    }

    @Override
    public void add(int table, Row row) {
        feed.add(table, row);
    }

    /** Takes all the rows of the plan's tables, as {@link Comparison#read} does. */
    public void read(List<? extends RowSource> tables, int threads, Progress progress) {
        feed.read(tables, progress);
    }

    /**
     * Returns the samples, in the order of a report's outcomes. Call it once.
     *
     * @throws org.august.core.InvalidInputException if a table is empty, or the groups cannot be compared
     */
    public List<SamplePair> finish(int threads, Progress progress) {
        requireNonNull(progress, "progress");
        return memory.guard(() -> {
            Collected<ColumnValues> collected = pass.finish();
            collected.requireComparable();
            Partition<ColumnValues> partition = collected.partitions().get(0);
            List<SamplePair> pairs = SortedColumn.sortAll(plan, partition.groups(), threads, progress).stream()
                    .flatMap(column -> column.pairs(partition.pairings()).stream())
                    .map(pair -> new SamplePair(pair.subject(), pair.x(), pair.y()))
                    .toList();
            List<String> found = new ArrayList<>(collected.warnings());
            pairs.stream()
                    .filter(pair -> pair.x().missing() + pair.y().missing() > 0)
                    .map(SampleCollector::missingValuesNote)
                    .forEach(found::add);
            warnings = List.copyOf(found);
            return pairs;
        });
    }

    /**
     * Says what the samples leave out: columns that one table lacks, rows without a group, and missing values.
     *
     * @throws IllegalStateException before {@link #finish} has returned
     * @since 1.1
     */
    public List<String> warnings() {
        if (warnings == null) {
            throw new IllegalStateException("The warnings are known once the samples are finished.");
        }
        return warnings;
    }

    private static String missingValuesNote(SamplePair pair) {
        return "Left out the missing values of " + Quoting.quote(pair.subject().column()) + ": "
                + Numbers.count(pair.x().missing()) + " in "
                + pair.subject().names().x() + " and "
                + Numbers.count(pair.y().missing()) + " in "
                + pair.subject().names().y() + ".";
    }
}
