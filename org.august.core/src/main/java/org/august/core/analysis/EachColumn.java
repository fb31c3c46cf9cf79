package org.august.core.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.analysis.Screening.Candidate;
import org.august.core.concurrent.Schedule;
import org.august.core.data.ColumnValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.SortedColumn;
import org.august.core.family.TestFamily;
import org.august.core.report.Criterion;

/** Tests each column by itself. */
public final class EachColumn extends Analysis<ColumnValues> {

    // The progress after each step. Explaining the results takes the rest.
    private static final double SCREENED = 0.3;
    private static final double TESTED = 0.95;

    /** The part of the work before the tests that sorting takes. */
    private static final double SORTING_SHARE = 0.8;

    private final AugustTest test;
    private final Screening screening;
    /** Why a column is not tested, by its index among the tested ones. */
    private final Map<Integer, String> badColumns = new HashMap<>();

    /** Starts a run. */
    public EachColumn(ReadPlan plan, AugustTest test, Criterion criterion, Screening screening, MemoryBudget memory) {
        super(plan, ColumnValues.pass(plan, test.missingValues(), memory), memory, criterion);
        this.test = test;
        this.screening = screening;
    }

    @Override
    public void skipColumn(int table, int position, String reason) {
        List<Integer> indices = pass().indicesOf(table, position);
        if (indices.isEmpty()) {
            throw new InvalidInputException(reason);
        }
        pass().abandon(table, position);
        indices.forEach(index -> badColumns.putIfAbsent(index, reason));
    }

    @Override
    List<Attempt> attempts(List<Partition<ColumnValues>> partitions, Progress progress) {
        List<ColumnTests> columns = IntStream.range(0, plan.testedColumns().size())
                .mapToObj(index -> new ColumnTests(
                        plan,
                        index,
                        pass().levels(index),
                        limits.getOrDefault(index, ValueLimits.NONE),
                        badColumns.get(index)))
                .toList();
        List<Step> steps = Schedule.map(
                        partitions.size(),
                        test.threads(),
                        progress.part(0, SCREENED),
                        (segment, threads, own) -> steps(partitions.get(segment), columns, threads, own))
                .stream()
                .flatMap(List::stream)
                .toList();
        List<PendingTest> pending = steps.stream()
                .filter(PendingTest.class::isInstance)
                .map(PendingTest.class::cast)
                .toList();
        Iterator<Attempt> ran = run(pending, progress).iterator();
        List<Attempt> attempts = new ArrayList<>();
        steps.forEach(step -> attempts.add(step instanceof Attempt skipped ? skipped : ran.next()));
        return attempts;
    }

    private List<Step> steps(
            Partition<ColumnValues> partition, List<ColumnTests> columns, int threads, Progress progress) {
        List<SortedColumn> sorted =
                SortedColumn.sortAll(plan, partition.groups(), threads, progress.part(0, SORTING_SHARE));
        List<Step> steps = new ArrayList<>();
        for (Candidate candidate :
                screening.candidates(plan, sorted, partition.pairings(), threads, progress.part(SORTING_SHARE, 1))) {
            progress.checkCancelled();
            steps.addAll(columns.get(candidate.pair().column().index()).steps(candidate, partition.shortage()));
        }
        return steps;
    }

    private List<Attempt> run(List<PendingTest> tests, Progress progress) {
        if (tests.isEmpty()) {
            return List.of();
        }
        List<TestFamily.Run> runs = TestFamily.run(
                tests.stream().map(PendingTest::member).toList(), test, criterion, progress.part(SCREENED, TESTED));
        BlindSpots blindSpots = new BlindSpots(test, criterion, runs.size());
        return Schedule.map(
                runs.size(),
                test.threads(),
                progress.part(TESTED, 1),
                (index, threads, own) -> runs.get(index) instanceof TestFamily.Refused refused
                        ? tests.get(index).skip(refused.reason())
                        : tests.get(index).explain(runs.get(index), blindSpots));
    }
}
