package org.august.core.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.august.core.AugustResult;
import org.august.core.AugustTest;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.TestSeries;
import org.august.core.explanation.Explanation;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Subject;

/** Tests each column by itself. */
final class EachColumn implements Analysis {

    private static final double SORTING_SHARE = 0.3;

    private final Plan plan;
    private final AugustTest test;
    private final Criterion criterion;
    private final RowRouter<ColumnValues> router;
    private final Map<Integer, String> unusable = new HashMap<>();

    EachColumn(Plan plan, AugustTest test, Criterion criterion, Heap heap) {
        this.plan = plan;
        this.test = test;
        this.criterion = criterion;
        this.router = ColumnValues.router(plan, test.missingValues(), heap);
    }

    @Override
    public RowRouter<?> router() {
        return router;
    }

    @Override
    public void skip(int column, String reason) {
        unusable.putIfAbsent(column, reason);
    }

    @Override
    public Report finish(Progress progress) {
        Partition<ColumnValues> partition = router.finish();
        ColumnSamples samples = new ColumnSamples(plan, partition, test.threads(), progress.part(0, SORTING_SHARE));
        Attempt[] attempts = new Attempt[samples.testCount()];
        int[] runnable = IntStream.range(0, attempts.length)
                .filter(index -> !unusable.containsKey(samples.column(index)))
                .filter(index -> SizeCheck.suffices(samples.sizes(index)))
                .toArray();
        long salt = runnable.length == 1
                ? 0
                : IntStream.of(runnable).mapToLong(samples::fingerprint).sum();
        TestSeries series =
                test.withResolution(criterion.smallestLevel(runnable.length)).series(salt);
        putMostDifferentFirst(runnable, samples);
        List<Attempt> made = Schedule.map(
                runnable.length,
                test.threads(),
                progress.part(SORTING_SHARE, 1),
                (position, threads, own) -> attempt(series, samples, runnable[position], threads, own));
        for (int position = 0; position < runnable.length; position++) {
            attempts[runnable[position]] = made.get(position);
        }
        for (int index = 0; index < attempts.length; index++) {
            if (attempts[index] == null) {
                attempts[index] = skipped(samples, index);
            }
        }
        return Attempt.judge(List.of(attempts), criterion, partition.warnings());
    }

    /** The first test has all the threads. A discovery needs them most, for the many draws that the others can share. */
    private static void putMostDifferentFirst(int[] tests, ColumnSamples samples) {
        double largest = 0;
        for (int position = 0; position < tests.length; position++) {
            int candidate = tests[position];
            double difference = samples.roughDifference(candidate);
            if (difference > largest) {
                largest = difference;
                tests[position] = tests[0];
                tests[0] = candidate;
            }
        }
    }

    private Attempt skipped(ColumnSamples samples, int index) {
        String reason = unusable.get(samples.column(index));
        return Attempt.failed(
                samples.subject(index),
                samples.sizes(index),
                reason == null ? SizeCheck.shortfall(samples.subject(index), samples.sizes(index)) : reason);
    }

    private static Attempt attempt(
            TestSeries series, ColumnSamples samples, int index, int threads, Progress progress) {
        SamplePair pair = samples.pair(index);
        try {
            AugustResult result = series.test(pair.x(), pair.y(), threads, progress);
            Explanation explanation = Explanation.of(pair.x(), pair.y(), result);
            Subject subject = pair.subject();
            return new Attempt.Ran(
                    result.significance(), verdict -> new Outcome.OneColumn(subject, explanation, verdict));
        } catch (InvalidInputException refusal) {
            return Attempt.failed(pair.subject(), samples.sizes(index), String.valueOf(refusal.getMessage()));
        }
    }
}
