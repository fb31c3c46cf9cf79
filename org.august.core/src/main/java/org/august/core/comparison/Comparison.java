package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.analysis.Analysis;
import org.august.core.analysis.EachColumn;
import org.august.core.analysis.JointColumns;
import org.august.core.cross.CrossTest;
import org.august.core.data.MemoryBudget;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Report;

/**
 * One run: takes the rows of a {@link Plan}'s tables in a single pass, and then runs all its tests. Use it from one
 * thread, and once. No number in the report depends on the order of the rows or on the number of threads. Some
 * cautions do look at the order, such as that for rows that follow one another.
 *
 * <pre>{@code
 * Plan plan = Layout.grouped("species", Grouping.allPairs()).plan(List.of(table));
 * Comparison comparison = Comparison.ofEachColumn(plan, AugustTest.withDefaults(), Criterion.DEFAULT);
 * rows.forEach(row -> comparison.add(0, row));
 * Report report = comparison.finish(Progress.NONE);
 * }</pre>
 */
public final class Comparison implements RowConsumer {

    private final Analysis<?> analysis;
    private final RowFeed feed;

    Comparison(Analysis<?> analysis) {
        this.analysis = analysis;
        this.feed = new RowFeed(analysis.pass());
    }

    /** Starts a run that tests each column by itself. The test's resolution is set to what the criterion needs. */
    public static Comparison ofEachColumn(Plan plan, AugustTest test, Criterion criterion) {
        return ofEachColumn(plan, test, criterion, Safeguards.NONE);
    }

    /**
     * Starts a run that tests each column by itself, with safeguards such as those of {@link Defaults#RECOMMENDED}.
     *
     * @since 1.1
     */
    public static Comparison ofEachColumn(Plan plan, AugustTest test, Criterion criterion, Safeguards safeguards) {
        return new Comparison(new EachColumn(
                requireNonNull(plan, "plan").reading(),
                requireNonNull(test, "test"),
                requireNonNull(criterion, "criterion"),
                requireNonNull(safeguards, "safeguards").screening(plan),
                MemoryBudget.forColumnTests(test.depth())));
    }

    /** Starts a run that tests the columns together. The test's resolution is set to what the criterion needs. */
    public static Comparison ofJointColumns(Plan plan, MultivariateTest test, Criterion criterion) {
        return new Comparison(JointColumns.byRings(
                requireNonNull(plan, "plan").reading(),
                requireNonNull(test, "test"),
                requireNonNull(criterion, "criterion"),
                MemoryBudget.forJointTests(test.depth())));
    }

    /**
     * Starts a run that tests the columns together by cross symmetries. It takes every kind of column that has an order,
     * and leaves out unordered text with a warning. The test's resolution is set to what the criterion needs.
     *
     * @since 1.1
     */
    public static Comparison ofCrossSymmetries(Plan plan, CrossTest test, Criterion criterion) {
        return new Comparison(JointColumns.byCross(
                requireNonNull(plan, "plan").reading(),
                requireNonNull(test, "test"),
                requireNonNull(criterion, "criterion")));
    }

    @Override
    public void add(int table, Row row) {
        feed.add(table, row);
    }

    /**
     * Takes all the rows of the plan's tables, in order and on the calling thread, just as adding each in turn would.
     *
     * @param threads has no effect
     * @throws InvalidInputException as {@link #add} does
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public void read(List<? extends RowSource> tables, int threads, Progress progress) {
        feed.read(tables, progress);
    }

    /**
     * Gives up on a tested column that the reader of the rows found to be bad. Its tests are skipped with the first
     * reason given, and from then on any value will do for it. A row or a cursor may call this while it is being read.
     *
     * @param column its position in the table
     * @throws InvalidInputException with the reason, if the run cannot do without the column: it holds
     *     the counts or the groups, or the test is a joint one
     */
    public void skipColumn(int table, int column, String reason) {
        analysis.skipColumn(table, column, requireNonNull(reason, "reason"));
    }

    /**
     * Says that the infinities in a tested column stand for values beyond a limit of measurement, so that findings and
     * figures can name them. It may be called at any time before the run is finished, and a test by rings ignores it.
     *
     * @param column its position in the table
     * @param below what minus infinity stands for, such as "&lt;0.5"; empty for nothing
     * @param above what infinity stands for, such as "&gt;100"; empty for nothing
     * @since 1.1
     */
    public void nameLimits(int table, int column, String below, String above) {
        analysis.nameLimits(table, column, requireNonNull(below, "below"), requireNonNull(above, "above"));
    }

    /**
     * Runs the tests. One that cannot run is skipped, with its reason, and does not affect the others.
     *
     * @throws InvalidInputException if a table is empty, the groups cannot be compared, or no test can run
     * @throws org.august.core.InsufficientMemoryException if the heap is too small
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public Report finish(Progress progress) {
        return analysis.finish(false, requireNonNull(progress, "progress"));
    }

    /**
     * Runs the tests as {@link #finish} does, but takes too little data as a result and not as an error: an empty table,
     * fewer than two groups, a named group that is absent, or too few values for any test. Every test is then skipped,
     * with the reason, and each tested column has at least one. A loop over the segments of a table can so go on.
     *
     * @throws InvalidInputException if no test can run, and bad values or unsuitable settings are the only cause
     * @throws org.august.core.InsufficientMemoryException if the heap is too small
     * @throws java.util.concurrent.CancellationException if cancelled
     * @since 1.1
     */
    public Report finishAllowingThinData(Progress progress) {
        return analysis.finish(true, requireNonNull(progress, "progress"));
    }
}
