package org.august.core.comparison;

import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Depth;
import org.august.core.MissingValues;
import org.august.core.Progress;

/** Gathers the samples that a {@link Comparison} of each column would test, for other uses such as pilot data. */
public final class SampleCollector implements RowConsumer {

    private final Plan plan;
    private final Heap heap = Heap.forColumnTests(Depth.AUTOMATIC);
    private final RowRouter<ColumnValues> router;

    /** Starts to gather the samples of a plan. */
    public SampleCollector(Plan plan, MissingValues missingValues) {
        this.plan = plan;
        this.router = ColumnValues.router(plan, missingValues, heap);
    }

    @Override
    public void add(int table, Row row) {
        router.add(table, row);
    }

    /** Takes all the rows of the plan's tables, as {@link Comparison#read} does. */
    public void read(List<? extends RowSource> tables, int threads, Progress progress) {
        router.read(tables, threads, progress);
    }

    /**
     * Returns the samples, in the order of a report's outcomes. Call it once.
     *
     * @throws org.august.core.InvalidInputException if a table is empty, or the groups cannot be compared
     */
    public List<SamplePair> finish(int threads, Progress progress) {
        return heap.guard(() -> {
            ColumnSamples samples = new ColumnSamples(plan, router.finish(), threads, progress);
            return IntStream.range(0, samples.testCount())
                    .mapToObj(samples::pair)
                    .toList();
        });
    }
}
