package org.august.core.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.Sample;
import org.august.core.analysis.Screening.Candidate;
import org.august.core.concurrent.Schedule;
import org.august.core.data.ColumnPair;
import org.august.core.data.ColumnValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.SortedColumn;
import org.august.core.diagnostics.TooSmall;
import org.august.core.diagnostics.UnseenExtremes;
import org.august.core.explanation.Explanation;
import org.august.core.family.TestFamily;
import org.august.core.outcome.Caution;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/** Tests each column by itself. */
public final class EachColumn extends Analysis<ColumnValues> {

    // The progress after each step. Explaining the results takes the rest.
    private static final double SORTED = 0.25;
    private static final double SCREENED = 0.3;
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
    private final Screening screening;
    /** Why a column is not tested, by its index among the tested ones. */
    private final Map<Integer, String> badColumns = new HashMap<>();

    /** Starts a run. */
    public EachColumn(ReadPlan plan, AugustTest test, Criterion criterion, Screening screening, MemoryBudget memory) {
        super(ColumnValues.pass(plan, test.missingValues(), memory), memory, criterion);
        this.plan = plan;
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
    List<Attempt> attempts(Partition<ColumnValues> partition, Progress progress) {
        int threads = test.threads();
        List<Candidate> candidates = screening.candidates(
                plan,
                SortedColumn.sortAll(plan, partition.groups(), threads, progress.part(0, SORTED)),
                partition.pairings(),
                threads,
                progress.part(SORTED, SCREENED));
        List<@Nullable Attempt> skipped = new ArrayList<>();
        List<Candidate> runnable = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Attempt skip = skipIfUntestable(candidate, partition.shortage());
            skipped.add(skip);
            if (skip == null) {
                runnable.add(candidate);
            }
        }
        Iterator<Attempt> ran = run(runnable, progress).iterator();
        List<Attempt> attempts = new ArrayList<>();
        skipped.forEach(skip -> attempts.add(skip == null ? ran.next() : skip));
        return attempts;
    }

    private @Nullable Attempt skipIfUntestable(Candidate candidate, @Nullable String shortage) {
        ColumnPair pair = candidate.pair();
        if (shortage != null) {
            return skip(pair, shortage, true);
        }
        String fault = badColumns.get(pair.index());
        if (fault != null) {
            return skip(pair, fault, false);
        }
        if (candidate.leftOut()) {
            List<Caution> cautions = candidate.cautions();
            return new Attempt.Skipped(
                    new Outcome.Skipped(
                            pair.subject(), pair.sizes(), cautions.get(0).sentence(), cautions),
                    false);
        }
        return SizeCheck.suffices(pair.sizes())
                ? null
                : skip(pair, SizeCheck.shortfall(pair.subject(), pair.sizes()), true);
    }

    private static Attempt skip(ColumnPair pair, String reason, boolean lackedData) {
        return new Attempt.Skipped(new Outcome.Skipped(pair.subject(), pair.sizes(), reason), lackedData);
    }

    private List<Attempt> run(List<Candidate> candidates, Progress progress) {
        if (candidates.isEmpty()) {
            return List.of();
        }
        List<Member> members = candidates.stream()
                .map(candidate -> new Member(candidate.pair()))
                .toList();
        List<TestFamily.Run> runs = TestFamily.run(members, test, criterion, progress.part(SCREENED, TESTED));
        TooSmall tooSmall = new TooSmall(test.depth(), criterion, runs.size());
        double level = criterion.smallestLevel(runs.size());
        return Schedule.map(
                runs.size(),
                test.threads(),
                progress.part(TESTED, 1),
                (index, threads, own) -> runs.get(index) instanceof TestFamily.Completed completed
                        ? explain(candidates.get(index), completed.result(), tooSmall, level)
                        : skip(candidates.get(index).pair(), ((TestFamily.Refused) runs.get(index)).reason(), false));
    }

    /** A p-value that reaches the level is significant whatever the other tests find. */
    private Attempt explain(Candidate candidate, AugustResult result, TooSmall tooSmall, double level) {
        Sample x = candidate.pair().x();
        Sample y = candidate.pair().y();
        Subject subject = candidate.pair().subject();
        Explanation explanation = Explanation.of(x, y, result);
        List<Caution> cautions = candidate.cautions();
        List<Caution> ifNotSignificant = new ArrayList<>(cautions);
        if (result.pValue() > level) {
            // The automatic method is the exact one wherever samples could be too small.
            if (test.pValueMethod() != PValueMethod.AUTOMATIC
                    || result.significance().method() == PValueMethod.EXACT) {
                tooSmall.caution(x, y).ifPresent(ifNotSignificant::add);
            }
            if (test.depth() != Depth.BROAD) {
                UnseenExtremes.caution(x, y, subject.names(), level).ifPresent(ifNotSignificant::add);
            }
        }
        return new Attempt.Ran(
                result.significance(),
                verdict -> new Outcome.OneColumn(
                        subject, explanation, verdict, verdict.significant() ? cautions : ifNotSignificant));
    }
}
