package org.august.core.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.concurrent.Schedule;
import org.august.core.data.ColumnPair;
import org.august.core.data.ColumnSamples;
import org.august.core.data.ColumnValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.explanation.Explanation;
import org.august.core.family.TestFamily;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/** Tests each column by itself. */
public final class EachColumn extends Analysis<ColumnValues> {

    /** The progress at which the samples are sorted, and at which they are tested. Explaining them takes the rest. */
    private static final double SORTED = 0.3;

    private static final double TESTED = 0.95;

    private record Member(ColumnPair pair) implements TestFamily.Member {

        @Override
        public Sample x() {
            return pair.x();
        }

        @Override
        public Sample y() {
            return pair.y();
        }

        @Override
        public Sample yOrPooled() {
            return pair.yOrPooled();
        }
    }

    private final ReadPlan plan;
    private final AugustTest test;
    /** Why a column is not tested, by its index among the tested ones. */
    private final Map<Integer, String> badColumns = new HashMap<>();

    /** Starts a run. */
    public EachColumn(ReadPlan plan, AugustTest test, Criterion criterion, MemoryBudget memory) {
        super(ColumnValues.pass(plan, test.missingValues(), memory), memory, criterion);
        this.plan = plan;
        this.test = test;
    }

    @Override
    public void skipColumn(int table, int position, String reason) {
        List<Integer> indices = pass().abandon(table, position);
        if (indices.isEmpty()) {
            throw new InvalidInputException(reason);
        }
        indices.forEach(index -> badColumns.putIfAbsent(index, reason));
    }

    @Override
    List<Attempt> attempts(Partition<ColumnValues> partition, Progress progress) {
        List<ColumnPair> pairs = ColumnSamples.pairs(plan, partition, test.threads(), progress.part(0, SORTED));
        List<@Nullable Attempt> skipped = new ArrayList<>();
        List<ColumnPair> runnable = new ArrayList<>();
        for (ColumnPair pair : pairs) {
            Attempt skip = skipIfUntestable(pair, partition.shortage());
            skipped.add(skip);
            if (skip == null) {
                runnable.add(pair);
            }
        }
        Iterator<Attempt> ran = run(runnable, progress).iterator();
        List<Attempt> attempts = new ArrayList<>();
        skipped.forEach(skip -> attempts.add(skip == null ? ran.next() : skip));
        return attempts;
    }

    private @Nullable Attempt skipIfUntestable(ColumnPair pair, @Nullable String shortage) {
        if (shortage != null) {
            return skip(pair, shortage, true);
        }
        String fault = badColumns.get(pair.index());
        if (fault != null) {
            return skip(pair, fault, false);
        }
        return SizeCheck.suffices(pair.sizes())
                ? null
                : skip(pair, SizeCheck.shortfall(pair.subject(), pair.sizes()), true);
    }

    private static Attempt skip(ColumnPair pair, String reason, boolean lackedData) {
        return new Attempt.Skipped(new Outcome.Skipped(pair.subject(), pair.sizes(), reason), lackedData);
    }

    private List<Attempt> run(List<ColumnPair> pairs, Progress progress) {
        if (pairs.isEmpty()) {
            return List.of();
        }
        List<TestFamily.Run> runs = TestFamily.run(
                pairs.stream().map(Member::new).toList(), test, criterion, progress.part(SORTED, TESTED));
        return Schedule.map(
                pairs.size(),
                test.threads(),
                progress.part(TESTED, 1),
                (index, threads, own) -> runs.get(index) instanceof TestFamily.Completed completed
                        ? explain(pairs.get(index), completed.result())
                        : skip(pairs.get(index), ((TestFamily.Refused) runs.get(index)).reason(), false));
    }

    private static Attempt explain(ColumnPair pair, AugustResult result) {
        Explanation explanation = Explanation.of(pair.x(), pair.y(), result);
        Subject subject = pair.subject();
        return new Attempt.Ran(result.significance(), verdict -> new Outcome.OneColumn(subject, explanation, verdict));
    }
}
