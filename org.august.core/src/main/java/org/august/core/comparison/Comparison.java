package org.august.core.comparison;

import java.util.List;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Report;

/**
 * One run: takes the rows of a {@link Plan}'s tables in a single pass, and then runs all its tests. Use it from one
 * thread, and once. The report depends neither on the order of the rows nor on the number of threads.
 *
 * <pre>{@code
 * Plan plan = Layout.grouped("species", Grouping.allPairs()).plan(List.of(table));
 * Comparison comparison = Comparison.ofEachColumn(plan, AugustTest.withDefaults(), Criterion.DEFAULT);
 * rows.forEach(row -> comparison.add(0, row));
 * Report report = comparison.finish(Progress.NONE);
 * }</pre>
 */
public final class Comparison implements RowConsumer {

    private final Analysis analysis;
    private final RowRouter<?> router;
    private final Heap heap;

    Comparison(Analysis analysis, Heap heap) {
        this.analysis = analysis;
        this.router = analysis.router();
        this.heap = heap;
    }

    /** Starts a run that tests each column by itself. The test's resolution is set to what the criterion needs. */
    public static Comparison ofEachColumn(Plan plan, AugustTest test, Criterion criterion) {
        Heap heap = Heap.forColumnTests(test.depth());
        return new Comparison(new EachColumn(plan, test, criterion, heap), heap);
    }

    /** Starts a run that tests the columns together. The test's resolution is set to what the criterion needs. */
    public static Comparison ofJointColumns(Plan plan, MultivariateTest test, Criterion criterion) {
        Heap heap = Heap.forJointTests(test.depth());
        return new Comparison(new JointColumns(plan, test, criterion, heap), heap);
    }

    @Override
    public void add(int table, Row row) {
        router.add(table, row);
    }

    /**
     * Takes all the rows of the plan's tables, which gives the same report as adding each in turn. A large table that is
     * quick to open at any row is read on up to the given number of threads. They have ended when this returns or throws.
     *
     * @throws InvalidInputException as {@link #add} does. Of several bad rows, it names the first.
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public void read(List<? extends RowSource> tables, int threads, Progress progress) {
        router.read(tables, threads, progress);
    }

    /**
     * Gives up on a tested column that the reader of the rows found to be bad. Its tests are skipped with the first
     * reason given, and from now on any value will do for it.
     *
     * @param column its position in the table
     * @throws InvalidInputException with the reason, if the run cannot do without the column: it holds
     *     the counts or the groups, or the test is a joint one
     */
    public void skipColumn(int table, int column, String reason) {
        List<Integer> places = router.giveUp(table, column);
        if (places.isEmpty()) {
            throw new InvalidInputException(reason);
        }
        places.forEach(place -> analysis.skip(place, reason));
    }

    /**
     * Runs the tests. One that cannot run is skipped, with its reason, and does not affect the others.
     *
     * @throws InvalidInputException if a table is empty, the groups cannot be compared, no test can run, or the heap is
     *     too small
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public Report finish(Progress progress) {
        return heap.guard(() -> analysis.finish(progress));
    }
}
