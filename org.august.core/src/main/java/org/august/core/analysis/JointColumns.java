package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.august.core.InsufficientMemoryException;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.concurrent.Schedule;
import org.august.core.data.GroupValues;
import org.august.core.data.MemoryBudget;
import org.august.core.data.Pairing;
import org.august.core.data.Partition;
import org.august.core.data.ReadPlan;
import org.august.core.data.TablePass;
import org.august.core.multivariate.MultivariateResult;
import org.august.core.multivariate.MultivariateSample;
import org.august.core.multivariate.MultivariateSampleBuilder;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;
import org.jspecify.annotations.Nullable;

/** Tests all the columns together, once for each pairing of groups. */
public final class JointColumns extends Analysis<JointColumns.WholeRows> {

    /** The rows of one group, with the values of each row kept together. */
    record WholeRows(MultivariateSampleBuilder builder) implements GroupValues {

        @Override
        public void add(double[] values, long count) {
            builder.add(values, count);
        }

        @Override
        public long bytesNeeded() {
            return builder.bytesNeeded();
        }
    }

    private final List<String> columns;
    private final MultivariateTest test;

    /** Starts a run. */
    public JointColumns(ReadPlan plan, MultivariateTest test, Criterion criterion, MemoryBudget memory) {
        super(startPass(plan, test, memory), memory, criterion);
        this.columns = plan.testedColumns();
        this.test = test;
    }

    private static TablePass<WholeRows> startPass(ReadPlan plan, MultivariateTest test, MemoryBudget memory) {
        int width = plan.testedColumns().size();
        // A builder refuses a wrong number of columns. That should happen at once, and not when the first group turns
        // up.
        new MultivariateSampleBuilder(width).build();
        return new TablePass<>(
                plan, test.missingValues(), memory, 1, source -> new WholeRows(new MultivariateSampleBuilder(width)));
    }

    @Override
    public void skipColumn(int table, int position, String reason) {
        throw new InvalidInputException(reason);
    }

    @Override
    List<Attempt> attempts(Partition<WholeRows> partition, Progress progress) {
        List<MultivariateSample> samples =
                partition.groups().stream().map(rows -> rows.builder().build()).toList();
        List<Pairing> pairings = partition.pairings();
        MultivariateTest resolved = test.withResolution(criterion.smallestLevel(pairings.size()));
        return Schedule.map(
                pairings.size(),
                test.threads(),
                progress,
                (index, threads, own) -> attempt(
                        resolved.withThreads(threads), pairings.get(index), samples, partition.shortage(), own));
    }

    private Attempt attempt(
            MultivariateTest joint,
            Pairing pairing,
            List<MultivariateSample> samples,
            @Nullable String shortage,
            Progress progress) {
        Subject subject = pairing.subject(String.join(", ", columns));
        MultivariateSample x = samples.get(pairing.groupX());
        MultivariateSample y =
                pairing.isAgainstAllOthers() ? allBut(pairing.groupX(), samples) : samples.get(pairing.groupY());
        Sizes sizes = new Sizes(x.size(), y.size(), x.missing(), y.missing());
        if (shortage != null) {
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, shortage), true);
        }
        try {
            MultivariateResult result =
                    joint.test(columns, subject.names().x(), x, subject.names().y(), y, progress);
            return new Attempt.Ran(
                    result.test().significance(), verdict -> new Outcome.Joint(subject, result, verdict));
        } catch (InsufficientMemoryException fatal) {
            throw fatal;
        } catch (InvalidInputException refusal) {
            // The settings were checked when they were made. What is refused here is these rows: too few or too alike.
            return new Attempt.Skipped(new Outcome.Skipped(subject, sizes, String.valueOf(refusal.getMessage())), true);
        }
    }

    private static MultivariateSample allBut(int group, List<MultivariateSample> samples) {
        List<MultivariateSample> others = new ArrayList<>(samples);
        others.remove(group);
        return MultivariateSample.union(others);
    }
}
